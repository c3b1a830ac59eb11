// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "add_benchmarks.hpp"
#include "comparison.hpp"

#include <exception>
#include <iostream>

int main(int argc, char** argv)
try
{
    using namespace core_periphery::benchmarks;
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv))
        return 2;
    add_coreness_benchmarks();
    add_partition_benchmarks();
    add_eigenvector_benchmarks();
    add_clique_benchmarks();
    add_method_benchmarks();
    add_recovery_benchmarks();
    add_assessment_benchmarks();
    add_flow_benchmarks();
    add_auto_time_benchmarks();
    add_sequence_benchmarks();
    add_shape_benchmarks();
    add_memory_benchmarks();
    add_command_benchmarks();
    add_long_job_benchmarks();
    ratio_reporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    benchmark::Shutdown();
}
catch (const std::exception& failure)
{
    std::cerr << failure.what() << '\n';
    return 1;
}
