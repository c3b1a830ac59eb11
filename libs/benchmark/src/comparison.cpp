// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "comparison.hpp"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <ostream>
#include <utility>

namespace core_periphery::benchmarks
{
namespace
{

struct wanted_ratio
{
    std::string topic;
    std::string ours;
    std::string peer;
    std::string counter;
};

std::vector<wanted_ratio> wanted_ratios;
std::map<std::string, std::vector<std::string>> graphs_of_topic;

std::string name_of(const std::string& topic, const std::string& graph,
    const std::string& contender)
{
    return topic + "/" + graph + "/" + contender;
}

} // namespace

void measure(const std::string& topic, const std::string& graph,
    const std::string& contender, std::function<void(benchmark::State&)> body)
{
    std::vector<std::string>& graphs = graphs_of_topic[topic];
    if (std::find(graphs.begin(), graphs.end(), graph) == graphs.end())
        graphs.push_back(graph);
    benchmark::RegisterBenchmark(
        name_of(topic, graph, contender).c_str(), std::move(body))
        ->UseRealTime()
        ->Unit(benchmark::kMillisecond);
}

void compare(const std::string& topic, const std::string& ours,
    const std::string& peer, const std::string& counter)
{
    wanted_ratios.push_back({topic, ours, peer, counter});
}

void ratio_reporter::ReportRuns(const std::vector<Run>& runs)
{
    ConsoleReporter::ReportRuns(runs);
    for (const Run& run : runs)
    {
        if (run.run_type != Run::RT_Iteration || run.iterations == 0
            || run.real_accumulated_time == 0)
            continue;
        auto& figures = m_figures[run.run_name.function_name];
        if (!figures.empty() && figures[""] <= run.GetAdjustedRealTime())
            continue;
        figures[""] = run.GetAdjustedRealTime();
        for (const auto& [name, counter] : run.counters)
            figures[name] = counter;
    }
}

void ratio_reporter::Finalize()
{
    std::ostream& out = GetOutputStream();
    out << std::fixed << std::setprecision(3);
    for (const wanted_ratio& ratio : wanted_ratios)
    {
        double log_sum = 0, highest = 0;
        int count = 0;
        for (const std::string& graph : graphs_of_topic[ratio.topic])
        {
            const double ours = m_figures[name_of(
                ratio.topic, graph, ratio.ours)][ratio.counter];
            const double peer = m_figures[name_of(
                ratio.topic, graph, ratio.peer)][ratio.counter];
            if (ours == 0 || peer == 0)
                continue;
            if (count++ == 0)
                out << '\n'
                    << ratio.topic << ": " << ratio.ours << " / " << ratio.peer
                    << ", "
                    << (ratio.counter.empty() ? "milliseconds" : ratio.counter)
                    << '\n';
            out << "  " << std::left << std::setw(24) << graph << std::right
                << std::setw(12) << ours << std::setw(12) << peer
                << std::setw(10) << ours / peer << '\n';
            log_sum += std::log(ours / peer);
            highest = std::max(highest, ours / peer);
        }
        if (count > 1)
            out << "  geometric mean" << std::setw(44)
                << std::exp(log_sum / count) << "\n  highest" << std::setw(51)
                << highest << '\n';
    }
}

} // namespace core_periphery::benchmarks
