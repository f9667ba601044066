# shellcheck shell=bash
# What the commands of ./dev share.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# need GROUP...: installs what is missing for the build and for these groups of packages.
need() {
  "$root/tools/packages.sh" build "$@"
}

# configure FOLDER [MESON OPTIONS]: the options count when the folder is first set up.
configure() {
  local folder=$root/$1 log
  if [[ ! -f $folder/build.ninja ]] && ! log=$(meson setup "$folder" "$root" "${@:2}" 2>&1); then
    echo "$log" >&2
    return 1
  fi
}

# build FOLDER [MESON OPTIONS]
build() {
  configure "$@"
  ninja -C "$root/$1"
}

# run_tests FOLDER [MESON TEST ARGUMENTS]: ends with the count of test cases.
run_tests() {
  local folder=$root/$1 status=0
  local log=$folder/meson-logs/testlog.json
  rm -f "$log"
  meson test -C "$folder" --no-rebuild --print-errorlogs "${@:2}" || status=$?
  if [[ -f $log ]]; then
    python3 "$root/tools/test-log.py" count "$log" || status=$?
  fi
  return "$status"
}
