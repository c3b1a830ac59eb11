#!/usr/bin/env bash
# Usage: tidy.sh SCRATCH
# Runs clang-tidy, and with it clang++'s warnings, on every C++ source. Most of
# its time goes to Boost's headers, so the sources are joined into a few units.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
cd "$1"
rm -f ./*.cpp

number=0
while read -r source; do
    case $source in
    test/support/main.cpp) unit=test_main ;;
    *mpi/* | *distributed*) unit=distributed ;;
    test/fuzz/* | libs/io/* | libs/report/* | libs/cli/*) unit=readers_and_command ;;
    libs/benchmark/* | example/* | test/portability/* | test/compile_fail/*) unit=benchmarks_and_examples ;;
    *) unit=tests ;;
    esac
    if [[ $unit == distributed && ! -e $unit.cpp ]]; then
        echo '#include <boost/graph/use_mpi.hpp>' >$unit.cpp
    fi
    printf '#define main main_%d\n#include "%s"\n#undef main\n' \
        $((++number)) "$root/$source" >>$unit.cpp
done < <(git -C "$root" ls-files '*.cpp')

# A main that has been renamed seems to lack its return.
flags=(-std=c++17 -fopenmp -Wall -Wextra -Werror -Wno-return-type
    -I"$root"{,/test,/libs/io/include,/libs/io/src,/libs/report/include}
    -isystem/usr/include/{eigen3,igraph}
    -DBOOST_{ALLOW_DEPRECATED_HEADERS,BIND_GLOBAL_PLACEHOLDERS,TEST_DYN_LINK} -DOMPI_SKIP_MPICXX
    -DCORE_PERIPHERY_{COMMAND,MPI_COMMAND,MPIRUN,VERSION,{DATA,SCRATCH,SOURCE}_DIR}'="text"')
for folder in $(mpicxx --showme:incdirs); do flags+=(-isystem"$folder"); done

tidy=(clang-tidy --quiet --config-file="$root/.clang-tidy")
printf '%s\n' {tests,distributed,benchmarks_and_examples,readers_and_command,test_main}.cpp |
    xargs -P "$(nproc)" -I UNIT "${tidy[@]}" UNIT -- "${flags[@]}"
"${tidy[@]}" "$root"/libs/benchmark/src/*.c -- -Wall -Wextra -Werror
