#!/usr/bin/env bash
# Runs the tests that use threads under TSan. Arguments name other tests instead.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

need run test display sanitize
wrappers=$root/build-threads/tsan-glib.o
mkdir -p "$root/build-threads"
read -ra glib <<<"$(pkg-config --cflags gio-2.0)"
cc -c -g -O1 -fPIC "${glib[@]}" "$root/tools/tsan-glib.c" -o "$wrappers"
# Hidden, the wrappers leave the calls of other libraries alone.
ar rcs "$wrappers.a" "$wrappers"
build build-threads -Db_sanitize=thread -Db_lundef=false -Doptimization=1 \
  "-Dc_link_args=['-fsanitize=thread', '-Wl,--whole-archive,$wrappers.a,--no-whole-archive,--exclude-libs=tsan-glib.o.a']"

export TSAN_OPTIONS=halt_on_error=1:ignore_noninstrumented_modules=1
export G_SLICE=always-malloc
(($#)) || set -- search find-q full-rank find-q-command random-actions
run_tests build-threads --timeout-multiplier 8 "$@"
