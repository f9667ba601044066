#!/usr/bin/env bash
# Runs the tests under ASan, with its leak check, and UBSan.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

need run test display sanitize
build build-sanitize -Db_sanitize=address,undefined -Db_lundef=false -Doptimization=1

export QD_TEST_PRELOAD=$root/build-sanitize/lsan-gtk.so
read -ra gobject <<<"$(pkg-config --cflags --libs gobject-2.0)"
cc -shared -fPIC -o "$QD_TEST_PRELOAD" "$root/tools/lsan-gtk.c" "${gobject[@]}"

export ASAN_OPTIONS=detect_leaks=1:verify_asan_link_order=0 # That library comes before ASan's.
export LSAN_OPTIONS="suppressions='$root/tools/leaks.supp':print_suppressions=0"
export UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1
export G_SLICE=always-malloc # Before GLib 2.76 its own allocator hides leaks.
# The tests draw with cairo. On some processors Mesa's driver leaks as GTK loads and unloads it.
export GDK_DEBUG=gl-disable GDK_DISABLE=gl
run_tests build-sanitize --timeout-multiplier 4 "$@"
