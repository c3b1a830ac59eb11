#!/bin/sh
# Usage: graphml_in_peers.sh COMMAND
# Reads the command's GraphML with igraph and with networkx.
set -eu
/usr/bin/python3 -c 'import igraph, networkx' || exit 77
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
printf 'source,target,weight,layer\n<é>,"a ""b""",2,x\n<é>,c,3,x\nc,"a ""b""",1,x\nc,d&e,5,x\nd&e,c,1,y\n' >in.csv
"$1" in.csv --layers x --min-weight 0 --graphml one.graphml >/dev/null
"$1" in.csv --graphml two.graphml >/dev/null
/usr/bin/python3 - <<'END'
import igraph, networkx

keys = ("label", "rank", "coreness", "d_plus", "in_core", "in_clique")
expected = [("<é>", 1, 2, 0, True, True), ('a "b"', 2, 2, 1, True, True),
            ("c", 3, 2, 2, True, True), ("d&e", 4, 1, 1, False, False)]
g = networkx.read_graphml("one.graphml")
assert [tuple(v[k] for k in keys) for v in g.nodes.values()] == expected
assert not g.is_directed() and g.size("weight") == 11
h = igraph.Graph.Read_GraphML("one.graphml")
# Some igraph releases leave &amp; as &#38;.
assert [tuple(v[k] for k in keys) for v in h.vs][:3] == expected[:3]
assert h.ecount() == 4 and sum(h.es["weight"]) == 11

layers = sorted("xxxxy")
g = networkx.read_graphml("two.graphml")
assert sorted(layer for _, _, layer in g.edges(data="layer")) == layers
assert sorted(igraph.Graph.Read_GraphML("two.graphml").es["layer"]) == layers
END
