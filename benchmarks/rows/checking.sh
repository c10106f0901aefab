# Searches and proofs of the built-in functions and the catalogue.

group_conolly() {
    local claim=("$MERSENNE" claim "Z(n) = Z(n - Z(n-1)) + Z(n - 1 - Z(n-2)) for n >= 3" --passes exhaustive)
    local c_cpu one_cpu one_wall pari_ns small_peak
    baseline conolly
    measure 2 "$scratch/conolly" 1000000000
    c_cpu=$cpu
    measure 2 "${claim[@]}" --up-to 1e9 --jobs 1
    one_cpu=$cpu one_wall=$wall
    pari_ns=$(pari "conolly(200000)")
    ratio "Conolly to 10^9, one job: time against C" "$one_cpu s" "$c_cpu s" "$one_cpu / $c_cpu"
    ratio "Conolly, one job: rate against PARI/GP" "$one_cpu ns a case" "$pari_ns ns" "$pari_ns / $one_cpu"

    measure 1 "${claim[@]}" --up-to 1e8 --jobs 2
    small_peak=$peak
    measure 2 "${claim[@]}" --up-to 1e9 --jobs 2
    ratio "Conolly, two jobs: rate against one, by the clock" "$wall s" "$one_wall s" "$one_wall / $wall"
    ratio "Conolly, two jobs: memory at 10^9 against 10^8" "$peak MB" "$small_peak MB" "$peak / $small_peak"
}

group_base_q() {
    local sweep=(--passes exhaustive --up-to 5e8 --jobs 1) binary
    measure 2 "$MERSENNE" claim "Z(n) <= n for n >= 0" "${sweep[@]}"
    binary=$cpu
    measure 2 "$MERSENNE" claim "Zq(3, n) <= n for n >= 0" "${sweep[@]}"
    expect "500,000,001 cases"
    ratio "\`Zq(3, n)\` to 5·10^8: time against \`Z(n)\`" "$cpu s" "$binary s" "$cpu / $binary"
}

group_diagonal_defect() {
    local ours plain
    measure 2 "$MERSENNE" check 9.5 --passes exhaustive --profile deep --jobs 1 --format json
    ours=$(calculate "$cpu * 1e9 / $(jq -e '.results[0].cases.exhaustive' "$scratch/output")" 1)
    benchmark_class PlainProperty
    plain=$(core PlainProperty.DiagonalDefect)
    ratio "Theorem 9.5: rate against plain FsCheck" "$ours ns a case" "$(calculate "$plain" 0) ns" "$plain / $ours"
}

group_words() {
    local variables
    benchmarks word-loops
    row "Words of up to 60 digits: allocation in the loop" "$(< "$scratch/output") bytes in 100,000 cases"
    benchmarks word-passes
    for variables in "one variable" "several variables"; do
        row "Words: allocation in the whole pass, $variables" "$(awk -v variables="$variables" '
            ($2 == 1) == (variables == "one variable") { cases += $3; bytes += $4 }
            END { printf "%.2f bytes a case", bytes / cases }' "$scratch/output")"
    done
}

group_searches() {
    has_release || return 0
    local ids search theirs short
    mapfile -t ids < <("$RELEASED" list --format json | jq -r '.results[].id')
    search=(check "${ids[@]}" --passes definitions,exhaustive,random --format json)
    measure 3 "$RELEASED" "${search[@]}"
    theirs=$cpu
    cp "$scratch/output" "$scratch/released.json"
    measure 3 "$MERSENNE" "${search[@]}"
    short=$(jq -r --slurpfile released "$scratch/released.json" '
        INDEX(.results[]; .id) as $now | $released[0].results[] | . as $old | $now[.id] as $new
        | select($new.largestBits < .largestBits or any(.cases | keys[]; $new.cases[.] < $old.cases[.])) | .id' "$scratch/output")
    [[ -z $short ]] || stop "These entries have fewer cases or bits than in the first release: ${short//$'\n'/ }"
    ratio "The three searches on its ${#ids[@]} entries: time against the first release" "$cpu s" "$theirs s" "$cpu / $theirs"
}

# whole_run ARGUMENTS...
whole_run() {
    local cases
    # With the proof pass alone, an entry that has no proof is inconclusive, and the exit code is 3.
    measure 1 bash -c '"$@" || (($? == 3))' run "$MERSENNE" "$@" --format json
    cases=$(jq '[.results[] | select(.aliasOf == null) | .cases[]] | add // 0' "$scratch/output")
    row "\`$*\`" "$cpu s of CPU, $wall s by the clock, $peak MB$( ((cases == 0)) || echo "; $(calculate "$cases / 1e6" 1) million cases")"
}

group_profiles() {
    whole_run check --profile quick
    whole_run check
}

group_proofs() {
    whole_run check --passes proof --profile quick
    whole_run check --passes proof
}

group_deep() {
    whole_run check --passes proof --profile deep
    whole_run check --profile deep
}
