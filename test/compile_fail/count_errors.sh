#!/usr/bin/env bash
# Usage: count_errors.sh SOURCE COMPILER [FLAGS...]
# Checks the errors and the advice of SOURCE, as its opening comment tells.
set -uo pipefail
source=$1
shift
[[ $("$1" --version) != *clang* ]] || set -- "$@" -ferror-limit=0
errors=$(LC_ALL=C "$@" -std=c++14 -fsyntax-only -DCORE_PERIPHERY_MISUSE "$source" 2>&1 |
    grep -E '^[^ ]*: (fatal )?error: ')

status=0
fail() {
    echo "$1"
    status=1
}
expect() {
    local found
    found=$(grep -cF -- "$2" <<<"$errors")
    ((found == $1)) || fail "$found errors, not $1, with: $2"
}
while read -r count text; do
    expect "$count" "$text"
done < <(sed -n 's|^ *// refused: ||p' "$source" | sort | uniq -c)
expect "$(grep -c '^ *// refused: ' "$source")" 'error: '

# Each line is a refusal, its advice, and the code up to the next refusal.
while IFS=@ read -r text advice code; do
    [[ $(grep -F -- "$text" <<<"$errors") == *"$advice"* ]] || fail "No error advises $advice"
    [[ ${code// /} == *MENDED*"${advice// /}"* ]] || fail "No call follows $advice"
done < <(sed 's|^ *// refused: \(.*\)|~\1|; s|^ *// advice: \(.*\)|@\1@|' "$source" |
    tr -d '\n' | tr '~' '\n' | grep @)
((status == 0)) || echo "$errors"

"$@" -std=c++14 -fsyntax-only "$source" || fail "The advice does not compile."
exit $status
