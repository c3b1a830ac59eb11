// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "cliquer.h"

#include <cliquer/cliquer.h>

void* cliquer_new_graph(int vertices)
{
    return graph_new(vertices);
}

void cliquer_free_graph(void* graph)
{
    graph_free(graph);
}

void cliquer_add_edge(void* graph, int u, int v)
{
    graph_t* const g = graph;
    GRAPH_ADD_EDGE(g, u, v);
}

int cliquer_clique_number(void* graph)
{
    clique_options silent = {.reorder_function = reorder_by_default};
    return clique_unweighted_max_weight(graph, &silent);
}
