#!/usr/bin/env bash
# An unqualified call in a template also finds the functions beside the caller's
# own types. This lists every such call in the headers that is not meant to.
set -euo pipefail
cd "$(dirname "$0")/../.."

# What the graph and property map concepts leave to argument-dependent lookup.
concepts='get|put|vertex|vertices|num_vertices|edge|edges|num_edges|source|target'
concepts+='|out_edges|in_edges|out_degree|adjacent_vertices|add_vertex|add_edge'
concepts+='|owner|local|process_group|process_id|num_processes|communicator|synchronize|begin|end|swap'
# Overloaded for each kind of ranking, and given no type of the caller's.
rankings='find_boundary|describe_core|all_d_plus'

unit=$(mktemp --suffix .cpp)
trap 'rm -f "$unit"' EXIT
{
    echo '#include <boost/graph/use_mpi.hpp>'
    find boost libs/*/include -name '*.hpp' -printf "#include \"$PWD/%p\"\n" | sort
} >"$unit"
flags=(-std=c++17 -fopenmp -w -DBOOST_ALLOW_DEPRECATED_HEADERS -DOMPI_SKIP_MPICXX -I"$PWD")
for folder in "$PWD"/libs/*/include $(mpicxx --showme:incdirs); do flags+=(-I"$folder"); done

dependent_call='callExpr(isExpansionInFileMatching("core_periphery"),
    unless(cxxOperatorCallExpr()), callee(unresolvedLookupExpr()))'
calls=$(clang-query -c 'set traversal IgnoreUnlessSpelledInSource' -c "match ${dependent_call//$'\n'/}" \
    "$unit" -- "${flags[@]}" | grep 'binds here$' | sort -u)

status=0
while IFS=: read -r file line column _; do
    name=$(sed -n "${line}p" "$file" | cut -c "$column-" | grep -Eo '^[a-z][a-z_0-9:]*') || continue
    if [[ $name != *::* && ! $name =~ ^($concepts|$rankings)$ ]]; then
        echo "$file:$line:$column: qualify the call of $name"
        status=1
    fi
done <<<"$calls"
exit $status
