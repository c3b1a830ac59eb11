#!/usr/bin/env bash
# Usage: check_headers.sh SCRATCH [--all]
# Compiles each header alone, all of them in both orders in two units of one
# program, and every algorithm in the supported settings, without a warning.
# The headers must also pass Boost's inspect, and work without exceptions.
# Unless --all is given, it picks settings so that every two of them meet, and
# compiles only the public headers alone.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$1"
cd "$1"
flags="-Wall -Wextra -Werror -DBOOST_ALLOW_DEPRECATED_HEADERS -I$root"
use=$root/test/portability/every_algorithm.cpp
mapfile -t headers < <(cd "$root" && find boost/graph/core_periphery* -name '*.hpp' | sort)

# A second Boost, unpacked beside the installed one.
if [[ ! -d newer_boost ]]; then
    if ! apt-cache show libboost1.81-dev >/dev/null 2>&1; then apt-get update -qq; fi
    apt-get -qq -o APT::Sandbox::User="$(id -un)" download libboost1.81-dev
    dpkg-deb --extract libboost1.81-dev_*.deb newer_boost
fi

# inspect wants the layout of a Boost tree.
rm -rf tree && mkdir -p tree/libs && cp -r "$root/boost" tree
(cd tree && inspect -text) >inspection.txt || { cat inspection.txt && exit 1; }

printf '#include <%s>\n' "${headers[@]}" >forwards.cpp
tac forwards.cpp >backwards.cpp

newer="-isystem newer_boost/usr/include"
settings=("g++ -std=c++14 -fopenmp $newer" "clang++ -std=c++14"
    "g++ -std=c++17 -fopenmp" "clang++ -std=c++17 $newer"
    "g++ -std=c++20 $newer" "clang++ -std=c++20 -fopenmp")
if [[ ${2:-} == --all ]]; then
    settings=({g++,clang++}" -std=c++"{14,17,20}" "{,-fopenmp}" "{,"$newer"})
fi
# The newest compiler and standard, and Windows. MinGW cannot use the installed
# Boost, which lies among the headers of Linux.
settings+=("clang++-19 -std=c++23" "x86_64-w64-mingw32-g++-posix -std=c++14 -fopenmp $newer"
    "g++ -std=c++23 -fopenmp -DBOOST_GRAPH_CORE_PERIPHERY_NO_SYSTEM_CALLS")

# shellcheck disable=SC2016 # The inner shell expands $0.
{
    for setting in "${settings[@]}"; do
        echo "$setting $flags -fsyntax-only $use"
    done
    for header in "${headers[@]}"; do
        [[ $header != */detail/* || ${2:-} == --all ]] || continue
        echo "g++ -std=c++14 $flags -fsyntax-only -include $header -x c++ /dev/null"
    done
    for compiler in g++ clang++; do
        bare="$compiler -std=c++14 -fopenmp -fno-exceptions $flags"
        echo "$bare -fsyntax-only $use"
        echo "$bare ${use%/*}/without_exceptions.cpp -o bare_$compiler && ./bare_$compiler"
    done
    echo "$root/test/portability/check_calls.sh"
    echo "$root/test/portability/check_cost.sh"
    echo "g++ -std=c++14 $flags forwards.cpp backwards.cpp $use -o joined && ./joined"
} | xargs -d '\n' -n 1 -P "$(nproc)" sh -c 'sh -c "$0" || { echo "Failed: $0"; exit 255; }'
echo "The headers are portable."
