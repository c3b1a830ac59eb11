#!/bin/sh
# Usage: check_quotes.sh [--update]
# Fails if a block of the manual or the README differs from the file it quotes;
# --update copies the files in. Code hosts do not follow AsciiDoc's includes.
#
# A quote is the first block after the line "// quote: FILE", or in Markdown
# "<!-- quote: FILE -->". The file's licence notice is left out.
# "// quote: HEADER FUNCTION" quotes the signatures of that function alone.
set -eu
cd "$(dirname "$0")/../.."
fresh=$(mktemp)
trap 'rm -f "$fresh"' EXIT
status=0
for page in README.md doc/*.adoc doc/*/*.adoc; do
    awk '
        function copy(file,    line, read, notice) {
            while ((getline line <file) > 0) {
                if (read++ == 0 && line ~ /^(\/\/|#) Copyright/) notice = 1
                if (!notice) print line
                else if (line == "") notice = 0
            }
            close(file)
            if (!read) { print FILENAME ": cannot read " file >"/dev/stderr"; exit 1 }
        }
        function copy_signatures(header, name,    command, line, read) {
            command = "awk -v name=" name " -f test/doc/signatures.awk " header
            for (; (command | getline line) > 0; read++) print line
            close(command)
            if (!read) { print FILENAME ": no " name " in " header >"/dev/stderr"; exit 1 }
        }
        closing != "" { if ($0 == closing) { print; closing = "" } next }
        { print }
        /^(\/\/|<!--) quote: / { quoted = $3; name = $4 == "-->" ? "" : $4 }
        quoted != "" && /^(----|```|[|]===)/ {
            if (name == "") copy(quoted)
            else copy_signatures(quoted, name)
            closing = /^```/ ? "```" : $0
            quoted = ""
        }' "$page" >"$fresh"
    if [ "${1:-}" = --update ]; then
        cat "$fresh" >"$page"
    else
        diff -u "$page" "$fresh" || status=1
    fi
done
exit $status
