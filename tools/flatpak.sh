#!/usr/bin/env bash
# Builds quadrille.flatpak and installs it for the user. See docs/installing.md for --offline.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

app_id=io.github.quadrille.Quadrille
manifest=$root/flatpak/$app_id.json

# bundle_and_install MANIFEST WORK_FOLDER BUNDLE RUNTIME_REPOSITORY
bundle_and_install() {
  local manifest=$1 work=$2 bundle=$3 runtime_repository=$4
  flatpak remote-add --user --if-not-exists --from "$remote" "$runtime_repository"
  # rofiles-fuse only saves copying, and containers have no FUSE.
  flatpak-builder --user --assumeyes --install-deps-from="$remote" --force-clean \
    --disable-rofiles-fuse --state-dir="$work/state" --repo="$work/repo" "$work/app" "$manifest"
  flatpak build-bundle --runtime-repo="$runtime_repository" "$work/repo" "$bundle" "$app_id"
  flatpak install --user --assumeyes --noninteractive --reinstall --bundle "$bundle"
}

online() {
  "$root/tools/packages.sh" flatpak
  remote=flathub
  bundle_and_install "$manifest" "$root/build-flatpak" "$root/quadrille.flatpak" \
    https://dl.flathub.org/repo/flathub.flatpakrepo
  echo "Wrote and installed $root/quadrille.flatpak. Start it with: flatpak run $app_id"
}

# offline [FOLDER]
offline() {
  if ! command -v dpkg-query >/dev/null; then
    echo "The stand-in runtime is made of Debian's packages, so --offline needs Debian." >&2
    exit 1
  fi
  need run display flatpak stand-in
  if (($#)); then
    mkdir -p "$1"
    scratch=$(realpath "$1")
  else
    scratch=$(mktemp -d -p "${TMPDIR:-/var/tmp}")
    trap 'rm -rf "$scratch"' EXIT
  fi
  if [[ $scratch/ == "$root"/* ]]; then
    echo "Choose a folder outside the checkout: the build copies all of $root." >&2
    exit 2
  fi

  # Nothing below may touch the user's or the system's own installation.
  export HOME=$scratch/home XDG_RUNTIME_DIR=$scratch/run FLATPAK_USER_DIR=$scratch/user \
    FLATPAK_SYSTEM_DIR=$scratch/system
  unset XDG_CACHE_HOME XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME
  mkdir -p "$HOME" "$XDG_RUNTIME_DIR"
  cd "$scratch"

  remote=stand-in
  "$root/tools/flatpak-stand-in.sh" "$manifest" "$scratch/stand-in"
  bundle_and_install "$scratch/stand-in/manifest.json" "$scratch" "$scratch/quadrille.flatpak" \
    "file://$scratch/stand-in/stand-in.flatpakrepo"
  "$root/tests/window/with-display" /usr/bin/python3 "$root/tests/window/flatpak_check.py"
}

case $#:${1:-} in
0:) online ;;
[12]:--offline) offline "${@:2}" ;;
*)
  echo "Usage: ./dev flatpak [--offline [FOLDER]]" >&2
  exit 2
  ;;
esac
