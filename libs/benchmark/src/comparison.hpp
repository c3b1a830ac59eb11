// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Benchmarks named topic/graph/contender, and the ratios between contenders.

#ifndef CORE_PERIPHERY_LIBS_BENCHMARK_SRC_COMPARISON_HPP
#define CORE_PERIPHERY_LIBS_BENCHMARK_SRC_COMPARISON_HPP

#include <benchmark/benchmark.h>

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace core_periphery::benchmarks
{

void measure(const std::string& topic, const std::string& graph,
    const std::string& contender, std::function<void(benchmark::State&)> body);

// Asks for the ratio of ours to peer on each graph that both ran on. With a
// counter's name, of that counter in place of the time.
void compare(const std::string& topic, const std::string& ours,
    const std::string& peer, const std::string& counter = "");

// Prints as usual, and at the end the ratios with their geometric means. Of
// repeated runs it takes the fastest.
class ratio_reporter : public benchmark::ConsoleReporter
{
public:
    ratio_reporter() : ConsoleReporter(OO_None) { }
    void ReportRuns(const std::vector<Run>& runs) override;
    void Finalize() override;

private:
    // By benchmark, then by counter; the time has the empty name.
    std::map<std::string, std::map<std::string, double>> m_figures;
};

} // namespace core_periphery::benchmarks

#endif
