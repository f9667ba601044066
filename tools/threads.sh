#!/usr/bin/env bash
# Runs the tests that use threads under TSan. Arguments name other tests instead.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

need run test display sanitize
folder=$root/build-threads
# Ninja does not know that everything links the wrappers.
if [[ $root/tools/tsan-glib.c -nt $folder/wrappers.a ]]; then
  rm -rf "$folder"
  mkdir "$folder"
  read -ra glib <<<"$(pkg-config --cflags gio-2.0)"
  cc -c -g -O1 -fPIC "${glib[@]}" "$root/tools/tsan-glib.c" -o "$folder/wrappers.o"
  ar rcs "$folder/wrappers.a" "$folder/wrappers.o"
fi
link="-Wl,--whole-archive,$folder/wrappers.a,--no-whole-archive,--exclude-libs=wrappers.a"
build build-threads -Db_sanitize=thread -Db_lundef=false -Doptimization=1 \
  "-Dc_link_args=['-fsanitize=thread', '$link', '-lgio-2.0', '-lgobject-2.0', '-lglib-2.0']"

export TSAN_OPTIONS=halt_on_error=1:ignore_noninstrumented_modules=1
export G_SLICE=always-malloc
(($#)) || set -- search find-q full-rank find-q-command random-actions
run_tests build-threads --timeout-multiplier 8 "$@"
