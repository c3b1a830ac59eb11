#!/bin/sh
# Fails unless each reference page has the parts of Boost.Graph's template, and
# the reference covers every public function and every field of the options and
# results. check_quotes.sh holds the quoted signatures to their headers.
set -eu
cd "$(dirname "$0")/../.."
headers=boost/graph/core_periphery
problems=$(
    for page in doc/reference/*.adoc; do
        case $page in
        */arguments.adoc | */richness.adoc) ;; # These describe concepts.
        *) awk -f test/doc/reference_page.awk "$page" ;;
        esac
    done
    grep -h '^// quote: example/.*\.cpp' doc/reference/*.adoc | sort | uniq -d |
        sed 's|// quote: \(.*\)|\1 is the example of two pages|'
    for header in "$headers"/*.hpp; do
        awk -f test/doc/signatures.awk "$header" | sort -u | while read -r name; do
            grep -qxF "// quote: $header $name" doc/reference/*.adoc ||
                echo "$name is on no reference page"
            grep -qF "[$name]" doc/index.adoc || echo "$name is not in the index"
        done
    done
    sed -nE 's/^    [a-z][^=(]*(\(.*\)>)? ([a-z_]+)( = .*)?;$/\2/p' \
        "$headers"/options.hpp "$headers"/*result*.hpp | sort -u | while read -r field; do
        grep -qF "\`$field\`" doc/reference/*.adoc || echo "the field $field is not described"
    done
)
echo "$problems"
[ -z "$problems" ]
