#!/bin/sh
# Usage: check_man_page.sh COMMAND PAGE
# Fails unless the man page has an entry for each option of --help, and for no
# other, and names each method.
set -eu
help=$("$1" --help)
text=$(sed 's/\\-/-/g; s/\\f(..//g; s/\\f.//g' "$2")
offered=$(echo "$help" | grep -E '^  -' | grep -oE '^  (-. \[ )?--[a-z-]+' |
    sed 's/.*--/--/' | sort)
# An entry's heading is the line before its indented text.
described=$(printf '%s\n' "$text" | grep -B1 '^\.RS 4' | grep '^-' |
    grep -oE -- '--[a-z-]+' | sort)
methods=$("$1" --method '?' 2>&1 | sed -n "s/.*one of \(.*\), not.*/\1/p" | tr '|' ' ')
[ -n "$offered" ]
[ -n "$methods" ]
problems=$(
    printf '%s\n%s\n' "$offered" "$described" | sort | uniq -u
    for method in $methods; do
        printf '%s\n' "$text" | grep -qwF -- "$method" || echo "$method"
    done
)
[ -z "$problems" ] || { echo "In only one of them: $problems"; exit 1; }
