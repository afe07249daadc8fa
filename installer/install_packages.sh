#!/usr/bin/env bash
# Installs those of the named Debian packages that are missing. It shows progress, and keeps apt's words for a failure.
# Usage: install_packages.sh LOG PACKAGE...
set -euo pipefail
log=$1
shift

if ! command -v dpkg-query >/dev/null; then
    echo "No dpkg here: install the equivalents of installer/dependencies.txt yourself." >&2
    exit 0
fi

missing=()
for package in "$@"; do
    if [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | head -n 1) != installed ]]; then
        missing+=("$package")
    fi
done
if ((${#missing[@]} == 0)); then
    exit 0
fi

as_root=()
if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
        echo "Packages are missing and sudo is not installed. As root, run:" >&2
        echo "  apt-get install --no-install-recommends ${missing[*]}" >&2
        exit 2
    fi
    as_root=(sudo)
fi

# apt closes its status descriptor for the packages' scripts, so that must not be their output. And sudo would close
# one that was opened before it.
apt_get() {
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive LC_ALL=C sh -c 'exec "$@" 3>&1' sh \
        apt-get -y -q -o Acquire::Retries=3 -o DPkg::Lock::Timeout=300 -o Dpkg::Use-Pty=0 "$@" 2>&1
}

# Turns apt's status lines into one line that changes, or without a terminal into a line for each quarter.
show_progress() {
    local line stage percent shown=
    while IFS= read -r line; do
        if [[ ! $line =~ ^(dl|pm)status:.*:([0-9]+)\.[0-9]+: ]]; then
            echo "$line" >>"$log"
            continue
        fi
        stage=Downloading
        [[ ${BASH_REMATCH[1]} == dl ]] || stage=Installing
        percent=${BASH_REMATCH[2]}
        if [[ -t 1 ]]; then
            printf '\r  %-11s %3d %%\r' "$stage" "$percent"
        elif [[ $shown != "$stage $((percent / 25 * 25))" ]]; then
            shown="$stage $((percent / 25 * 25))"
            echo "  $shown %"
        fi
    done
}

echo "Installing the packages that are missing (${#missing[@]}), with what they need. apt writes to $log."
mkdir -p "$(dirname "$log")"
# A source that has nothing to do with us may be out of reach. If one of ours is, the next step says so.
apt_get update >"$log" || true
if ! apt_get -o APT::Status-Fd=3 install --no-install-recommends "${missing[@]}" | show_progress; then
    # After one package has failed, the end of the log only lists those that depend on it.
    grep -m 1 -B 8 -A 2 '^dpkg: error' "$log" >&2 || tail -n 15 "$log" >&2
    echo "The packages could not be installed. Mend what apt says above, then run the command again." >&2
    exit 2
fi
echo "  The packages are installed."
