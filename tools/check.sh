#!/usr/bin/env bash
# Checks format, lint, warnings, the order of includes and po/POTFILES. Arguments narrow it to these
# files or folders.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

need check
cd "$root"
paths=("${@:-.}")

files() {
  find "${paths[@]}" \( -path './build*' -o -name .git -o -name .flatpak-builder \) -prune \
    -o -type f -printf '%p\n' | sed 's|^\./||' | { grep -E "$1" || true; } | sort
}

check_format() {
  files '\.[ch]$' | xargs -r clang-format --dry-run --Werror
}

check_scripts() {
  files . | xargs -r awk 'FNR == 1 { if (/^#!.*[ \/](ba)?sh$/ || FILENAME ~ /\.sh$/) print FILENAME; nextfile }' |
    xargs -r shellcheck --external-sources
}

check_potfiles() {
  local file status=0 marks='\b(_|N_|C_|NC_|(g_d|d)?n?gettext|g_dpgettext2?)\(|translatable="(yes|true)"'
  for file in $(files '^(src|ui)/.*\.(c|h|ui)$'); do
    if grep -qE "$marks" "$file" && ! grep -qxF "$file" po/POTFILES; then
      echo "$file has text to translate, but is not in po/POTFILES" >&2
      status=1
    fi
  done
  return "$status"
}

# The model's folders in the order of its meson.build, then render, then cli and app side by side.
layers() {
  sed -n "s|^subdir('\(.*\)')$|model/\1|p" src/model/meson.build
  printf '%s\n' render 'cli app'
}

check_layers() {
  files '^src/.*\.[ch]$' | xargs -r grep -Hn '^#include "' | awk '
    function layer(path, parts) {
      split(path, parts, "/")
      return parts[1] == "model" ? "model/" parts[2] : parts[1]
    }
    NR == FNR { for (n = 1; n <= NF; n++) place[$n] = NR; next }
    {
      split($0, quoted, "\"")
      from = layer(substr($0, length("src/") + 1))
      to = layer(quoted[2])
      if (to != from && to in place && place[to] >= place[from]) {
        print $0 ", but " from " may not depend on " to
        status = 1
      }
    }
    END { exit status }' <(layers) - >&2
}

# A private header serves its own folder, and an internal one the model.
check_headers() {
  files '^src/.*\.[ch]$' | xargs -r grep -Hn '^#include "' | awk -F '[:"]' '
    $4 !~ /-(private|internal)\.h$/ { next }
    function folder(path) { sub(/[^\/]*$/, "", path); return path }
    $4 ~ /-private/ ? folder($1) != "src/" folder($4) : $1 !~ /^src\/model\// {
      print $1 ":" $2 ": " $4 " is not for this folder"
      status = 1
    }
    END { exit status }' >&2
}

check_warnings() {
  build build-check -Dwerror=true
}

check_lint() {
  files '\.c$' | xargs -r -n 1 -P "$(nproc)" clang-tidy -p build-check --quiet \
    --extra-arg=-Wno-unknown-warning-option 2>&1 | sed '/^[0-9]* warnings\? generated\.$/d'
}

failed=()
for name in format scripts potfiles layers headers warnings lint; do
  echo "Checking $name"
  "check_$name" || failed+=("$name")
done
if ((${#failed[@]})); then
  echo "Failed: ${failed[*]}" >&2
  exit 1
fi
echo "All checks passed"
