#!/usr/bin/env bash
# Builds what needs no Qt for Windows, and tries it under Wine: the figures, core/system and the set-up program.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
root=$PWD
work=$root/build-windows
export WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' LC_ALL=C.UTF-8

build() {
    cmake -S . -B "$work/$1" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=Release -DCHROMAPAD_LIBRARY_ONLY=ON \
        -DCMAKE_COMPILE_WARNING_AS_ERROR=ON "${@:2}" >/dev/null
    cmake --build "$work/$1" --target print_figures try_system
}

# $1 is what is tried, $2 what came of it, and $3 what that must hold.
expect() {
    if [[ $2 != *"$3"* ]]; then
        echo "$1: expected $3, but got $2" >&2
        exit 1
    fi
    echo "$1: as it should be."
}

compare_figures() {
    "$work/native/bin/print_figures" >"$work/native.txt"
    wine "$work/mingw/bin/print_figures.exe" | tr -d '\r' >"$work/mingw.txt"
    # The two C libraries may round the last bit of a cube root or a sine differently.
    paste "$work/native.txt" "$work/mingw.txt" | awk -F '\t' '
        function size(x) { return x < 0 ? -x : x }
        $1 != $3 || $2 !~ /^-?[0-9]/ || $4 !~ /^-?[0-9]/ || size($2 - $4) > 1e-9 { print "Differs: " $0; wrong++ }
        $2 == $4 { same++ }
        size($2 - $4) > most { most = size($2 - $4) }
        END {
            printf "%d figures, %d the same to the last bit; the largest difference is %.1e.\n", NR, same, most
            exit wrong > 0 || NR == 0
        }'
}

# Types $1 once the program has asked for it.
type_when_asked() {
    until grep -qs Password screen.txt; do
        sleep 0.2
    done
    printf '%s\r' "$1"
    until [[ -e secret.txt ]]; do
        sleep 0.2
    done
}

# Wine makes a Windows console of the pseudo-terminal that `script` gives it.
try_console() {
    expect "Output to a pipe" "$(wine try_system.exe)" "±0.5 at 23 °C, ΔE"
    expect "Output to a console" "$(script -qec "wine try_system.exe" /dev/null | sed 's/\x1b\[1C/ /g')" "±0.5 at 23 °C, ΔE"
    expect "Input from a console" "$(script -qec "wine try_system.exe terminal" /dev/null | sed 's/\x1b\[1C/ /g')" "a terminal"
    expect "Input from NUL" "$(wine cmd /c "try_system.exe terminal < NUL")" "no terminal"
    export -f type_when_asked
    timeout 60 bash -c 'type_when_asked Grüße-12345' | script -qfec "wine try_system.exe secret" screen.txt >/dev/null
    expect "A password with umlauts" "[$(<secret.txt)]" "[Grüße-12345]"
    expect "Its echo" "$(grep -c 12345 screen.txt || true)" 0
}

try_files() {
    expect "Replacing an open file" "$(wine try_system.exe replace)" "held, then replaced"
    expect "A temporary folder with a Chinese name" "$(wine try_system.exe temporary)" written
    expect "Qt's JIT for regular expressions" "$(wine try_system.exe jit)" 0
}

# Around a stand-in for the programs.
try_installer() {
    local resources installed="$WINEPREFIX/drive_c/Program Files/Chromapad"
    resources=$(x86_64-w64-mingw32-windres -O rc try_system.exe)
    expect "The program's version" "$resources" '"ProductName", "Chromapad"'
    expect "The program's icon" "$resources" '"IDI_ICON1"'
    install -D try_system.exe staged/bin/chromapad.exe
    makensis -V2 -WX -DVERSION=0.0.1 -DSTAGED="$PWD/staged" -DOUTPUT="$PWD/chromapad-setup.exe" \
        "$root/installer/windows/chromapad.nsi"
    expect "The set-up program" "$(x86_64-w64-mingw32-objdump -f chromapad-setup.exe)" pei-x86-64
    wine chromapad-setup.exe /S
    expect "Installing" "$(ls "$installed/bin")" chromapad.exe
    wine "$installed/uninstall.exe" /S
    wineserver --wait # the uninstaller goes on in a copy of itself
    expect "Uninstalling" "[$(find "${installed%/*}" -iname 'chromapad*')]" "[]"
}

build native
build mingw --toolchain installer/windows/mingw.cmake
compare_figures
rm -rf "$work/trial"
install -D "$work/mingw/bin/try_system.exe" "$work/trial/try_system.exe"
cd "$work/trial"
try_console
try_files
try_installer
