// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the first columns of a sample hold, and what two of them share.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_EVIDENCE_COLUMN_PROFILE_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_EVIDENCE_COLUMN_PROFILE_HPP

#include "tables/evidence/share.hpp"
#include "tables/rows/table_sample.hpp"

#include <map>
#include <optional>

namespace core_periphery::io::detail
{

// Fewer rows than this show no pattern.
constexpr std::size_t telling_rows = 5;

struct column_profile
{
    std::size_t distinct = 0;
    bool mostly_empty = false;
    bool symbols = false; // no letter or digit, as in ->
    bool dates = false; // as 2020-01-31 or 12:30
    bool numeric = false;

    // Of numbers.
    bool fractions = false;
    bool rises = false; // never falls, and is not constant
    bool ticks = false; // rises by multiples of one step above 1
    bool dense = false; // takes most whole numbers in its range, as ids do
    double least = 0;
    double most = 0;
};

struct column_overlap
{
    std::size_t rows = 0;
    std::size_t fewer = 0; // distinct values of the column that has fewer
    std::size_t more = 0;
    std::size_t shared = 0; // values that are in both

    std::size_t equal = 0; // rows in which the two cells are
    double equal_by_chance = 0; // were the columns independent
    bool in_order = false; // whether the first is always the smaller number

    // Whether the shared values are text or large numbers. Any two columns of
    // small numbers share some.
    bool distinctive = false;

    // Whether the columns have much of their values in common.
    bool shares_enough() const;

    // Whether the cells of a row are equal, as the ends' classes often are.
    bool is_often_equal() const;

    // Whether they share labels as ends do.
    bool is_substantial() const;
};

class table_profile
{
public:
    // Of the rows from `first_row` on. The sample must outlast it.
    table_profile(const table_sample& sample, std::size_t first_row,
        std::size_t most_columns);

    std::size_t rows() const { return m_rows; }
    std::size_t columns() const { return m_columns.size(); }
    const column_profile& operator[](std::size_t i) const
    {
        return m_columns[i];
    }

    column_overlap overlap(std::size_t a, std::size_t b) const;

    std::size_t distinct_pairs(std::size_t a, std::size_t b) const;

    // Where a pair is its own reverse, and equal cells are none.
    std::size_t distinct_links(std::size_t a, std::size_t b) const;

    // Whether two columns say the same in other words, as ids and names do.
    bool echoes(std::size_t a, std::size_t b) const;

private:
    struct value
    {
        std::string_view text;
        std::optional<double> number;
        bool missing = false;
    };

    column_profile describe(std::size_t column) const;

    std::size_t m_rows;
    std::vector<value> m_values;
    std::vector<column_profile> m_columns;

    // By column: each row's place in m_values, and the same sorted.
    std::vector<std::vector<std::uint32_t>> m_cells;
    std::vector<std::vector<std::uint32_t>> m_sorted;

    // What distinct_pairs has counted, as many checks ask for the same.
    mutable std::map<std::pair<std::size_t, std::size_t>, std::size_t> m_pairs;
};

} // namespace core_periphery::io::detail

#endif
