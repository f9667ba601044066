#!/usr/bin/env bash
# Usage: test-installed.sh BUILD_FOLDER LIBRARY_MD
# Installs into a scratch folder, and uses what lands there. meson.build sets the environment.
# shellcheck source=tests/install/tap.sh
source "$(dirname "$0")/tap.sh"
build=$(realpath "$1") manual=$(realpath "$2")
stage=$(mktemp -d) || exit
trap 'rm -rf "$stage"' EXIT
cd "$stage" || exit

DESTDIR=$stage meson install -C "$build" --no-rebuild --quiet >&2 || exit
data=$stage$DATADIR
export LD_LIBRARY_PATH=$stage$LIBDIR${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
export PKG_CONFIG_PATH=$stage$LIBDIR/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
export PATH=$stage$BINDIR:$PATH

# block LANGUAGE: prints that fenced block of the manual.
block() {
  awk -v fence='```' -v language="$1" '$0 == fence { on = 0 } on; $0 == fence language { on = 1 }' "$manual"
}

example_runs_as_the_manual_shows() {
  # A sysroot would move the folders of GLib and GMP too.
  sed -i "s|^prefix=|&$stage|" "$stage$LIBDIR/pkgconfig/quadrille.pc"
  block c >example.c
  # shellcheck disable=SC2046,SC2086 # These are lists of words.
  $CC $EXAMPLE_FLAGS -Wall -Wextra -Werror example.c -o example $(pkg-config --cflags --libs quadrille)
  [[ $(./example "$(block console | sed -n 's|^\$ \./example ||p')") == "$(block console | tail -n 1)" ]]
  [[ $(./example) == 'rank 6 of 6' ]]
  if ./example '123+?' 2>message; then false; fi
  grep 'column 5' message
}

desktop_file_is_valid_and_translated() {
  desktop-file-validate "$data/applications/$APP_ID.desktop" | diff /dev/null -
  grep '^Comment\[es\]=' "$data/applications/$APP_ID.desktop"
}

metainfo_is_valid_translated_and_current() {
  local file=$data/metainfo/$APP_ID.metainfo.xml
  appstreamcli validate --no-net "$file"
  grep '<summary xml:lang="es">' "$file"
  [[ $(quadrille --version) == "quadrille $(xmllint --xpath 'string(//release/@version)' "$file")" ]]
}

schema_is_valid() {
  glib-compile-schemas --strict "$data/glib-2.0/schemas"
  grep -aq "$APP_ID" "$data/glib-2.0/schemas/gschemas.compiled"
}

icons_are_installed() {
  xmllint --noout "$data/icons/hicolor/"{"scalable/apps/$APP_ID","symbolic/apps/$APP_ID-symbolic"}.svg
}

document_opens_with_quadrille() {
  local type
  export XDG_DATA_HOME=$data XDG_CONFIG_HOME=$stage/config
  update-mime-database "$data/mime"
  update-desktop-database "$data/applications"
  echo '{"format": "quadrille", "version": 1, "d": 3, "parameters": {"1": "1"}}' >a.quadrille
  type=$(gio info --attributes=standard::content-type a.quadrille | sed -n 's/.*content-type: //p')
  [[ $(gio mime "$type") == Default*": $APP_ID.desktop"* ]]
}

manual_pages_render() {
  export MANWIDTH=100
  man --warnings -l "$stage$MANDIR/man1/quadrille.1" 2>warnings >window.txt
  man --warnings -l "$stage$MANDIR/man1/quadrille-cli.1" 2>>warnings >cli.txt
  diff /dev/null warnings
  grep -F "$APP_ID" window.txt
  grep -F 'quadrille-cli export 123+456 --format gap' cli.txt
  grep -E '^ +--containing FAMILY$' cli.txt
}

# completions WORD...: prints what bash offers for the last word.
completions() {
  COMP_WORDS=(quadrille-cli "$@") COMP_CWORD=$#
  _quadrille_cli quadrille-cli "${!#}"
  echo "${COMPREPLY[*]}"
}

bash_completes_commands_and_options() {
  # shellcheck source=data/completion.bash
  source "$data/bash-completion/completions/quadrille-cli"
  [[ $(completions ran) == rank ]]
  [[ $(completions --json isom) == isometry ]]
  [[ $(completions --v) == --version ]]
  [[ $(completions search -d 7 --cont) == --containing ]]
  [[ $(completions rank --he) == --help ]]
  [[ -z $(completions rank --cont) ]]
  [[ -z $(completions rank ran) ]]
}

run_cases example_runs_as_the_manual_shows desktop_file_is_valid_and_translated \
  metainfo_is_valid_translated_and_current schema_is_valid icons_are_installed \
  document_opens_with_quadrille manual_pages_render bash_completes_commands_and_options
