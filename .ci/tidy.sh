#!/usr/bin/env bash
# Usage: tidy.sh BUILD CMAKE_OPTION...
# Runs clang-tidy, and with it clang++'s warnings, on every C and C++ source.
# Most of its time goes to Boost's headers, so each target is one unit.
set -euo pipefail
cd "$(dirname "$0")/.."
build=$1
shift
cmake -S . -B "$build" -G Ninja --log-level=WARNING -DCMAKE_CXX_COMPILER=clang++ \
    -DCMAKE_EXPORT_COMPILE_COMMANDS=ON -DCMAKE_UNITY_BUILD=ON \
    -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 "$@"

while read -r source; do
    if ! grep -rqF --include=compile_commands.json --include='unity_*' "/$source\"" "$build"; then
        echo "$source is in no CMake target, and so would not be checked" >&2
        exit 1
    fi
done < <(git ls-files '*.cpp' '*.c')

# The released examples are history.
run-clang-tidy -quiet -j "$(nproc)" -p "$build" '^(?!.*/released_)' >"$build/tidy.log" 2>&1 ||
    { grep -v '^clang-tidy\|warnings generated' "$build/tidy.log" && exit 1; }
