#!/usr/bin/env bash
# Usage: record.sh COMMAND <CALLS >TRANSCRIPT
# Runs each line that starts with "$ " and prints it with its output. Use it
# once for a release, with that release's command.
set -euo pipefail
CP=$(realpath "$1")
export CP
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp "$(dirname "$0")"/../../example/data/* "$work"
cd "$work"
grep '^\$ ' | while read -r _ call; do
    printf '$ %s\n' "$call"
    sh -c "$call" </dev/null 2>/dev/null
done
