// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/lists/list_cells.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <set>
#include <unordered_set>
#include <utility>

namespace core_periphery::io::detail
{

namespace
{

// Of the distinct cells, those that hold several labels.
constexpr share several_in_cell{1, 4};

// Of the labels in those cells, the distinct ones. Prose has more.
constexpr share distinct_in_lists{4, 5};

// `Lee, Ann` has one length, and `Paris` and `Paris, Texas` have two.
constexpr std::size_t fewest_list_lengths = 3;

// The parts of prose are longer, on average.
constexpr std::size_t most_bytes_of_listed_label = 30;

bool is_bracketed(std::string_view cell)
{
    const std::size_t kind = cell.size() < 2
        ? std::string_view::npos
        : std::string_view("[({").find(cell.front());
    return kind != std::string_view::npos && cell.back() == "])}"[kind];
}

std::string_view take_list_item(std::string_view& rest, char mark)
{
    rest = trim(rest);
    const bool opens = starts_with(rest, "'") || starts_with(rest, "\"");
    const std::size_t close
        = opens ? rest.find(rest[0], 1) : std::string_view::npos;
    const bool quoted = close != std::string_view::npos
        && (close + 1 == rest.size() || rest[close + 1] == mark);
    const std::size_t end
        = quoted ? close + 1 : std::min(rest.find(mark), rest.size());
    const std::string_view item
        = quoted ? rest.substr(1, close - 1) : rest.substr(0, end);
    rest.remove_prefix(std::min(end + 1, rest.size()));
    return trim(item);
}

using cell_set = std::unordered_set<std::string_view>;

cell_set cells_of(const sampled_table& table, std::size_t column)
{
    cell_set cells;
    for (std::size_t r = table.header.first_edge; r < table.sample.rows.size();
         ++r)
        cells.insert(table.sample.rows[r].cell(column));
    cells.erase("");
    return cells;
}

char list_mark_in(const cell_set& cells)
{
    const auto any = [&](const auto& holds)
    { return std::any_of(cells.begin(), cells.end(), holds); };
    for (const char mark : {';', '|', ','})
        if (any(
                [&](std::string_view cell) {
                    return contains(cell, {&mark, 1});
                }))
            return mark;
    // A blank is more often part of a name.
    return any([](std::string_view cell)
               { return !is_bracketed(cell) && !to_real(take_word(cell)); })
        ? ';'
        : ' ';
}

// Whether labels, taken two by two, come both first and second.
bool are_linked_pairs(const std::vector<std::string_view>& labels)
{
    cell_set sides[2];
    for (std::size_t i = 0; i < labels.size(); ++i)
        sides[i % 2].insert(labels[i]);
    const auto shared = static_cast<std::size_t>(
        std::count_if(sides[0].begin(), sides[0].end(),
            [&](std::string_view label) { return sides[1].count(label); }));
    return shared >= telling_rows && at_least(shared, half, sides[0].size());
}

std::optional<list_column> as_list_column(
    const sampled_table& table, std::size_t column)
{
    const cell_set cells = cells_of(table, column);
    const char mark = list_mark_in(cells);
    std::vector<std::string_view> labels;
    std::set<std::size_t> lengths;
    std::size_t several = 0;
    std::size_t bytes = 0;
    for (const std::string_view cell : cells)
    {
        const std::size_t before = labels.size();
        split_list(cell, mark, labels);
        lengths.insert(labels.size() - before);
        bytes += cell.size();
        several += labels.size() > before + 1 ? 1 : 0;
    }
    if (several < 2 || less_than(several, several_in_cell, cells.size())
        || bytes > most_bytes_of_listed_label * labels.size())
        return std::nullopt;

    const cell_set distinct(labels.begin(), labels.end());
    for (std::size_t other = 0; other < table.profile.columns(); ++other)
    {
        const cell_set heads
            = other == column ? cell_set() : cells_of(table, other);
        const auto known = static_cast<std::size_t>(
            std::count_if(distinct.begin(), distinct.end(),
                [&](std::string_view label) { return heads.count(label); }));
        if (known > 2 && at_least(known, half, distinct.size())
            && at_least(known, half, heads.size()))
            return list_column{column, other};
    }
    if (lengths == std::set<std::size_t>{2} && are_linked_pairs(labels))
        return list_column{column, std::nullopt};
    const bool bracketed = starts_with(*cells.begin(), "[")
        && std::all_of(cells.begin(), cells.end(), is_bracketed);
    if (lengths.size() >= fewest_list_lengths
        && (bracketed || mark != ','
            || at_most(distinct.size(), distinct_in_lists, labels.size())))
        return list_column{column, std::nullopt};
    return std::nullopt;
}

} // namespace

void split_list(
    std::string_view cell, char mark, std::vector<std::string_view>& to)
{
    if (mark != 0 && is_bracketed(cell))
        cell = cell.substr(1, cell.size() - 2);
    while (!cell.empty())
        if (const std::string_view label
            = mark == 0 ? std::exchange(cell, {}) : take_list_item(cell, mark);
            !label.empty())
            to.push_back(label);
}

char list_mark_of(const sampled_table& table, std::size_t column)
{
    return list_mark_in(cells_of(table, column));
}

std::vector<list_column> find_list_columns(const sampled_table& table)
{
    std::vector<list_column> found;
    for (std::size_t i = 0; i < table.profile.columns(); ++i)
        if (!table.profile[i].numeric && !table.profile[i].dates)
            if (const auto lists = as_list_column(table, i))
                found.push_back(*lists);
    return found;
}

} // namespace core_periphery::io::detail
