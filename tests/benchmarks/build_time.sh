#!/usr/bin/env bash
# Builds the two programs of an earlier commit and of the last one, each with empty caches, and compares their
# processor time. Then it changes one source at a time and runs its test.
# Usage: build_time.sh COMMIT
set -euo pipefail
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
work=$root/build-timing
rm -rf "$work"
mkdir "$work"

# Prints the seconds of processor time that a command and its children take.
processor_time() {
    /usr/bin/time -f '%U %S' -o "$work/time" "$@" >>"$work/log" 2>&1
    awk '{ printf "%.0f", $1 + $2 }' "$work/time"
}

# Leaves the shell in that commit's copy.
check_out() {
    git clone --quiet --no-checkout "$root" "$work/$1"
    cd "$work/$1"
    git checkout --quiet --detach "$(git -C "$root" rev-parse "$2")"
    export CCACHE_DIR=$work/$1-cache
}

first_build() {
    processor_time sh -c 'cmake --preset default && cmake --build build --target chromapad chromapad-cli'
}

check_out earlier "$1"
earlier=$(first_build)
check_out last HEAD
last=$(first_build)
echo "The two programs: $earlier s at $1, and $last s now, which is $((100 * last / earlier)) %."

while read -r source test; do
    ./run test "$test" >>"$work/log" 2>&1 </dev/null
    echo "// changed" >>"$source"
    seconds=$(processor_time ./run test "$test" </dev/null)
    echo "Changing $source and running $test: $seconds s, which is $((100 * seconds / last)) % of that."
done <<'PAIRS'
core/paper/opacity.cpp paper/test_paper_methods
core/exchange/read/row_layout.cpp exchange/test_tables
core/lab/evaluation/departures.cpp lab/evaluation/test_departures
ui/measure/measure_page.cpp ui/measure/test_measuring
PAIRS
