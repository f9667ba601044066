# shellcheck shell=bash
set -uo pipefail
export LC_ALL=C.UTF-8

# run_cases FUNCTION...: a case fails at its first failing command.
run_cases() {
  local name status
  echo "1..$#"
  for name; do
    (
      set -ex
      "$name"
    ) >&2
    status=$?
    ((status == 0)) || printf 'not '
    echo "ok - ${name//_/ }"
  done
}
