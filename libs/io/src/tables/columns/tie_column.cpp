// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/columns/tie_column.hpp"

#include "support/numbers.hpp"

namespace core_periphery::io::detail
{

namespace
{

// The shares of all pairs from which a table may list them all, and does.
constexpr double most_pairs = 0.75;
constexpr double all_pairs = 0.95;
constexpr std::size_t fewest_vertices_of_pairs = 4;

// Of the rows, the pairs that come once.
constexpr share unrepeated_pairs{10, 11};

// Of a column of counts, the zeros from which they mark missing edges.
constexpr share telling_zeros{1, 5};

// So many cells of text make a column one of text.
constexpr std::size_t telling_texts = 3;

// The share of the pairs that could have a row, and have one. The first rows of
// a longer table are complete but for the last value of its slower column.
double share_of_pairs(const sampled_table& table, const edge_columns& columns)
{
    const table_profile& profile = table.profile;
    const column_overlap both = profile.overlap(columns.source, columns.target);
    const std::size_t vertices = both.fewer + both.more - both.shared;
    const std::size_t done = both.fewer - (table.sample.whole ? 0 : 1);
    if (vertices < fewest_vertices_of_pairs
        || done < (table.sample.whole ? 2 : 3))
        return 0;
    const auto of = [](std::size_t listed, std::size_t pairs)
    { return static_cast<double>(listed) / static_cast<double>(pairs); };
    const std::size_t led = table.sample.whole ? vertices : done;
    return std::max(of(profile.distinct_pairs(columns.source, columns.target),
                        done * both.more),
        of(profile.distinct_links(columns.source, columns.target),
            led * (vertices - led) + led * (led - 1) / 2));
}

} // namespace

std::vector<candidate> tie_readings(const sampled_table& table,
    const edge_columns& columns, const read_options& options)
{
    std::vector<candidate> readings;
    if (columns.weight || !options.weight_column.empty() || columns.attributes
        || columns.claims.konect)
        return readings;
    const auto& rows = table.sample.rows;
    const std::size_t count = std::min(table.profile.columns(), columns.least);
    for (std::size_t i = 0; i < count; ++i)
    {
        if (!is_unused(columns, i))
            continue;
        std::size_t zeros = 0;
        bool bits = true;
        std::size_t texts = 0;
        for (std::size_t r = table.header.first_edge;
             r < rows.size() && texts < telling_texts; ++r)
        {
            const auto value = to_value(rows[r].cell(i));
            texts += is_entry(rows[r].cell(i)) ? 0 : 1;
            bits = bits && (!value || *value == 0 || *value == 1);
            zeros += value == 0.0
                && rows[r].cell(columns.source) != rows[r].cell(columns.target);
        }
        // A row number or a time may start at 0.
        if (texts >= std::min(zeros, telling_texts)
            || (!bits && table.is_no_weight(i)))
            continue;
        const std::string name = "column " + table.shown(i);
        candidate& ties = readings.emplace_back(
            "only the rows without 0 in " + name + " as edges", options);
        ties.options.weight_column = table.option_for(i);
        ties.add(signs::marks_ties,
            bits
                || (at_least(zeros, telling_zeros, table.profile.rows())
                    && table.profile[i].least >= 0),
            name);
    }
    return readings;
}

read_options weigh_ties(const sampled_table& table, const edge_columns& columns,
    const read_options& options, const read_options& asked, remarks& said)
{
    // Flags for the ends are no part of the offer: the evidence gives them
    // again.
    std::vector<candidate> readings = tie_readings(table, columns, asked);
    if (readings.empty()
        || std::max(columns.source, columns.target) >= table.profile.columns())
        return options;
    const double listed = share_of_pairs(table, columns);
    if (listed < most_pairs)
        return options;
    // A log of events among a few people also comes to hold every pair.
    const bool once
        = at_least(table.profile.distinct_pairs(columns.source, columns.target),
            unrepeated_pairs, table.profile.rows());
    for (candidate& ties : readings)
        ties.add(signs::lists_all_pairs, once && listed >= all_pairs);
    candidate& every
        = *readings.emplace(readings.begin(), "every row as an edge", asked);
    every.options.weight_column = no_weights;
    every.add(signs::customary);
    read_options chosen = options;
    if (const std::size_t ties = weigh(readings, asked, said))
        chosen.weight_column = readings[ties].options.weight_column;
    return chosen;
}

} // namespace core_periphery::io::detail
