#!/usr/bin/env bash
# Installs the package by each route that the manual gives, in a fresh virtual
# environment outside the checkout, and runs the tests on the newest libraries.
# NEWEST_PYTHON names the interpreter; the default is the newest one at hand.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
# pip unpacks under TMPDIR. Where ccache is the launcher, the builds then share.
export TMPDIR=$work CCACHE_BASEDIR=$work
# The second is the name from pip 25.3 on, for the tools of an isolated build.
export PIP_CONSTRAINT=$root/cmake/pinned_versions.txt
export PIP_BUILD_CONSTRAINT=$PIP_CONSTRAINT

system=/usr/bin/python3
newest_python() {
    local python
    for python in $system "${PYENV_ROOT:-$HOME/.pyenv}"/versions/3.*/bin/python3; do
        if [[ -x $python ]]; then echo "$("$python" -V) $python"; fi
    done | sort -V | tail -n 1 | cut -d ' ' -f 3-
}
newest=${NEWEST_PYTHON:-$(newest_python)}

# So that no route sees an earlier build, or leaves one behind.
fresh_checkout() {
    rm -rf checkout && mkdir checkout
    git -C "$root" ls-files -z | tar -C "$root" --null -T - -c | tar -C checkout -x
}

check_package() {
    "$1/bin/python" -c 'import sys, core_periphery
assert core_periphery.__file__.startswith(sys.prefix)'
    "$1/bin/python" "$root/example/python/first_use.py" |
        diff "$root/example/python/first_use.txt" -
}

# Usage: expect_failure WORDS COMMAND...
expect_failure() {
    if "${@:2}" >failure.log 2>&1 || ! grep -qF "$1" failure.log; then
        cat failure.log
        echo "Expected a failure that says: $1" >&2
        exit 1
    fi
}

# The list of packages in release 1.0's manual lacks Boost.ProgramOptions.
echo "Route: Debian's packages alone"
fresh_checkout
$system -m venv --system-site-packages --without-pip debian
offline=(env -u PIP_CONSTRAINT -u PIP_BUILD_CONSTRAINT debian/bin/python -m pip
    install -q --no-index --no-build-isolation ./checkout)
hide=-DCMAKE_DISABLE_FIND_PACKAGE_
CMAKE_ARGS="${hide}EXPAT=ON ${hide}LibArchive=ON" \
    expect_failure "apt install libexpat1-dev libarchive-dev" "${offline[@]}"
CMAKE_ARGS="${CMAKE_ARGS:-} ${hide}boost_program_options=ON" "${offline[@]}"
check_package debian
expect_failure libboost-program-options-dev debian/bin/core-periphery --version

# Usage: isolated_route NAME PIP_ARGUMENT...
isolated_route() {
    echo "Route: $1, with build isolation, on $("$newest" -V)"
    "$newest" -m venv "$1"
    "$1/bin/pip" install -q --no-compile "${@:2}"
    "$1/bin/python" -c 'import core_periphery as cp, sys
assert len(cp.find_core(sys.argv[1]).core) == 6' "$root/example/data/karate.txt"
    "$1/bin/core-periphery" "$root/example/data/karate.txt" | grep '^Core  *6 '
}

fresh_checkout
isolated_route folder ./checkout
isolated_route git --no-cache-dir "git+file://$root"
fresh_checkout
$system -m build --sdist --no-isolation --outdir dist checkout >sdist.log
isolated_route sdist dist/*.tar.gz -r "$root/test/python/newest.txt"
check_package sdist

echo "Tests on the newest libraries"
cd "$root"
"$work/sdist/bin/python" -m pytest -q
