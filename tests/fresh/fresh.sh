#!/usr/bin/env bash
# Runs each of the README's commands alone: in a new minimal Debian root, on a clone of the last commit, as an ordinary
# user who has sudo. Usage: fresh.sh [start | test | package | quick]...
# "quick" stops short of compiling, and checks that the programs have every header and library that they need.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

commands=("$@")
if ((${#commands[@]} == 0)); then
    mapfile -t commands < <(sed -nE 's/^\.\/run +#.*/start/p; s/^\.\/run ([a-z]+) +#.*/\1/p' README.md)
fi
if ((${#commands[@]} == 0)); then
    echo "The README shows no ./run command." >&2
    exit 1
fi

as_root=()
if ((EUID != 0)); then
    as_root=(sudo)
fi
if ! "${as_root[@]}" unshare --mount --pid --fork --mount-proc true; then
    echo "No root can be made here, since this system allows no mount namespace." >&2
    exit 222
fi

work=$(mktemp -d "${TMPDIR:-/var/tmp}/chromapad-fresh-XXXXXX")
trap '"${as_root[@]}" rm -rf --one-file-system "$work"' EXIT
chmod 755 "$work"

debian_sources() {
    # shellcheck disable=SC2016 # apt expands these
    apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) $(COMPONENT)' 'Origin: Debian' 'Identifier: Packages' |
        sort -u
}

# apt knows a source's origin only once it has its lists.
if [[ -z $(debian_sources) ]]; then
    "${as_root[@]}" apt-get update -qq || true
fi
debian_sources >"$work/sources.list"
if [[ ! -s $work/sources.list ]]; then
    echo "apt reaches no source of Debian here. Check its sources and the network." >&2
    exit 1
fi
{
    apt-config dump | grep -E '^Acquire::(https?::Proxy|Check-)' || true
    echo 'Acquire::Retries "3";'
} >"$work/apt.conf"

echo "Making a minimal root."
include=sudo
if grep -q https: "$work/sources.list"; then
    include+=,ca-certificates
fi
"${as_root[@]}" mmdebstrap --quiet --variant=minbase --include="$include" --aptopt="$work/apt.conf" \
    bookworm "$work/minimal.tar" "$work/sources.list"

for command in "${commands[@]}"; do
    echo "== $command, in a new root"
    root=$work/$command
    "${as_root[@]}" mkdir "$root"
    "${as_root[@]}" tar -C "$root" -xf "$work/minimal.tar"
    git clone --quiet --no-hardlinks . "$work/clone"
    "${as_root[@]}" mv "$work/clone" "$root/srv/chromapad"
    began=$SECONDS
    "${as_root[@]}" unshare --mount --pid --fork --kill-child \
        tests/fresh/enter.sh "$root" "$command" "${CHROMAPAD_REFERENCE_DIR:-}" "${CI:-}"
    echo "== $command passed in $((SECONDS - began)) s"
    "${as_root[@]}" rm -rf --one-file-system "$root"
done
