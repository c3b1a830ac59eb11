// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/columns/end_columns.hpp"

#include "support/failure.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/evidence/column_names.hpp"

namespace core_periphery::io::detail
{

namespace
{

// Beside the ends' labels, layers are few; or else so many edges stay in one.
constexpr share edges_within_layers{1, 4};

// A column of ratings has no more values.
constexpr std::size_t most_ratings = 12;

// Of the rows of a multiplex, those that may be loops.
constexpr share loops_in_layers{1, 50};

// Of the rows, those in which a measurement is one of its own.
constexpr share distinct_measurements{9, 10};

// Ends agree in a row less than this share as often as by chance, which tells
// once chance would give so many loops.
constexpr double seldom_of_chance = 0.2;
constexpr double telling_agreements = 5;

// Numbers are shared widely if they are this share of the larger column's.
constexpr share widely_shared{1, 4};

// Fewer shared labels, or rows in order, come about by chance.
constexpr std::size_t some_labels = 3;
constexpr std::size_t many_labels = 8;

constexpr int most_columns_passed_over = 3;

// Two columns as the ends, and all that speaks for and against them.
class end_pair
{
public:
    end_pair(const sampled_table& table, std::size_t source, std::size_t target,
        bool customary)
        : m_table(table),
          m_profile(table.profile),
          m_source(source),
          m_target(target),
          m_customary(customary),
          m_both(m_profile.overlap(source, target))
    {
    }

    candidate weighed(const read_options& options) const
    {
        const std::string title = concat("columns ", m_table.shown(m_source),
            " and ", m_table.shown(m_target));
        candidate ends(title + " as the ends", options);
        ends.options.source_column = m_table.option_for(m_source);
        ends.options.target_column = m_table.option_for(m_target);
        ends.add(signs::customary, m_customary);
        ends.add(signs::both_text,
            !m_profile[m_source].numeric && !m_profile[m_target].numeric);
        ends.add(signs::source_last, m_source > m_target && !is_named());
        if (is_named())
            ends.add(signs::named_ends, true, title);
        else
            ends.add(signs::twin_names,
                are_twins(m_table.header.names, m_source, m_target), title);
        if (may_share())
            add_sharing(ends, title);
        // The first rows of one layer may well have few targets.
        for (const std::size_t end : {m_source, m_target})
            ends.add(fault(end),
                fault(end).points < signs::few_values.points
                    || !is_after_layer(),
                "column " + m_table.shown(end));
        add_position(ends, title);
        return ends;
    }

    // As in `node layer node layer [weight]`.
    bool is_before_layers() const
    {
        if (m_source != 0 || m_target != 2 || m_profile.columns() < 4)
            return false;
        const auto names_layer = [&](std::size_t i)
        { return contains(lower(m_table.header.name(i)), "layer"); };
        if (m_table.header.row != nullptr || m_profile.columns() > 5)
            return names_layer(1) && names_layer(3);
        const column_overlap layers = m_profile.overlap(1, 3);
        const std::size_t rows = m_profile.rows();
        const bool far_fewer_than_ends
            = less_than(layers.more, half, m_both.more);
        const bool mostly_within = more_than(layers.equal, half, rows);
        const bool fewer_and_often_within = layers.more < m_both.more
            && at_least(layers.equal, edges_within_layers, rows);
        const bool few = at_most(layers.more, half, rows)
            && (far_fewer_than_ends || mostly_within || fewer_and_often_within);
        return rows > 2 && at_least(layers.shared, half, layers.more)
            && (few || layers.equal == rows);
    }

    // As in `layer source target weight`.
    bool is_after_layer() const
    {
        if (m_source != 1 || m_target != 2 || m_profile.columns() != 4
            || !m_table.header.names.empty())
            return false;
        const column_profile& layer = m_profile[0];
        const bool ratings = m_profile[2].distinct <= most_ratings
            && less_than(m_profile[2].distinct, half, m_profile[1].distinct);
        return layer.numeric && layer.dense && layer.least <= 1
            && at_most(layer.distinct, half, m_profile.rows())
            && layer.distinct < m_both.more && m_profile[3].numeric
            && !is_sized_like_times(m_profile[3]) && !m_profile[3].ticks
            && !ratings && may_share() && m_both.shared != 0
            && (is_seldom_equal()
                || at_most(m_both.equal, loops_in_layers, m_both.rows));
    }

