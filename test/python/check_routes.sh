#!/usr/bin/env bash
# Usage: check_routes.sh WHEEL
# Installs the package from the wheel, from a source distribution and from the
# last commit, each in a fresh virtual environment outside the checkout.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
wheel=$(realpath "$1")
python=${PYTHON:-$(command -pv python3)}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
# pip unpacks under TMPDIR. Where ccache is the launcher, the builds then share.
export TMPDIR=$work CCACHE_BASEDIR=$work

try_route() {
    echo "Route: $1"
    "$python" -m venv --system-site-packages --without-pip "$1"
    "$1/bin/python" -m pip install -q --no-index --no-cache-dir \
        --no-build-isolation "$2"
    "$1/bin/python" -c 'import sys, core_periphery
assert core_periphery.__file__.startswith(sys.prefix)'
    "$1/bin/python" "$root/example/python/first_use.py" |
        diff "$root/example/python/first_use.txt" -
}

try_route wheel "$wheel"
"$python" -m build --sdist --no-isolation --outdir dist "$root" >sdist.log
try_route sdist dist/*.tar.gz
try_route git "git+file://$root"
