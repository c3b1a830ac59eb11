#!/usr/bin/env bash
# Usage: count_errors.sh SOURCE COMPILER [FLAG...]
# The compiler must give one error for each "// refused: TEXT" in the source,
# with that text, and no other.
set -uo pipefail
source=$1
shift
[[ $("$1" --version) != *clang* ]] || set -- "$@" -ferror-limit=0
errors=$(LC_ALL=C "$@" -std=c++14 -fsyntax-only -DCORE_PERIPHERY_MISUSE "$source" 2>&1 |
    grep -E '^[^ ]*: (fatal )?error: ')

status=0
expect() {
    local found
    found=$(grep -cF -- "$2" <<<"$errors")
    if ((found != $1)); then
        echo "$found errors, not $1, with: $2"
        status=1
    fi
}
while read -r count text; do
    expect "$count" "$text"
done < <(sed -n 's|^ *// refused: ||p' "$source" | sort | uniq -c)
expect "$(grep -c '^ *// refused: ' "$source")" 'error: '
((status == 0)) || echo "$errors"
exit $status
