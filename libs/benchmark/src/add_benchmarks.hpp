// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Each of these registers the benchmarks of one source.

#ifndef CORE_PERIPHERY_LIBS_BENCHMARK_SRC_ADD_BENCHMARKS_HPP
#define CORE_PERIPHERY_LIBS_BENCHMARK_SRC_ADD_BENCHMARKS_HPP

namespace core_periphery::benchmarks
{

void add_coreness_benchmarks();
void add_partition_benchmarks();
void add_eigenvector_benchmarks();
void add_clique_benchmarks();
void add_method_benchmarks();
void add_recovery_benchmarks();
void add_assessment_benchmarks();
void add_flow_benchmarks();
void add_auto_time_benchmarks();
void add_sequence_benchmarks();
void add_shape_benchmarks();
void add_memory_benchmarks();
void add_command_benchmarks();
void add_long_job_benchmarks();

} // namespace core_periphery::benchmarks

#endif