    bool shares_labels() const
    {
        return may_share() && m_both.is_substantial();
    }

    // Whether an end is a column of measurements, each of its own.
    std::optional<std::size_t> impossible_end() const
    {
        for (const std::size_t end : {m_source, m_target})
            if (m_profile[end].fractions && m_profile.rows() >= telling_rows
                && at_least(m_profile[end].distinct, distinct_measurements,
                    m_profile.rows())
                && m_both.shared == 0 && !is_named())
                return end;
        return std::nullopt;
    }

private:
    // Ids such as 0704.0001 look like fractions, but only ends are shared.
    bool has_fractions_for_ids() const
    {
        return m_customary && m_profile[m_source].fractions
            && m_profile[m_target].fractions && m_both.is_substantial();
    }

    bool may_share() const
    {
        const auto holds_labels = [&](std::size_t i)
        {
            return !holds_times(m_table, i) && !numbers_rows(m_table, i)
                && (!holds_measures(m_table, i) || has_fractions_for_ids());
        };
        return holds_labels(m_source) && holds_labels(m_target);
    }

    sign fault(std::size_t end) const
    {
        if (has_fractions_for_ids())
            return no_sign;
        // A star has one source, and so has the start of a sorted list.
        if (m_customary && end == m_source && m_profile[end].distinct == 1
            && m_profile.rows() >= telling_rows
            && (is_named() || m_source < m_target))
            return signs::few_sources;
        return fault_of(
            m_table, end, m_source + m_target - end, m_both.shares_enough());
    }

    // `from` and `to` may be years, and `source` a database.
    bool is_named() const
    {
        const std::size_t sources = m_profile[m_source].distinct;
        return role_of(m_table.header.name(m_source)) == column_role::source
            && role_of(m_table.header.name(m_target)) == column_role::target
            && !holds_times(m_table, m_source)
            && !holds_times(m_table, m_target)
            && (m_source + 1 == m_target || m_both.shared != 0
                || more_than(sources, half, m_profile.rows())
                || more_than(sources, half, m_profile[m_target].distinct));
    }

    bool is_seldom_equal() const
    {
        return static_cast<double>(m_both.equal)
            <= seldom_of_chance * m_both.equal_by_chance;
    }

    // Of a large network, whose first rows may share no label.
    bool has_one_range() const
    {
        const column_profile& a = m_profile[m_source];
        const column_profile& b = m_profile[m_target];
        const double common
            = std::min(a.most, b.most) - std::max(a.least, b.least);
        const double all
            = std::max(a.most, b.most) - std::min(a.least, b.least);
        return !m_table.sample.whole && a.numeric && b.numeric
            && 2 * common > all;
    }

    void add_sharing(candidate& ends, const std::string& title) const
    {
        const column_overlap& both = m_both;
        if (both.shared == 0)
            return ends.add(signs::same_range, has_one_range(), title);
        // Attributes of the two ends, as their classes, are often equal.
        if (both.is_often_equal() && !m_customary)
            return;
        const bool text = !m_profile[m_source].numeric;
        // A column that counts the rows shares with any small numbers.
        const bool counts = fault(m_source).points == signs::counts_rows.points
            && m_profile[m_source].distinct == both.rows && !text;
        const bool wide = both.is_substantial() && !counts
            && (text || at_least(both.shared, widely_shared, both.more)
                || (m_profile[m_source].rises && both.shared >= many_labels));
        if (wide && both.distinctive)
            ends.add(signs::share_labels, true, title);
        else if (wide && is_seldom_equal() && both.rows >= some_labels)
            ends.add(signs::share_numbers, true, title);
        else if (text && both.shared >= some_labels)
            ends.add(signs::share_some_labels, true, title);
        else if (text || is_seldom_equal()
            || (m_customary && both.fewer > some_labels))
            ends.add(signs::share_some_numbers, true, title);
        if (counts)
            return;
        ends.add(signs::share_most,
            both.shared >= many_labels
                && at_least(both.shared, half, both.more),
            title);
        ends.add(signs::seldom_equal,
            both.equal_by_chance >= telling_agreements && is_seldom_equal(),
            title);
        ends.add(signs::in_order,
            wide && both.in_order && both.rows >= many_labels, title);
    }

