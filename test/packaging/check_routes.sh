#!/usr/bin/env bash
# Usage: check_routes.sh BUILD
# Tries, from outside the checkout, each way to get the library and the command.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
build=$(cd "$1" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
cp -r "$root/test/packaging/consumer" "$root/example/data" .
cp "$root"/example/{first_use,load_file,file_to_report}.cpp consumer

prints_as_example() {
    "$root/test/doc/check_output.sh" "$root/example/output/${1##*/}.txt" "$1"
}

consume() {
    local folder=$1
    shift
    echo "Route: $folder"
    cmake -S consumer -B "$folder" -G Ninja --log-level=WARNING \
        --no-warn-unused-cli "$@"
    cmake --build "$folder"
    prints_as_example "$folder/first_use"
}

check_prefix() {
    consume "by_$1" -DROUTE=find_package -DWITH_READERS=ON -DCMAKE_PREFIX_PATH="$2"
    prints_as_example "by_$1/load_file"
    prints_as_example "by_$1/file_to_report"
    "$root/test/doc/check_output.sh" "$root/example/output/karate.txt" \
        "$2/bin/core-periphery" data/karate.txt
    grep -q '^\.TH' "$2/share/man/man1/core-periphery.1"
}

installed_routes() {
    cmake --install "$build" --prefix "$work/installed" >/dev/null
    check_prefix install "$work/installed"
    consume headers_alone -DROUTE=find_package -DCMAKE_PREFIX_PATH="$work/installed" \
        -DCMAKE_DISABLE_FIND_PACKAGE_EXPAT=ON

    cpack --config "$build/CPackConfig.cmake" -B deb >/dev/null
    dpkg-deb --field deb/*.deb Depends | grep -q libboost-program-options
    apt-get install --simulate ./deb/*.deb >/dev/null
    dpkg-deb --extract deb/*.deb unpacked
    check_prefix deb "$work/unpacked/usr"
}

embedded_routes() {
    for route in add_subdirectory FetchContent; do
        consume $route -DROUTE=$route -DCHECKOUT="$root" \
            -DCOMMIT="$(git -C "$root" rev-parse HEAD)"
        if grep -iE '^(expat|iconv|nlohmann|openmp|eigen|mpi|asciidoctor|boost_(iostreams|program|unit))' \
            $route/CMakeCache.txt || grep 'core_periphery_[a-z]*\.dir' $route/build.ninja; then
            echo "$route reaches for more than the headers" >&2
            exit 1
        fi
    done

    echo "Route: plain compiler"
    g++ -std=c++14 -I"$root" consumer/first_use.cpp -o first_use
    prints_as_example ./first_use
}

installed_routes &
installed=$!
embedded_routes &
embedded=$!
status=0
wait $installed || status=1
wait $embedded || status=1
exit $status
