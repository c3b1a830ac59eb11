#!/usr/bin/env bash
# Including the library must instantiate no kernel. The body of a plain function
# instantiates every template that it names, called or not, so a function or a
# class that does work is declared "template <class = void>".
set -euo pipefail
cd "$(dirname "$0")/../.."

object=$(mktemp --suffix .o)
trap 'rm -f "$object"' EXIT
g++ -std=c++14 -fopenmp -fkeep-inline-functions -DBOOST_ALLOW_DEPRECATED_HEADERS -I. \
    -x c++ -c boost/graph/core_periphery.hpp -o "$object"
if nm --demangle "$object" | grep -E 'cp_detail::[a-z_:]*<void>(\(|::)|std::sort<'; then
    echo "A function that is not a template calls these."
    exit 1
fi
