#!/bin/bash
# Each folder is on the map in doc/code.adoc, and includes only those above it.
set -euo pipefail
cd "$(dirname "$0")/../.."
status=0

# The folders of $1 are the rows under the heading $2, and are included as $3.
check_order() {
    local order folder used
    order=$(sed -n "/^== $2/,/^== /s/^|\`\([a-z_]*\)\/\`.*/\1/p" doc/code.adoc)
    for folder in "$1"/*/; do
        folder=$(basename "$folder")
        grep -qx "$folder" <<<"$order" || { echo "$1/$folder is not on the map" && status=1; }
        while read -r used; do
            sed "/^$folder\$/q" <<<"$order" | grep -qx "$used" ||
                { echo "$1/$folder includes $used, which comes later" && status=1; }
        done < <(grep -rh '^#include' "$1/$folder" |
            sed -n "s|^#include $3\([a-z_]*\)/.*|\1|p" | sort -u)
    done
}

check_order boost/graph/core_periphery/detail "The kernels" '<boost/graph/core_periphery/detail/'
check_order libs/io/src "The readers" '"'
exit $status
