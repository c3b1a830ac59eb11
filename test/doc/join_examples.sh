#!/bin/sh
# Usage: join_examples.sh EXAMPLE...
# Prints the source of one program that runs the example named by its argument.
# An example spends most of its compile time on Boost's headers and on kernels
# that the others use too, so one unit is several times cheaper than many.
#
# Each example has "int main()" and returns from it, and the names that it
# declares outside main are its own.
set -eu
for source in "$@"; do
    cat <<END
#define main $(basename "$source" .cpp)_main
#include "$(realpath "$source")"
#undef main
END
done
cat <<END

#include <string>

int main(int argc, char** argv)
{
    const std::string name = argc == 2 ? argv[1] : "";
END
for source in "$@"; do
    name=$(basename "$source" .cpp)
    echo "    if (name == \"$name\") return ${name}_main();"
done
echo '    return 2;'
echo '}'
