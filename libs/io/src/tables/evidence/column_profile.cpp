// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/evidence/column_profile.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <cmath>
#include <numeric>
#include <unordered_map>

namespace core_periphery::io::detail
{

namespace
{

// Of the values of the column that has fewer, those that ends share.
constexpr share shared_by_ends{3, 10};

// Of the rows, those that may be loops.
constexpr share usual_loops{1, 5};

// Of a column's numbers, the fractions that make it one of measurements.
constexpr share fractions_of_measures{1, 5};

// A number is distinctive above this multiple of the columns' distinct values.
constexpr double small_numbers = 4;

// Of the pairs that two columns form, their values if each echoes the other.
constexpr share values_of_echo{10, 11};

// As 9:30 and 12:30:05 do.
bool starts_like_clock(std::string_view text)
{
    const std::size_t colon = text.find(':');
    return colon <= 2 && text.size() > colon + 2
        && to_integer(text.substr(0, colon))
        && to_integer(text.substr(colon + 1, 2))
        && text.find_first_of("-/") == std::string_view::npos;
}

using value_pairs = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

std::size_t count_distinct(value_pairs pairs)
{
    std::sort(pairs.begin(), pairs.end());
    return static_cast<std::size_t>(
        std::unique(pairs.begin(), pairs.end()) - pairs.begin());
}

bool is_symbol(std::string_view text)
{
    return text.find_first_not_of("<->=|:~") == std::string_view::npos
        || is_one_of(text, {"\xE2\x86\x92", "\xE2\x86\x94"});
}

} // namespace

bool column_overlap::shares_enough() const
{
    return shared != 0 && at_least(shared, shared_by_ends, fewer);
}

bool column_overlap::is_often_equal() const
{
    return more_than(equal, usual_loops, rows + 1);
}

bool column_overlap::is_substantial() const
{
    return shares_enough() && !is_often_equal()
        && (shared > 1 || rows < telling_rows);
}

table_profile::table_profile(
    const table_sample& sample, std::size_t first_row, std::size_t most_columns)
    : m_rows(sample.rows.size() - first_row),
      m_cells(std::min(sample.width, most_columns))
{
    std::unordered_map<std::string_view, std::uint32_t> places;
    for (std::size_t column = 0; column < m_cells.size(); ++column)
    {
        for (std::size_t i = first_row; i < sample.rows.size(); ++i)
        {
            const std::string_view text = sample.rows[i].cell(column);
            const auto [place, is_new] = places.try_emplace(
                text, static_cast<std::uint32_t>(m_values.size()));
            if (is_new)
            {
                const auto number = to_real(text);
                m_values.push_back({text, number, !number && is_missing(text)});
            }
            m_cells[column].push_back(place->second);
        }
        auto& sorted = m_sorted.emplace_back(m_cells[column]);
        std::sort(sorted.begin(), sorted.end());
        m_columns.push_back(describe(column));
    }
}

column_profile table_profile::describe(std::size_t column) const
{
    column_profile profile;
    const auto& sorted = m_sorted[column];
    for (std::size_t i = 0; i < m_rows; ++i)
        profile.distinct += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;

    std::vector<double> numbers;
    std::size_t missing = 0;
    std::size_t symbols = 0;
    std::size_t dates = 0;
    for (const std::uint32_t place : m_cells[column])
    {
        const value& cell = m_values[place];
        missing += cell.missing ? 1 : 0;
        if (cell.number)
            numbers.push_back(*cell.number);
        else if (!cell.text.empty())
        {
            symbols += is_symbol(cell.text) ? 1 : 0;
            dates += is_date(cell.text) || starts_like_clock(cell.text) ? 1 : 0;
        }
    }
    const auto fill = [&](std::size_t count)
    { return count != 0 && at_least(count, nearly_all, m_rows - missing); };
    profile.mostly_empty = more_than(missing, half, m_rows);
    profile.symbols = symbols != 0 && symbols == m_rows;
    profile.dates = fill(dates);
    profile.numeric = fill(numbers.size());
    if (!profile.numeric)
        return profile;

    const auto fractions = std::count_if(numbers.begin(), numbers.end(),
        [](double x) { return x != std::floor(x); });
    profile.fractions = more_than(static_cast<std::size_t>(fractions),
        fractions_of_measures, numbers.size());
    profile.least = *std::min_element(numbers.begin(), numbers.end());
    profile.most = *std::max_element(numbers.begin(), numbers.end());
    const double range = profile.most - profile.least;
    profile.dense = range < 2 * static_cast<double>(profile.distinct);
    profile.rises = range > 0 && std::is_sorted(numbers.begin(), numbers.end());
    std::uint64_t step = 0;
    if (profile.rises && range < 1e18)
        for (const double x : numbers)
            step
                = std::gcd(step, static_cast<std::uint64_t>(x - profile.least));
    profile.ticks = step > 1 && profile.distinct > 2;
    return profile;
}

column_overlap table_profile::overlap(std::size_t a, std::size_t b) const
{
    column_overlap both;
    both.rows = m_rows;
    both.fewer = std::min(m_columns[a].distinct, m_columns[b].distinct);
    both.more = std::max(m_columns[a].distinct, m_columns[b].distinct);
    both.in_order = true;
    for (std::size_t i = 0; i < m_rows; ++i)
    {
        const value& x = m_values[m_cells[a][i]];
        const value& y = m_values[m_cells[b][i]];
        both.equal += &x == &y && !x.missing ? 1 : 0;
        both.in_order
            = both.in_order && x.number && y.number && *x.number < *y.number;
    }

    const auto small
        = small_numbers * static_cast<double>(both.fewer + both.more);
    std::size_t distinctive = 0;
    const auto& others = m_sorted[b];
    for (auto run = m_sorted[a].begin(); run != m_sorted[a].end();)
    {
        const auto run_end = std::upper_bound(run, m_sorted[a].end(), *run);
        const auto [match, match_end]
            = std::equal_range(others.begin(), others.end(), *run);
        if (const value& cell = m_values[*run];
            match != match_end && !cell.missing)
        {
            ++both.shared;
            distinctive += !cell.number || *cell.number > small ? 1 : 0;
            both.equal_by_chance
                += static_cast<double>((run_end - run) * (match_end - match))
                / static_cast<double>(m_rows);
        }
        run = run_end;
    }
    both.distinctive = more_than(distinctive, half, both.shared);
    return both;
}

std::size_t table_profile::distinct_pairs(std::size_t a, std::size_t b) const
{
    const auto [known, is_new] = m_pairs.try_emplace(std::minmax(a, b));
    if (!is_new)
        return known->second;
    value_pairs pairs;
    for (std::size_t i = 0; i < m_rows; ++i)
        pairs.emplace_back(m_cells[a][i], m_cells[b][i]);
    return known->second = count_distinct(std::move(pairs));
}

std::size_t table_profile::distinct_links(std::size_t a, std::size_t b) const
{
    value_pairs pairs;
    for (std::size_t i = 0; i < m_rows; ++i)
        if (m_cells[a][i] != m_cells[b][i])
            pairs.emplace_back(std::minmax(m_cells[a][i], m_cells[b][i]));
    return count_distinct(std::move(pairs));
}

bool table_profile::echoes(std::size_t a, std::size_t b) const
{
    const auto [fewer, more]
        = std::minmax(m_columns[a].distinct, m_columns[b].distinct);
    return a == b
        || (at_least(fewer, half, more)
            && at_least(more, values_of_echo, distinct_pairs(a, b)));
}

} // namespace core_periphery::io::detail
