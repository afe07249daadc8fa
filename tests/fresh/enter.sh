#!/usr/bin/env bash
# For fresh.sh, as root and as the first process of new namespaces, so that its mounts and daemons end with it.
# Usage: enter.sh ROOT COMMAND REFERENCE-DIR CI, of which the last two may be empty.
set -euo pipefail
root=$1 command=$2 reference=$3
environment=(PATH=/usr/bin:/bin HOME=/home/tester USER=tester CI="$4")

mount --bind "$root" "$root"
mount -t proc proc "$root/proc"
# The root has a /dev of its own, with none of this machine's devices.
mount -t devpts -o newinstance,ptmxmode=0666,gid=5,mode=620 devpts "$root/dev/pts"
ln -sf pts/ptmx "$root/dev/ptmx"
mount -t tmpfs tmpfs "$root/dev/shm"
cp /etc/hosts /etc/resolv.conf "$root/etc/"
echo "127.0.0.1 $(uname -n)" >>"$root/etc/hosts"
printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d" # packages start no service
chmod +x "$root/usr/sbin/policy-rc.d"
echo 'tester ALL=(ALL) NOPASSWD: ALL' >"$root/etc/sudoers.d/tester"
if [[ -n $reference ]]; then
    cp -r "$reference/." "$root/srv/reference"
    environment+=(CHROMAPAD_REFERENCE_DIR=/srv/reference)
fi

# Not chroot, inside which the tests could make no namespaces of their own.
cd "$root"
pivot_root . mnt
hash -r
umount --lazy /mnt
useradd --create-home tester
chown -R tester: /srv
cd /srv/chromapad
# Not by exec: the first process must stay to collect orphans.
setpriv --reuid tester --regid tester --init-groups env -i "${environment[@]}" tests/fresh/try.sh "$command"
exit
