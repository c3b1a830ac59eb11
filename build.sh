#!/usr/bin/env bash
# Builds into build/, after installing any packages that are missing.
set -euo pipefail

usage() {
    cat <<'END'
Usage: ./build.sh [JOB] [ARGUMENT...]

  build [-DOPTION...]   build the command, build/bin/core-periphery (default)
  run ARGUMENT...       build the command and run it
  test [-DOPTION...]    build and run the tests and the examples
  benchmark [FLAG...]   build and run the benchmarks
  python [ARGUMENT...]  build a portable wheel in build/python/dist, and test it
  python-benchmark      build the wheel, and run its benchmark
  manual                build the manual, build/doc/html/index.html
  package               make a .deb in build/

With -DCORE_PERIPHERY_BUILD_MPI=ON, build and test include core-periphery-mpi.
Tests and benchmarks read the public networks from $CORE_PERIPHERY_DATA_DIR, or
else ../shared/data, and skip what needs them where there are none.
END
}

root=$(cd "$(dirname "$0")" && pwd)
build=$root/build
# shellcheck source=cmake/packages.sh
source "$root/cmake/packages.sh"

data=${CORE_PERIPHERY_DATA_DIR:-}
if [[ -z $data && -e $root/../shared/data/expected.tsv ]]; then
    data=$root/../shared/data
fi
if [[ -n $data ]]; then data=$(cd "$data" && pwd); fi

# Only the job's own output goes to standard output.
configure() {
    local options=(--log-level=WARNING)
    if [[ " $* " == *" -DCORE_PERIPHERY_BUILD_MPI=ON "* ]]; then
        need_packages "${mpi_packages[@]}"
    fi
    if [[ ! -e $build/CMakeCache.txt ]]; then
        # Each target as one unit parses Boost once, and builds in half the time.
        options+=(-DCORE_PERIPHERY_BUILD_TESTS=OFF -DCMAKE_UNITY_BUILD=ON
            -DCMAKE_UNITY_BUILD_BATCH_SIZE=0)
        if command -v ninja >/dev/null; then options+=(-G Ninja); fi
    fi
    cmake -S "$root" -B "$build" "${options[@]}" \
        -DCORE_PERIPHERY_DATA_DIR="$data" "$@" >&2
}

jobs=$(getconf _NPROCESSORS_ONLN)
make_targets() {
    cmake --build "$build" --parallel "$jobs" --target "$@" >&2
}

# The system's Python, which sees the system's packages, and not the first on PATH.
python=${PYTHON:-/usr/bin/python3}

# Makes a wheel in build/python/dist that carries the libraries it needs.
make_wheel() {
    need_packages "${python_packages[@]}"
    local tools=$build/python/tools plain=$build/python/plain
    rm -rf "$plain" "$build"/python/{dist,setuptools/lib*}
    if ! command -v dpkg-query >/dev/null; then
        echo "Without dpkg to name their licences, the wheel carries no libraries."
        "$python" -m build --wheel --no-isolation --outdir "$build/python/dist" "$root"
        return
    fi
    # The shared libarchive would bring libxml2 and 30 MB of ICU, unused. And
    # auditwheel would leave out libexpat, which small systems lack.
    local static
    static="-DLibArchive_LIBRARY=$(g++ -print-file-name=libarchive.a)
        -DEXPAT_LIBRARY=$(g++ -print-file-name=libexpat.a)
        '-DCMAKE_CXX_STANDARD_LIBRARIES=-Wl,--as-needed -lnettle -lzstd -lz'"
    CMAKE_ARGS="$static ${CMAKE_ARGS:-}" \
        "$python" -m build --wheel --no-isolation --outdir "$plain" "$root"
    "$python" -m venv "$tools"
    "$tools/bin/pip" install -q -c "$root/cmake/pinned_versions.txt" auditwheel patchelf wheel
    PATH=$tools/bin:$PATH python "$root/libs/python/wheel/make_portable.py" \
        "$plain"/*.whl "$build/python/dist"
} >&2

job=${1:-build}
(($# == 0)) || shift
case $job in
build)
    need_packages "${command_packages[@]}"
    configure -DCORE_PERIPHERY_BUILD_TESTS=OFF "$@"
    make_targets all
    ;;
run)
    need_packages "${command_packages[@]}"
    [[ -x $build/bin/core-periphery ]] || configure
    make_targets core_periphery_command
    exec "$build/bin/core-periphery" "$@"
    ;;
test)
    need_packages "${test_packages[@]}"
    configure -DCORE_PERIPHERY_BUILD_TESTS=ON "$@"
    make_targets all
    cd "$build"
    # Tests run side by side, so a thread that waits must not spin.
    OMP_WAIT_POLICY=passive ctest --output-on-failure --parallel "$jobs"
    ;;
benchmark)
    need_packages "${benchmark_packages[@]}"
    configure -DCORE_PERIPHERY_BUILD_BENCHMARKS=ON
    make_targets core_periphery_command core_periphery_benchmark
    exec "$build/bin/core-periphery-benchmark" "$@"
    ;;
python)
    make_wheel
    venv=$build/python/venv
    "$python" -m venv --clear --system-site-packages --without-pip "$venv"
    "$venv/bin/python" -m pip install -q --no-index --no-deps \
        --ignore-installed "$build"/python/dist/*.whl
    cd "$root"
    CORE_PERIPHERY_DATA_DIR=$data exec "$venv/bin/python" -m pytest "$@"
    ;;
python-benchmark)
    make_wheel
    wheel_build=$(echo "$build"/python/setuptools/temp*)
    cmake --build "$wheel_build" --target core_periphery_csr_peer >&2
    peers=$build/python/peers
    "$python" -m venv "$peers"
    "$peers/bin/pip" install -q -c "$root/cmake/pinned_versions.txt" cpnet networkit rustworkx
    "$peers/bin/pip" install -q --no-deps --force-reinstall "$build"/python/dist/*.whl
    CORE_PERIPHERY_DATA_DIR=$data exec "$peers/bin/python" \
        "$root/libs/python/benchmark/benchmark.py" \
        "$wheel_build/libs/python/libcore_periphery_csr_peer.so" "$@"
    ;;
manual)
    need_packages "${command_packages[@]}" "${manual_packages[@]}"
    configure
    make_targets manual
    echo "$build/doc/html/index.html"
    ;;
package)
    need_packages "${deb_packages[@]}"
    configure
    make_targets package
    ;;
-h | --help | help)
    usage
    ;;
*)
    echo "build.sh: there is no job '$job'" >&2
    usage >&2
    exit 2
    ;;
esac
