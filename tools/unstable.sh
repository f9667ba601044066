#!/usr/bin/env bash
# Runs the tests in a root of Debian unstable, which has the libraries that the Flatpak gets.
# The arguments go to meson test. The root is made once, and kept in QD_UNSTABLE_ROOT.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

system=${QD_UNSTABLE_ROOT:-/var/tmp/quadrille-unstable}

make_system() {
  "$root/tools/packages.sh" unstable
  debootstrap --variant=minbase --keyring=/usr/share/keyrings/debian-archive-keyring.gpg \
    unstable "$system"
  # Installing a package must not start its service.
  printf '#!/bin/sh\nexit 101\n' | install -m 755 /dev/stdin "$system/usr/sbin/policy-rc.d"
}

# The checkout is read-only there, and the root's own build folder covers that of this machine.
run_inside() {
  mkdir -p "$root/build" "$system/build" "$system/quadrille"
  mount --bind -o ro "$root" "$system/quadrille"
  mount --bind "$system/build" "$system/quadrille/build"
  mount --rbind /dev "$system/dev"
  mount -t proc proc "$system/proc"
  exec env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin ${QD_TEST_SEED:+"QD_TEST_SEED=$QD_TEST_SEED"} \
    chroot "$system" /quadrille/dev test "$@"
}

if [[ ${1:-} == --inside ]]; then
  run_inside "${@:2}"
elif ((EUID != 0)); then
  mkdir -p "$root/build" # Or it would belong to the superuser.
  exec sudo --preserve-env=QD_UNSTABLE_ROOT,QD_TEST_SEED "$0" "$@"
else
  [[ -x $system/usr/sbin/policy-rc.d ]] || make_system
  # The mounts and all processes end with these namespaces.
  exec unshare --mount --pid --kill-child "$0" --inside "$@"
fi
