#!/usr/bin/env bash
# Runs the tests under ASan, with its leak check, and UBSan.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

need run test display sanitize
build build-sanitize -Db_sanitize=address,undefined -Db_lundef=false -Doptimization=1

export ASAN_OPTIONS=detect_leaks=1
export LSAN_OPTIONS="suppressions='$root/tools/leaks.supp':print_suppressions=0"
export UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1
export G_SLICE=always-malloc # Before GLib 2.76 its own allocator hides leaks.
run_tests build-sanitize --timeout-multiplier 4 "$@"
