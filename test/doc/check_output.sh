#!/bin/sh
# Usage: check_output.sh EXPECTED PROGRAM [ARGUMENT...]
# Fails unless the program succeeds and prints exactly the expected file.
set -eu
expected=$1
shift
actual=$(mktemp)
trap 'rm -f "$actual"' EXIT
"$@" >"$actual"
diff -u "$expected" "$actual"
