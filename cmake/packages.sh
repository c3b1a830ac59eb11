# shellcheck shell=bash disable=SC2034
# The Debian and Ubuntu packages that each job needs, and how to install them.

command_packages=(g++ cmake ninja-build libboost-dev libboost-graph-dev
    libboost-program-options-dev libexpat1-dev
    libarchive-dev zlib1g-dev libbz2-dev liblzma-dev libisal-dev libzstd-dev
    nlohmann-json3-dev)
manual_packages=(asciidoctor ruby-rouge)
test_packages=("${command_packages[@]}" libboost-test-dev libboost-iostreams-dev
    libeigen3-dev python3-igraph python3-networkx)
benchmark_packages=("${command_packages[@]}" libbenchmark-dev libeigen3-dev
    libspectra-dev libigraph-dev libcliquer-dev python3-igraph time)
deb_packages=("${command_packages[@]}" dpkg-dev asciidoctor file)
python_packages=("${command_packages[@]}" python3-{dev,pybind11,numpy}
    python3-{build,pip,setuptools,venv,wheel}
    python3-{igraph,ipykernel,matplotlib,nbclient,networkx,pandas,pytest,scipy}
    nettle-dev)
mpi_packages=(libboost-graph-parallel-dev libboost-mpi-dev openmpi-bin)

# Installs those of the named packages that are missing, and says so first.
# Without apt it leaves CMake to name whatever is missing.
need_packages() {
    command -v apt-get >/dev/null || return 0
    local package missing=() as_root=()
    for package in "$@"; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null |
            grep -qx installed || missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    echo "Installing with apt-get: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "That needs root, and there is no sudo." \
                "Have those packages installed, then run this again." >&2
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq </dev/null >&2 ||
        echo "Some package lists are out of date; trying all the same." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
        --no-install-recommends "${missing[@]}" </dev/null >&2
}
