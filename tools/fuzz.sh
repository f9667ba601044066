#!/usr/bin/env bash
# Usage: fuzz.sh [SECONDS] [TARGET...]
# Fuzzes the readers side by side, and fails if there is a finding.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

sources=$root/tests/fuzz
folder=$root/build-fuzz
seconds=60
if [[ ${1:-} =~ ^[1-9][0-9]*$ ]]; then
  seconds=$1
  shift
fi
mapfile -t known < <(basename -s .txt "$sources"/seeds/*.txt)
targets=("${@:-${known[@]}}")
for target in "${targets[@]}"; do
  if [[ ! -f $sources/seeds/$target.txt ]]; then
    echo "There is no target \"$target\". The targets are: ${known[*]}" >&2
    exit 2
  fi
done

# The corpus grows from run to run.
prepare() {
  local work=$folder/fuzz/$1 seed count=0
  mkdir -p "$work"/{corpus,findings,earlier}
  find "$work/findings" -type f -exec mv -t "$work/earlier" {} +
  while IFS= read -r seed; do
    count=$((count + 1))
    printf %b "$seed" >"$work/corpus/seed-$count"
  done <"$sources/seeds/$1.txt"
}

need fuzz
if [[ ! -f $folder/build.ninja ]]; then
  CC=clang meson setup "$folder" "$root" -Dfuzz=true -Db_sanitize=address,undefined \
    -Db_lundef=false -Doptimization=1
fi
nice -n 19 ninja -C "$folder" "${targets[@]/#/tests/fuzz/fuzz-}"

export UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1
export G_SLICE=always-malloc G_DEBUG=fatal-warnings
trap 'jobs -pr | xargs -r kill' EXIT
pids=()
for target in "${targets[@]}"; do
  prepare "$target"
  work=$folder/fuzz/$target
  nice -n 19 "$folder/tests/fuzz/fuzz-$target" "$work/corpus" -dict="$sources/readers.dict" \
    -max_total_time="$seconds" -max_len=2048 -timeout=60 -report_slow_units=60 \
    -artifact_prefix="$work/findings/" -print_final_stats=1 >"$work/log" 2>&1 &
  pids+=($!)
done

status=0
for n in "${!targets[@]}"; do
  work=$folder/fuzz/${targets[n]}
  note=
  wait "${pids[n]}" || status=1 note=", failed: see $work/log"
  runs=$(sed -n 's/^stat::number_of_executed_units: *//p' "$work/log" | tail -n 1)
  findings=$(find "$work/findings" -type f | wc -l)
  printf '%-9s %9d runs, %d findings%s\n' "${targets[n]}" "${runs:-0}" "$findings" "$note"
done
exit "$status"