    void add_position(candidate& ends, const std::string& title) const
    {
        if (is_before_layers())
            return ends.add(signs::before_layers, true, title);
        if (is_after_layer())
            return ends.add(signs::after_layer, true, title);
        if (is_named())
            return;
        const std::size_t larger
            = m_profile[m_source].distinct < m_profile[m_target].distinct
            ? m_target
            : m_source;
        int passed = 0;
        for (std::size_t i = 0; i < std::max(m_source, m_target); ++i)
            if (i != m_source && i != m_target
                && passed < most_columns_passed_over
                && fault_of(m_table, i, larger, false).points == 0)
            {
                ends.add(signs::passed_over);
                ++passed;
            }
        const std::size_t between = m_source + 1;
        ends.add(signs::round_relation,
            m_target == between + 1 && !m_profile[between].numeric
                && m_profile[m_source].numeric == m_profile[m_target].numeric
                && m_profile.rows() >= telling_rows
                && at_most(m_profile[between].distinct, half, m_both.more)
                && m_profile[between].distinct < m_profile[m_target].distinct,
            title);
    }

    const sampled_table& m_table;
    const table_profile& m_profile;
    std::size_t m_source;
    std::size_t m_target;
    bool m_customary;
    column_overlap m_both;
};

candidate rival_reading(const end_pair& pair, const sampled_table& table,
    const read_options& options)
{
    candidate rival = pair.weighed(options);
    if (!options.layer_column.empty() || !options.target_layer_column.empty())
        return rival;
    if (pair.is_before_layers() && options.time_column.empty())
    {
        rival.title = "rows of `node layer node layer`";
        rival.options.layer_column = table.option_for(1);
        rival.options.target_layer_column = table.option_for(3);
    }
    else if (pair.is_after_layer())
    {
        rival.title = "rows of `layer source target weight`";
        rival.options = options;
        rival.options.multiplex = true;
    }
    return rival;
}

} // namespace

read_options weigh_ends(const sampled_table& table, const edge_columns& columns,
    const read_options& options, remarks& said)
{
    const table_profile& profile = table.profile;
    const std::size_t count = std::min(profile.columns(), columns.least);
    if (std::max(columns.source, columns.target) >= count
        || profile.rows() == 0)
        return options;
    const end_pair customary(table, columns.source, columns.target, true);
    std::vector<candidate> readings{customary.weighed(options)};

    // The pairs that share labels. One that only echoes them is no rival.
    std::vector<std::pair<std::size_t, std::size_t>> sharing;
    if (customary.shares_labels())
        sharing.emplace_back(std::minmax(columns.source, columns.target));
    const bool alike
        = profile[columns.source].numeric == profile[columns.target].numeric;
    for (std::size_t b = 1; b < count; ++b)
        for (std::size_t a = options.row_names == true ? 1 : 0; a < b; ++a)
        {
            if (std::minmax(columns.source, columns.target)
                == std::minmax(a, b))
                continue;
            const end_pair pair(table, a, b, false);
            if (options.multiplex
                    ? count != 5 || !pair.is_before_layers()
                    : !is_spare(columns, a) || !is_spare(columns, b))
                continue;
            candidate rival = rival_reading(pair, table, options);
            rival.add(signs::unlike_kinds,
                alike && profile[a].numeric != profile[b].numeric);
            if (rival.points < 0
                || std::any_of(sharing.begin(), sharing.end(),
                    [&](const auto& earlier)
                    {
                        return pair.shares_labels() && earlier.first != a
                            && earlier.second != b
                            && profile.echoes(earlier.first, a)
                            && profile.echoes(earlier.second, b);
                    }))
                continue;
            if (pair.shares_labels())
                sharing.emplace_back(a, b);
            readings.push_back(std::move(rival));
        }

    if (const std::size_t chosen = weigh(readings, options, said))
        return readings[chosen].options;
    if (const auto end = customary.impossible_end();
        end && options.format != file_format::edge_list)
        fail_at(table.sample.rows[table.header.first_edge].line,
            "no two columns hold the ends of edges: column ", table.shown(*end),
            " holds measurements, as in ",
            table.sample.rows[table.header.first_edge].shown(),
            "; if they are labels, use --format edgelist");

    return options;
}

} // namespace core_periphery::io::detail
