#!/bin/bash
# Usage: check_parts.sh COMMAND MPIRUN... PROGRAM
# core-periphery-mpi must turn the parts of a table into the command's rows for
# the whole, or name the part at fault and leave nothing.
set -eu
command=$1
shift
program=("$@")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

same_rows() {
    "${program[@]}" "$@" --vertices cores >summary 2>messages
    [ -f cores/_SUCCESS ]
    diff <(head -qn 1 cores/*.csv | uniq) <(head -n 1 expected)
    diff <(tail -qn +2 cores/*.csv) <(tail -n +2 expected | sort -n)
    rm -r cores
}

refuses() {
    local status=0
    "${program[@]}" "${@:2}" --vertices cores >summary 2>messages || status=$?
    [ $status = 1 ]
    [ ! -s summary ]
    grep "^error: $1" messages
}

# Adds its input to the parts under that name.
refuses_part() {
    cat >"parts/$1"
    refuses "parts/$1$2" parts
    [ ! -e cores ]
    rm "parts/$1"
}

header=weight,source,target
awk -v OFS=, 'BEGIN { srand(1); for (i = 0; i < 3000; ++i)
    print int(3 * rand()), int(900 * rand() ^ 3), int(900 * rand()) }' >rows
with_header() { echo $header && sed -n "$1p" rows; }
with_header '1,$' >whole.csv
"$command" whole.csv --ties label --vertices - 2>/dev/null | cut -d, -f1,3,6,7 >expected

mkdir -p parts/year=2020 parts/_temporary
echo $header >parts/part-0.csv
with_header 1,500 | gzip >parts/part-1.csv.gz
with_header 501,2500 >parts/part-2.csv
with_header 2501 >parts/part-3.csv
with_header '2502,$' | head -c -1 >parts/year=2020/part-0.csv
gzip </dev/null >parts/part-4.csv.gz
: >parts/part-5.csv
echo 0,1000,1001 | tee parts/{_SUCCESS,.part-2.csv.crc,_temporary/part-6.csv} >/dev/null
same_rows parts/
grep 'skipped parts/_temporary' messages
grep 'year=2020/part-0.csv does not end in a line break' messages

# Only the first part has the header, and it is not the largest.
mkdir cut
split -l 1100 rows cut/x
with_header 1 >cut/a
echo '{}' >cut/_SUCCESS
same_rows cut/*

# A header that looks like an edge, as pandas writes it.
mkdir numbered
for part in cut/x*; do { echo 0,1,2 && cat "$part"; } >"numbered/${part#cut/}"; done
same_rows numbered --header yes --weight-column 0 --source-column 1 --target-column 2
"${program[@]}" numbered 2>&1 | grep 'several parts start with it'

printf 'source,target,weight\n1,2,3\n' | refuses_part order.csv ':1: .* in its header'
printf '# source,target,weight\n1,2,3\n' | refuses_part comment.csv ': .* names that a comment'
printf '%% bip unweighted\n1,2,3\n' | refuses_part modes.csv ':1: .* comments declare'
printf '1\t2\t3\n' | refuses_part tabs.csv ':1: .* in its delimiter'
printf '1,2,3,4\n' | refuses_part wide.csv ':1: .* number of columns'
printf '1,2,x\n' | refuses_part text.csv ': the label .x. is not'
with_header 1,2000 | sed '1900s/,/;/' | refuses_part ragged.csv ':1900: ragged row'
gzip <whole.csv | head -c 4000 | refuses_part short.csv.gz ': the gzip archive is broken'
refuses_part none.csv.gz ': the file is cut short' </dev/null
printf 'PAR1\x15\x04' | refuses_part columns ': this is a Parquet file'
printf '\0\0\0\6\0\0\0\10\6\0241,2,3\n' | refuses_part p.csv.snappy ': .snappy files cannot'

mkdir cores
echo mine >cores/part-00000.csv
refuses 'cores is in use' parts
[ "$(cat cores/*)" = mine ]
