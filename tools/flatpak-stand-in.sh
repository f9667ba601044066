#!/usr/bin/env bash
# Usage: flatpak-stand-in.sh MANIFEST FOLDER
# Makes from the installed Debian packages what a build would download: a repository with a runtime
# and an SDK, and an archive of FLINT. FOLDER/manifest.json is MANIFEST changed to use them.
# QD_FLINT_ARCHIVE may give the absolute path of an archive of FLINT's real source.
set -euo pipefail
manifest=$(realpath "$1")
mkdir -p "$2"
cd "$2"

name=io.github.quadrille.StandIn
branch=$(jq -r '."runtime-version"' "$manifest")
arch=$(flatpak --default-arch)
libraries=lib/$(gcc -print-multiarch)
flint_library=$(realpath "/usr/$libraries/libflint.so")
flint_package=$(dpkg-query -S "$flint_library" | cut -d: -f1)
# FLINT 3 contains these, and beside FLINT 2.9 the runtime stands in for them.
mapfile -t flint_parts < <(dpkg-query -W -f '${db:Status-Status} ${Package}\n' 'libcalcium*' 'libflint-arb*' 2>/dev/null |
  sed -n 's/^installed //p')

# Liberation is the serif face that GNOME's runtime has too. FLINT is here for what it depends on.
platform=(bash coreutils libc-bin libgtk-4-1 libadwaita-1-0 librsvg2-common
  adwaita-icon-theme fonts-cantarell fonts-liberation2 "$flint_package" "${flint_parts[@]}")
sdk=("${platform[@]}" dash sed grep findutils diffutils mawk m4 gcc libc6-dev make meson pkgconf gettext libxml2-utils
  libadwaita-1-dev libmpfr-dev desktop-file-utils appstream)

# with_dependencies PACKAGE...: all but FLINT, which has to come from the bundle.
with_dependencies() {
  apt-cache depends --recurse --installed --important "$@" | grep '^[a-z0-9]' | grep -vE '^libflint(-dev|-?[0-9])' |
    sort -u | comm -12 - <(dpkg-query -W -f '${db:Status-Status} ${Package}\n' |
    sed -n 's/^installed //p' | sort -u)
}

# Lists files relative to /usr, where /bin, /lib and /sbin lead.
files_of() {
  xargs dpkg-query -L | sed -nE 's,^(/usr)?/((s?bin|lib|lib64|libexec|include|share)/.*),\2,p' |
    grep -vE '^share/(doc|man|info|locale)/' | sort -u
}

# What the packages' installation scripts would have made.
add_generated_files() {
  local usr=$1
  mkdir -p "$usr/etc"
  cp -a /etc/fonts "$usr/etc"
  : >"$usr/etc/ld.so.conf" # Flatpak replaces an empty one with its own, which lists /app/lib.
  cp -a /usr/share/mime "$usr/share"
  (cd /usr && cp --parents "$libraries"/gdk-pixbuf-2.0/*/loaders.cache "$usr")
  glib-compile-schemas "$usr/share/glib-2.0/schemas"
  ln -sf bash "$usr/bin/sh"
  ln -sf ../sbin/ldconfig "$usr/bin/ldconfig"
  if [[ -e $usr/bin/gcc ]]; then
    ln -sf gcc "$usr/bin/cc"
    ln -sf mawk "$usr/bin/awk"
  fi
}

# export_runtime Platform|Sdk PACKAGE...
export_runtime() {
  local tree=$PWD/$1
  echo "Making the stand-in $1"
  rm -rf "$tree"
  mkdir -p "$tree/usr" "$tree/files"
  with_dependencies "${@:2}" | files_of |
    tar -C /usr -c --no-recursion --ignore-failed-read --warning=no-failed-read -T - |
    tar -C "$tree/usr" -x --no-same-owner --no-same-permissions
  add_generated_files "$tree/usr"
  printf '%s\n' '[Runtime]' "name=$name.$1" "runtime=$name.Platform/$arch/$branch" \
    "sdk=$name.Sdk/$arch/$branch" >"$tree/metadata"
  flatpak build-export --runtime repo "$tree" "$branch" >/dev/null
  rm -rf "$tree"
}

make_repository() {
  ostree init --repo=repo --mode=archive
  ostree config --repo=repo set archive.zlib-level 1
  export_runtime Platform "${platform[@]}"
  export_runtime Sdk "${sdk[@]}"
  printf '%s\n' '[Flatpak Repo]' "Url=file://$PWD/repo" >stand-in.flatpakrepo
}

# Debian's built FLINT, behind a configure that takes any option and a Makefile that only copies.
make_flint_archive() {
  mkdir -p flint/lib flint/include
  cp -a "/usr/$libraries"/libflint.so* flint/lib
  cp -a /usr/include/flint flint/include
  cp "/usr/share/doc/$flint_package/copyright" flint/COPYING
  printf '#!/bin/sh\necho "configure $*"\n' >flint/configure
  chmod +x flint/configure
  printf 'all:\ninstall:\n\tcp -dR lib include /app\n' >flint/Makefile
  tar -cf flint.tar flint
  rm -rf flint
}

write_manifest() {
  jq --arg name "$name" --arg flint "${QD_FLINT_ARCHIVE:-$PWD/flint.tar}" --arg folder "$(dirname "$manifest")" '
    .runtime = $name + ".Platform" | .sdk = $name + ".Sdk"
    | (.modules[] | select(.name == "flint") | .sources) = [{type: "archive", path: $flint}]
    | (.modules[].sources[] | select(.type == "dir") | .path) |= $folder + "/" + .
  ' "$manifest" >manifest.json
}

[[ -f stand-in.flatpakrepo ]] || make_repository
[[ -f flint.tar ]] || make_flint_archive
write_manifest
