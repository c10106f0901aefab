# What every row of `run` uses: timing, the table, and the programs under test. Each is built when it is first needed.

step() { echo "$1 ..." >&2; }
stop() { echo "$1" >&2; exit 1; }

# Runs a command, and shows its output only if it fails. The output stays in $scratch/output.
quietly() { "$@" > "$scratch/output" 2> "$scratch/errors" || { cat "$scratch/output" "$scratch/errors" >&2; exit 1; }; }

# Stops unless the last command's output has this text. A wrong answer has no speed.
expect() { grep -qF -- "$1" "$scratch/output" || stop "Expected $1, but got: $(head -c 500 "$scratch/output")"; }

# calculate EXPRESSION [DECIMALS]
calculate() { awk "BEGIN { printf \"%.\" (${2:-2}) \"f\", $1 }"; }

# measure RUNS COMMAND...: sets wall and cpu (seconds) and peak (MB) to the least of the runs.
measure() {
    local run
    : > "$scratch/times"
    for ((run = 0; run < ${RUNS:-$1}; run++)); do
        quietly /usr/bin/time --append --output "$scratch/times" --format '%e %U %S %M' "${@:2}"
    done
    read -r wall cpu peak < <(awk '
        NR == 1 || $1 < wall { wall = $1 }
        NR == 1 || $2 + $3 < cpu { cpu = $2 + $3 }
        NR == 1 || $4 < peak { peak = $4 }
        END { print wall, cpu, int(peak / 1024) }' "$scratch/times")
}

# row WORK MEASURED [BASELINE RATIO]
row() { printf '| %s | %s | %s | %s |\n' "$1" "$2" "${3:-}" "${4:-}"; }

# ratio WORK MEASURED BASELINE QUOTIENT
ratio() { row "$1" "$2" "$3" "$(calculate "$4" "($4 < 10 ? 2 : $4 < 100)")×"; }

# baseline NAME: compiles baselines/NAME.c to $scratch/NAME.
baseline() { gcc -O3 -march=native "baselines/$1.c" -o "$scratch/$1"; }

# The least of three calls of a function in baselines/sequences.gp.
pari() { gp -q -f baselines/sequences.gp <<< "print(vecmin(vector(3, i, $1)))" | grep -xE '[0-9]+'; }

install_tool() {
    step "Installing the tool"
    quietly dotnet pack ../src/Mersenne.Cli -c Release -o "$scratch/feed" -v quiet
    quietly env NUGET_PACKAGES="$scratch/cache" dotnet tool install Mersenne.Cli --tool-path "$scratch/tool" --source "$scratch/feed"
    MERSENNE=$scratch/tool/mersenne
}

# Runs the benchmarks' own program.
benchmarks() {
    [[ -e $scratch/built ]] || { quietly dotnet build Mersenne.Benchmarks -c Release -v quiet; : > "$scratch/built"; }
    quietly dotnet Mersenne.Benchmarks/bin/Release/net10.0/Mersenne.Benchmarks.dll "$@"
}

# Runs one class with BenchmarkDotNet. Then `core` gives the least time of a benchmark, in nanoseconds.
benchmark_class() { benchmarks --artifacts "$scratch" --filter "*$1*"; }

core() {
    jq -es --arg name "Mersenne.Benchmarks.$1" '.[].Benchmarks[] | select(.FullName == $name) | .Statistics.Min' "$scratch"/results/*.json
}

has_release() { [[ -n ${RELEASED:-} ]] || { echo "Skipped: RELEASED names no installed tool of the first release." >&2; false; }; }
