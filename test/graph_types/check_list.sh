#!/usr/bin/env bash
# Each public function that takes the options must be called in the one list.
set -euo pipefail
cd "$(dirname "$0")/../.."

names=$(sed '/^namespace cp_detail/,/^} \/\/ namespace cp_detail/d; /^ *\/\//d' \
    boost/graph/core_periphery/*.hpp | tr '\n' ' ' |
    grep -Eo '[a-z_0-9]+\([^(){};]*const core_periphery_options& options = ' |
    cut -d '(' -f 1 | sort -u)

status=0
for name in $names; do
    if ! grep -q "bg::$name(" test/support/every_algorithm.hpp; then
        echo "test/support/every_algorithm.hpp does not call $name"
        status=1
    fi
done
echo "There are $(wc -w <<<"$names") algorithms."
exit $status
