#!/usr/bin/env bash
# Usage: check_bare_root.sh WHEEL
# Runs the portable wheel in a root that has only Debian's Python and what every
# manylinux system has. NumPy comes from PyPI, and so is far newer than the
# pybind11 that built the wheel.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
wheel=$(realpath "$1")
[[ $wheel == *manylinux* ]]
bare=$(mktemp -d)
trap 'rm -rf "$bare"' EXIT

# Python itself needs libexpat1 and libffi8.
python=$(basename "$(realpath /usr/bin/python3)")
for folder in bin lib lib64; do
    mkdir -p "$bare/usr/$folder" && ln -s "usr/$folder" "$bare/$folder"
done
dpkg-query --listfiles libc6 libgcc-s1 libstdc++6 zlib1g libexpat1 libffi8 \
    python3-minimal "$python-minimal" "lib$python"-{minimal,stdlib} |
    grep -E '^(/usr)?/(bin|lib|lib64)/' | sed -E 's,^(/usr)?/,usr/,' |
    tar -C / --no-recursion -T - -c | tar -C "$bare" -x
/usr/bin/python3 -m pip install -q --no-compile --no-warn-conflicts --root-user-action ignore \
    -c "$root/cmake/pinned_versions.txt" --target "$bare/site" "$wheel"
gzip <"$root/example/data/karate.txt" >"$bare/karate.txt.gz"
tar -C "$root/example/data" -cJf "$bare/karate.tar.xz" karate.txt

as_root=()
((EUID == 0)) || as_root=(unshare --map-root-user)
inside() {
    PYTHONPATH=/site "${as_root[@]}" chroot "$bare" "$@"
}
inside /site/bin/core-periphery karate.tar.xz | grep -x ' *3, 1, 2, 4, 9, 14'
inside /usr/bin/python3 - <<'END'
import numpy, core_periphery as cp
assert int(numpy.__version__.partition(".")[0]) >= 2
assert cp.find_core("karate.txt.gz").core == ["3", "1", "2", "4", "9", "14"]
assert set(cp.coreness("karate.tar.xz").values()) == {1, 2, 3, 4}
END

notices=$(echo "$bare"/site/core_periphery-*.dist-info/licenses/bundled)
for notice in README.txt libarchive-dev.txt libgomp1.txt LGPL GPL; do
    test -s "$notices/$notice"
done
echo "The wheel runs in a bare root."
