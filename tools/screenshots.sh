#!/usr/bin/env bash
# Remakes the pictures in the documentation from the real window.
# shellcheck source=tools/common.sh
source "$(dirname "$0")/common.sh"

need run display
build build

cd "$root"
export QUADRILLE=$root/build/src/app/quadrille
exec tests/window/with-display /usr/bin/python3 tests/window/screenshots.py "$@"
