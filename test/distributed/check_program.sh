#!/bin/bash
# Usage: check_program.sh COMMAND MPIRUN... PROGRAM
# core-periphery-mpi must print what the command prints with ties by label, or
# refuse the file.
set -eu
command=$1
shift
program=("$@")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Advice that only the command can follow has its name in front.
same() {
    "$command" --ties label "$@" >expected 2>expected_messages
    "${program[@]}" "$@" >found 2>messages
    diff expected <(sed 's/core-periphery --/--/g' found)
    diff <(sort expected_messages) <(sed 's/core-periphery --/--/g' messages | sort)
}

refuses() {
    local status=0
    "${program[@]}" "$1" 2>message || status=$?
    [ $status = 1 ]
    grep "^error: $1$2" message
}

awk 'BEGIN { srand(1); print "# loops, repeats, CRLF, 64-bit ids and no last newline"
    for (i = 0; i < 3000; ++i)
        printf "%d000000001\t%d000000001\r\n", 1 + 900 * rand() ^ 3, 1 + 900 * rand()
    printf "1\t2" }' >edges.txt
same edges.txt
same edges.txt --json --method mcc-e
same edges.txt --json --method rich-core

# Rows of weight 0 are no edges, and KONECT counts vertices that are in none.
awk 'BEGIN { srand(2); for (i = 0; i < 600; ++i)
    print 1 + int(300 * rand() ^ 2), 1 + int(300 * rand()), int(3 * rand()) }' >rows
{ printf '%% asym posweighted\n%% 600 400 400\n' && cat rows; } >out.whole
same out.whole --json
grep -q '"vertices": *400,' found
{ echo weight,target,source && awk -v OFS=, '{ print $3, $2, $1 }' rows; } | tr '\n' '\r' >named.csv
same named.csv
same rows --source-column 2 --target-column 3

# Doubts that only all slices together can raise, and advice on a ring.
awk 'BEGIN { print "200,201"; for (i = 0; i < 200; ++i) print i "," (i + 1) % 200; print "7," }' >ring.csv
same ring.csv --json
grep -q 'numbers of vertices and edges' messages
grep -q 'blank end (line 202)' messages
grep -q 'core-periphery --method ' messages

sed '2500s/\t/x/' edges.txt >ragged.txt
refuses ragged.txt ':2500: ragged row'
sed '2500s/^/0/' edges.txt >zeros.txt
refuses zeros.txt ': the label .0[0-9]*. is not an integer'
head -n 500 out.whole >out.cut
refuses out.cut ': the file is cut short'
{ echo '%bip unweighted' && cat rows; } >out.modes
refuses out.modes ': the two columns are numbered apart'
{ printf '%%%%matrixmarket matrix coordinate integer general\n300 300 600\n' && cat rows; } >matrix.txt
refuses matrix.txt ": the file's format is Matrix Market"
gzip edges.txt
same edges.txt.gz

# Lines inside quotes, which look like rows to a process that starts among them.
awk 'BEGIN { print "source,target,text"; for (i = 1; i < 32; ++i) {
    printf "%d,%d,\"", i, i / 3; for (j = 0; j < 9; ++j) print "98,99,x"; print "\"" } }' >breaks.csv
"${program[@]}" breaks.csv | grep '32 vertices, 31 edges'
echo '1,2,"open' >>breaks.csv
refuses breaks.csv ':312: a quote opens'

status=0
"${program[@]}" rows --method minres 2>message || status=$?
[ $status = 2 ]
grep '^error: core-periphery takes --method minres, but not' message
