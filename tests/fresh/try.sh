#!/usr/bin/env bash
# For fresh.sh, inside a new root: runs one of the README's commands, and checks what the README promises of it.
set -euo pipefail

complain() {
    echo "$1" >&2
    exit 1
}

expect_pdf() {
    [[ $(head -c 5 "$1") == %PDF- && $(tail -c 8 "$1") == *%%EOF* ]] || complain "$1 is not a whole PDF."
}

try_start() {
    ./run 2>&1 | tee ~/start.log
    expect_pdf build/demo-report.pdf
    grep -q 'stored piece 10 of 10' ~/start.log || complain "The demonstration measured no whole pad."
    if grep -E '^(Unpacking|Setting up|Get:)' ~/start.log; then
        complain "apt's own output was shown."
    fi

    # The README's examples, but for the one that needs an instrument.
    grep '^build/bin/chromapad-cli ' README.md | grep -v /dev/ | bash -eux
    expect_pdf report.pdf

    if [[ -z ${CHROMAPAD_REFERENCE_DIR:-} ]]; then
        echo "CHROMAPAD_REFERENCE_DIR is not set, so no real instrument's file was tried."
        return
    fi
    local pad
    pad=$(build/bin/chromapad-cli import --sample White --format json \
        "$CHROMAPAD_REFERENCE_DIR/corpus/cgats/i1profiler_paperwhite_192_readings_M2.txt" | tr -d ' \n')
    [[ $pad =~ \"mcdm\":([0-9.]+),\"mean\":\{\"L\":([0-9.]+) ]] || complain "The import printed no result."
    pad=$(printf 'L* %.4f, MCDM %.4f' "${BASH_REMATCH[2]}" "${BASH_REMATCH[1]}")
    echo "The real instrument's file gives $pad."
    [[ $pad == 'L* 92.9180, MCDM 0.1003' ]] || complain "That is not the known result."
    build/bin/chromapad-cli report 2 --output white.pdf --place "Our mill"
    expect_pdf white.pdf
}

try_package() {
    ./run package
    sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ./build/*.deb | tail -n 2
    chromapad-cli selftest | tail -n 1
}

try_quick() {
    ./run configure
    ninja -C build -n chromapad chromapad-cli >/dev/null # it names any library or tool that is missing
    # Each source of the product through the preprocessor alone.
    sed -nE 's/^ *"command": "(.*)",$/\1/p' build/separate/compile_commands.json | grep -vF -- "-c $PWD/build/" |
        sed -E 's/\\(.)/\1/g; s/ -o [^ ]+ -c / -M /' >~/commands
    (($(wc -l <~/commands) > 100)) || complain "The sources' commands were not found."
    xargs -d '\n' -n 1 -P "$(nproc)" sh -c <~/commands >/dev/null
    echo "The headers of $(wc -l <~/commands) sources are all there."
}

case $1 in
quick) try_quick ;;
start) try_start ;;
package) try_package ;;
*) ./run "$1" ;;
esac
