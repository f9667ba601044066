#!/usr/bin/env bash
# Runs the tests. The arguments go to meson test.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

need run test display
build build
run_tests build "$@"
