#!/bin/sh
# Usage: check_program.sh COMMAND MPIRUN... PROGRAM
# core-periphery-mpi must print what the command prints with ties by label.
set -eu
command=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
awk 'BEGIN { srand(1); print "# loops, repeats, CRLF, 64-bit ids and no last newline"
    for (i = 0; i < 3000; ++i)
        printf "%d000000001\t%d000000001\r\n", 1 + 900 * rand() ^ 3, 1 + 900 * rand()
    printf "1 2" }' >edges.txt

for flags in "" "--json --method mcc-e" "--json --method rich-core"; do
    # shellcheck disable=SC2086
    "$command" edges.txt --ties label $flags >expected
    # shellcheck disable=SC2086
    "$@" edges.txt $flags >found
    diff expected found
done

sed '2500s/\t/x/' edges.txt >bad.txt
status=0
"$@" bad.txt 2>message || status=$?
[ $status = 1 ]
grep '^error: bad.txt:2500: a row must start with two integers' message
