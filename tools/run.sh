#!/usr/bin/env bash
# Builds the programs and opens the window, or without a display prints its first example.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

need run
configure build
# Not the tests, which would double the wait.
ninja -C "$root/build" src/app/quadrille src/cli/quadrille-cli data/gschemas.compiled \
  po/es/LC_MESSAGES/quadrille.mo

if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
  exec "$root/build/src/app/quadrille" "$@"
fi

echo "There is no display, so the window cannot open. Its first example, on the command line:"
for command in "show C" rank; do
  printf '\n$ build/src/cli/quadrille-cli %s "a1 a20" -d 6\n' "$command"
  read -ra words <<<"$command"
  "$root/build/src/cli/quadrille-cli" "${words[@]}" "a1 a20" -d 6
done
