// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/columns/column_roles.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/evidence/column_names.hpp"

namespace core_periphery::io::detail
{

namespace
{

// Hands out each column once.
class column_chooser
{
public:
    column_chooser(const sampled_table& table, std::size_t count)
        : m_table(table), m_taken(count)
    {
    }

    std::optional<std::size_t> asked(const std::string& text, const char* flag)
    {
        if (text.empty())
            return std::nullopt;
        auto column = first(
            [&](std::size_t i) { return equal_ignoring_case(name(i), text); });
        if (!column)
            column = first(
                [&](std::size_t i) { return to_integer(text) == i + 1; });
        if (!column
            && (text != no_weights
                || !is_one_of(flag, {"--weight-column", "--layer-column"})))
            fail_at(0, flag, " ", excerpt(text),
                " matches no column that is free; there are ", m_taken.size(),
                ": ", free_columns());
        return column;
    }

    // Source beats Sender, and Source beats Source Name.
    std::optional<std::size_t> named(column_role role, std::string_view usual)
    {
        if (auto column = first([&](std::size_t i)
                { return equal_ignoring_case(name(i), usual); }))
            return column;
        return first([&](std::size_t i) { return role_of(name(i)) == role; });
    }

    // Passes over a first column of row numbers.
    std::optional<std::size_t> next(std::optional<bool> row_names)
    {
        const bool pass = row_names.value_or(!m_table.header.names.empty()
            && m_taken.size() > 2
            && is_one_of(lower(name(0)), {"", "id", "index", "unnamed: 0"}));
        return first([&](std::size_t i) { return i != 0 || !pass; });
    }

    // Passes over a time, a row number or a relation before the last end.
    std::optional<std::size_t> next_weight(std::size_t last_end)
    {
        const bool row_numbers
            = !m_table.header.names.empty() && names_row_number(name(0));
        return first(
            [&](std::size_t i)
            {
                return i > last_end
                    || !(m_table.is_no_weight(i) || (i == 0 && row_numbers));
            });
    }

    std::string free_columns() const
    {
        std::string list;
        for (std::size_t i = 0; i < m_taken.size() && list.size() < 200; ++i)
            if (!m_taken[i])
                list += (list.empty() ? "" : ", ") + m_table.shown(i);
        return list;
    }

private:
    std::string_view name(std::size_t column) const
    {
        return m_table.header.name(column);
    }

    template <class Predicate>
    std::optional<std::size_t> first(Predicate matches)
    {
        for (std::size_t i = 0; i < m_taken.size(); ++i)
            if (!m_taken[i] && matches(i))
            {
                m_taken[i] = true;
                return i;
            }
        return std::nullopt;
    }

    const sampled_table& m_table;
    std::vector<bool> m_taken;
};

} // namespace

std::string assign_roles(const sampled_table& table,
    const read_options& options, edge_columns& columns)
{
    column_chooser chooser(table, columns.least);
    if (!columns.attributes)
        columns.time = chooser.asked(options.time_column, "--time-column");
    auto source = chooser.asked(options.source_column, "--source-column");
    auto target = chooser.asked(options.target_column, "--target-column");
    const auto complete = [&](std::optional<std::size_t>& column,
                              column_role role, const char* usual)
    {
        if (!column)
            column = chooser.named(role, usual);
    };
    if (!columns.attributes)
    {
        columns.weight
            = chooser.asked(options.weight_column, "--weight-column");
        columns.layer = chooser.asked(options.layer_column, "--layer-column");
        columns.target_layer = chooser.asked(
            options.target_layer_column, "--target-layer-column");
    }
    const bool seek_weight
        = options.weight_column.empty() && !columns.attributes;
    complete(source, column_role::source, "source");
    complete(target, column_role::target, "target");
    if (seek_weight)
        complete(columns.weight, column_role::weight, "weight");
    if (options.layer_column.empty())
        complete(columns.layer, column_role::layer, "layer");
    if (options.multiplex && !columns.layer && !columns.attributes)
        columns.layer = chooser.next(options.row_names);
    if (columns.target_layer && !columns.layer)
        fail_at(0,
            "--target-layer-column needs --layer-column for the source's "
            "layer");
    for (auto* end : {&source, &target})
        if (!*end && !(*end = chooser.next(options.row_names)))
            fail_at(columns.first_line, "there are too few columns for ",
                columns.layer ? "a layer, " : "", "a source and a target");
    columns.source = *source;
    columns.target = *target;
    if (seek_weight && !columns.weight
        && (options.weights || options.multiplex || columns.claims.weighted
            || columns.claims.dynamic))
        columns.weight = chooser.next_weight(std::max(*source, *target));
    return chooser.free_columns();
}

} // namespace core_periphery::io::detail
