#!/usr/bin/env bash
# Usage: test-symbols.sh LIBRARY LIST HEADER
# shellcheck source=tests/install/tap.sh
source "$(dirname "$0")/tap.sh"
library=$1 list=$2 header=$3

exports() {
  nm --dynamic --defined-only --with-symbol-versions "$library" | awk '$2 != "A" { print $3 }'
}

public_node_is_the_list() {
  exports | sed -n 's/@@QUADRILLE_1$//p' | sort | diff "$list" -
}

header_declares_the_list() {
  grep -vE '^( ?/?\*|#)' "$header" | grep -oE '\bqd_\w+\(' | tr -d '(' | sort | diff "$list" -
}

every_other_export_is_private() {
  exports | sed -E '/^qd_\w+@@QUADRILLE_(1|PRIVATE)$/d' | diff /dev/null -
}

soname_is_that_of_the_public_node() {
  [[ $(readelf --dynamic "$library") == *'soname: [libquadrille.so.1]'* ]]
}

run_cases public_node_is_the_list header_declares_the_list every_other_export_is_private \
  soname_is_that_of_the_public_node
