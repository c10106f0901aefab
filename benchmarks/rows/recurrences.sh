# A user's own recurrences, typed as they are published.

# nested TITLE NAME DEFINITION
nested() {
    local c_cpu c_peak
    baseline nested
    measure 2 "$scratch/nested" "$2" 100000000
    c_cpu=$cpu c_peak=$peak
    measure 2 "$MERSENNE" claim "$3; a(n) <= n for n >= 1" --passes exhaustive --up-to 1e8 --jobs 1
    expect "100,000,000 cases"
    ratio "$1 to 10^8: time against C" "$cpu s" "$c_cpu s" "$cpu / $c_cpu"
    ratio "$1 to 10^8: memory against C" "$peak MB" "$c_peak MB" "$peak / $c_peak"
}

group_hofstadter() { nested "Hofstadter's Q" hofstadter "a(1) = a(2) = 1; a(n) = a(n - a(n-1)) + a(n - a(n-2)) for n > 2"; }
group_conway() { nested "Conway's A004001" conway "a(1) = a(2) = 1; a(n) = a(a(n-1)) + a(n - a(n-1)) for n > 2"; }
group_tanny() { nested "Tanny's A006949" tanny "a(0) = a(1) = a(2) = 1; a(n) = a(n - 1 - a(n-1)) + a(n - 2 - a(n-2)) for n > 2"; }

group_self_referring() {
    local definition="a(1) := 1; a(n) := a(n-1) + if(exists k in 1..n-1: a(k) = n, 1, 3)" power fewer=''
    for power in 4 5 6 7; do
        measure 3 "$MERSENNE" terms "$definition" --to "1e$power" --out "$scratch/ours.txt"
        [[ -z $fewer ]] || ratio "A080578 by its definition: 10^$power terms against 10^$((power - 1))" "$cpu s" "$fewer s" "$cpu / $fewer"
        fewer=$cpu
    done
    quietly "$MERSENNE" compare "$scratch/ours.txt" --against A080578
}

group_exact() {
    local theirs
    measure 3 bash -c "gp -q -f <<< 'print(floor(sum(k = 1, 10^5, 1 / k)))'"
    expect 12
    theirs=$cpu
    measure 3 "$MERSENNE" eval "floor(sum(k=1..10^5, 1/k))"
    expect 12
    ratio "The harmonic sum to 10^5: time against PARI/GP" "$cpu s" "$theirs s" "$cpu / $theirs"
    measure 3 "$MERSENNE" eval "f(n) := if(n = 0, 1, 2f(n-1)); f(10^6) mod 7"
    expect 2
    row "f(10^6) mod 7, where f(n) = 2f(n − 1)" "$cpu s, $peak MB"
}
