// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the benchmark needs of Cliquer, whose own headers are not valid C++.

#ifndef CORE_PERIPHERY_LIBS_BENCHMARK_SRC_CLIQUER_H
#define CORE_PERIPHERY_LIBS_BENCHMARK_SRC_CLIQUER_H

void* cliquer_new_graph(int vertices);
void cliquer_free_graph(void* graph);
void cliquer_add_edge(void* graph, int u, int v);
int cliquer_clique_number(void* graph);

#endif
