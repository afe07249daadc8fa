#!/usr/bin/env bash
# Passes the product's sources through MinGW, each alone and without precompiled headers. Debian has no Qt for Windows,
# but its headers serve for this. With --differing, only the sources that differ by system.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# MinGW must not see the rest of /usr/include.
libraries=build/windows-headers
mkdir -p "$libraries"
ln -sf /usr/include/{postgresql/{libpq-fe,postgres_ext,pg_config_ext}.h,sodium*,tl,uchardet/*,xlsxwriter*,zip*.h} \
    "$libraries"

qt=$(pkg-config --variable=includedir Qt6Core)
options=(-std=c++20 -fsyntax-only -Wall -Wextra -Wshadow -Wno-missing-field-initializers -Werror -DUNICODE
    -DQT_DISABLE_DEPRECATED_BEFORE=0x060400 '-DCHROMAPAD_VERSION="0"' -I . -I build/separate/core/colorimetry/tables
    -isystem "$libraries" -isystem "$(pkg-config --variable=libdir Qt6Core)/qt6/mkspecs/win32-g++")
for folder in "$qt" "$qt"/Qt{Charts,Core,Gui,Pdf,PdfWidgets,PrintSupport,SerialPort,Sql,Svg,Widgets}; do
    options+=(-isystem "$folder")
done

mapfile -t sources < <(find app core instrument ui -name '*.cpp' -not -path '*/posix/*' | sort)
if [[ ${1:-} == --differing ]]; then
    mapfile -t sources < <(grep -lE 'Q_OS_|_WIN32|__MINGW32__|windows\.h' "${sources[@]}")
fi
printf '%s\0' "${sources[@]}" | xargs -0 -n 1 -P "$(nproc)" x86_64-w64-mingw32-g++-posix "${options[@]}"
echo "MinGW accepts ${#sources[@]} sources."
