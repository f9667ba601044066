#!/usr/bin/env bash
# Runs the benchmarks, one at a time, and prints what they measured.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

need run display
build build

log=$root/build/meson-logs/benchmark.json
rm -f "$log"
meson test -C "$root/build" --no-rebuild --benchmark --logbase benchmark --print-errorlogs "$@"
python3 "$root/tools/test-log.py" output "$log"
