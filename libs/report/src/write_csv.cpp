// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "phrases.hpp"

#include <core_periphery/analysis/vertex_findings.hpp>
#include <core_periphery/report/escape.hpp>

#include <algorithm>
#include <ostream>

namespace core_periphery::report
{

void write_csv(std::ostream& out, const full_findings& found)
{
    if (found.whole.over_time)
        return write_window_csv(out, found);
    const auto columns = vertex_columns(found);
    out << "label";
    for (const analysis::vertex_column& column : columns)
        out << ',' << column.name;
    out << '\n';
    // Rank order visits the vertices at random. Fetching a block of them column
    // by column lets the cache misses overlap.
    constexpr std::size_t block = 256;
    const auto& order = found.vertices.by_rank;
    std::vector<std::string> labels(block);
    std::vector<double> values(block * columns.size());
    std::vector<char> numbers(columns.size() * (longest_number + 1) + 1);
    std::string rows;
    for (std::size_t first = 0; first < order.size(); first += block)
    {
        const std::size_t count = std::min(block, order.size() - first);
        for (std::size_t i = 0; i < count; ++i)
            labels[i] = found.graph.label(order[first + i]);
        for (std::size_t c = 0; c < columns.size(); ++c)
            for (std::size_t i = 0; i < count; ++i)
                values[c * block + i] = columns[c].value(order[first + i]);
        rows.clear();
        for (std::size_t i = 0; i < count; ++i)
        {
            char* end = numbers.data();
            for (std::size_t c = 0; c < columns.size(); ++c)
            {
                *end++ = ',';
                end = write_exactly(end, values[c * block + i]);
            }
            *end++ = '\n';
            rows += for_csv(labels[i]);
            rows.append(
                numbers.data(), static_cast<std::size_t>(end - numbers.data()));
        }
        out << rows;
    }
}

} // namespace core_periphery::report
