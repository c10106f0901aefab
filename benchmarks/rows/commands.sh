# Commands that read and write files, and the time to start.

write_terms() { measure 3 "$MERSENNE" terms A055938 --to 1e7 --out "$scratch/ours.txt"; }

group_terms() {
    local theirs
    write_terms
    theirs=$(pari "terms(500000, \"$scratch/theirs.txt\")")
    cmp "$scratch/theirs.txt" <(head -n 500000 "$scratch/ours.txt")
    ratio "\`terms\`: rate against PARI/GP" "$(calculate "$cpu * 100" 0) ns a term" "$theirs ns" "$theirs / ($cpu * 100)"
}

group_compare() {
    local writing
    write_terms
    writing=$cpu
    measure 3 "$MERSENNE" compare "$scratch/ours.txt" --against A055938
    expect "10,000,000"
    ratio "\`compare\` on 10^7 lines: time against \`terms\`" "$cpu s" "$writing s" "$cpu / $writing"
}

# against_release ARGUMENTS...
against_release() {
    local theirs
    measure 10 "$RELEASED" "$@"
    theirs=$wall
    measure 10 "$MERSENNE" "$@"
    ratio "\`$*\`: time against the first release, by the clock" "$wall s" "$theirs s" "$wall / $theirs"
}

group_start_up() {
    has_release || return 0
    against_release list 9.5
    against_release check 4.1 --profile quick
    against_release eval "Z(100)"
}

# Entry k lists 60 terms of k·n(n + 1)/2, with a closed form, a recurrence, a sum and a generating function.
group_oeis() {
    mkdir -p "$scratch/entries"
    awk -v folder="$scratch/entries" 'BEGIN {
        for (k = 1; k <= 1000; k++) {
            id = sprintf("A9%05d", k); file = folder "/" id ".seq"; terms = 0
            for (n = 1; n < 60; n++) terms = terms "," k * n * (n + 1) / 2
            printf "%%I %s\n%%S %s %s\n%%N %s Multiples of triangular numbers.\n", id, id, terms, id > file
            printf "%%F %s a(n) = %d*n*(n+1)/2.\n%%F %s a(n) = a(n-1) + %d*n for n > 0.\n", id, k, id, k > file
            printf "%%F %s a(n) = Sum_{j=0..n} %d*j.\n%%F %s G.f.: %d*x/(1-x)^3.\n%%O %s 0,2\n", id, k, id, k, id > file
            close(file)
        }
    }'
    measure 1 "$MERSENNE" oeis "$scratch"/entries/*.seq --format json
    [[ $(jq '[.results[] | select(.verdict == "holds")] | length' "$scratch/output") == 4000 ]] || stop "Not every formula holds."
    row "\`oeis\` on 1,000 entries of four formulas" "$cpu s of CPU, $wall s by the clock, $peak MB"
}

group_solitons() {
    awk 'BEGIN { srand(1); for (cell = 0; cell < 1e6; cell++) printf "%d", 3 * rand(); print "" }' > "$scratch/row.txt"
    measure 3 "$MERSENNE" evolve --file "$scratch/row.txt" --steps 0
    row "\`evolve --steps 0\`: reading 10^6 random cells and recognising their solitons" "$cpu s"
    measure 2 "$MERSENNE" collide --depths 9,10
    row "\`collide --depths 9,10\`" "$cpu s"
}
