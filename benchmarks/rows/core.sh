# The core, without the tool.

microseconds() { echo "$(calculate "$1 / 1000" 1) µs"; }

group_big_integers() {
    local pair small large bisection
    benchmark_class BigIntegers
    for pair in Z:BinaryCount C⁻¹:FromValue C:Value π^l:Parent ρ_l:TruncationRemainder G_l:TauRow y:NonbinaryValue; do
        small=$(core "BigIntegers.${pair#*:}(Bits: 100000)")
        large=$(core "BigIntegers.${pair#*:}(Bits: 1000000)")
        ratio "${pair%:*}: time at 10^6 bits against 10^5" "$(microseconds "$large")" "$(microseconds "$small")" "$large / $small"
    done
    large=$(core "BigIntegers.BinaryCount(Bits: 1000000)")
    bisection=$(pari "bisection(200)")
    ratio "Z at 10^6 bits: rate against PARI/GP" "$(microseconds "$large")" "$(microseconds "$bisection")" "$bisection / $large"
}

group_box_ball() {
    local ours theirs
    benchmark_class DenseRow
    baseline evolve
    ours=$(core DenseRow.Step)
    theirs=$(for _ in 1 2 3; do "$scratch/evolve"; done | sort -n | awk 'NR == 1 { print $1 }')
    ratio "Box-ball steps: rate against C" "$(calculate "$ours" 3) ns a cell" "$(calculate "$theirs" 3) ns" "$theirs / $ours"
}
