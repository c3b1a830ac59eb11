#!/bin/sh
# Fails if the manual or the README points at a file or an anchor that is not
# there, or if a page or an example cannot be reached from the manual.
set -eu
cd "$(dirname "$0")/../.."
problems=$(
    for page in README.md doc/*.adoc doc/*/*.adoc; do
        case $page in
        *.md) link='\]\([^):#]+[)#]' ;;
        *) link='(xref:|image::?)[^[#]+' ;;
        esac
        grep -oE "$link" "$page" |
            sed -E 's/^(xref:|image::?|\]\()//; s/[)#]$//' |
            while read -r target; do
                [ -e "$(dirname "$page")/$target" ] || echo "$page: no $target"
            done
        grep -oE 'xref:[^[#]+#[^[]+' "$page" | tr ':#' '  ' |
            while read -r _ target anchor; do
                grep -qsE "\[[#[]${anchor}[],]" "$(dirname "$page")/$target" ||
                    echo "$page: no #$anchor in $target"
            done
    done
    for page in doc/*.adoc doc/*/*.adoc; do
        [ "$page" = doc/index.adoc ] ||
            grep -qF "xref:${page#doc/}[" doc/index.adoc ||
            echo "$page is not in the index"
    done
    for example in example/*.cpp; do
        grep -rqF "$example" doc || echo "$example is not in the manual"
    done
)
echo "$problems"
[ -z "$problems" ]
