// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/check/check_ends.hpp"

#include "tables/check/other_readings.hpp"
#include "tables/evidence/column_names.hpp"

namespace core_periphery::io::detail
{

namespace
{

// Rows collapse where they give so few pairs, among so few vertices.
constexpr share collapsed_pairs{1, 4};
constexpr std::size_t few_vertices = 10;

// Among any number of vertices, if nothing speaks for the ends.
constexpr share far_collapsed_pairs{1, 10};

constexpr std::size_t wide_columns = 5;

// Ends of one kind share this many labels, and make so few loops.
constexpr std::size_t many_shared = 8;
constexpr share few_loops{1, 50};

// A column serves as well as an end if it has so many values, by themselves and
// of the end's, and tells so many of the pairs apart. Free text has more
// values.
constexpr std::size_t fewest_rival_values = 4;
constexpr share rival_values{1, 3};
constexpr share rival_pairs{3, 4};
constexpr share free_text_values{9, 10};

// The edges whose two ends both have other neighbours too.
std::uint64_t count_inner_edges(const table_result& result)
{
    constexpr vertex_id none = ~vertex_id(0);
    constexpr vertex_id several = none - 1;
    std::vector<vertex_id> neighbour(result.vertices, none);
    const auto meet = [&](vertex_id u, vertex_id v)
    { neighbour[u] = neighbour[u] == none || neighbour[u] == v ? v : several; };
    for (const layer& each : *result.layers)
        for (const auto& [u, v] : each.edges)
        {
            meet(u, v);
            meet(v, u);
        }
    std::uint64_t inner = 0;
    for (const layer& each : *result.layers)
        for (const auto& [u, v] : each.edges)
            inner += neighbour[u] == several && neighbour[v] == several ? 1 : 0;
    return inner;
}

// What is absurd about the ends of an edge table.
class ends_check
{
public:
    ends_check(const sampled_table& table, const edge_columns& columns,
        const table_result& result)
        : m_table(table),
          m_profile(table.profile),
          m_columns(columns),
          m_result(result),
          m_ends(table, columns.source, columns.target),
          m_both(m_profile.overlap(columns.source, columns.target))
    {
    }

    // The first fault, in words. Empty if there is none.
    std::string fault(bool may_be_other_layout)
    {
        if (is_matching(m_result))
            return "no end occurs twice";
        if (may_be_other_layout && leaves_most_unused())
            return concat("that leaves most of the table's ",
                m_table.sample.width, " columns unused");
        if (const auto column = may_be_other_layout ? lists() : std::nullopt)
            return concat(
                "column ", m_table.shown(*column), " holds lists of labels");
        if (const auto end = end_without_labels())
            return concat("column ", m_table.shown(*end), " ",
                fault_of(m_table, *end, m_columns.source, false).text);
        if (const auto column = m_ends.named ? std::nullopt : more_labels())
            return concat(
                "column ", m_table.shown(*column), " holds their labels too");
        if (m_profile.rows() < fewest_rows_checked)
            return "";
        if (collapses())
            return concat(m_table.sample.whole ? "its " : "its first ",
                m_profile.rows(), " rows then give only ",
                counted(m_ends.distinct, "pair"));
        if (is_stars())
            return "the graph is then only separate stars, as if one column "
                   "described the other";
        if (const auto rival = equal_rival())
            return concat("they are not named source and target, and columns ",
                m_table.shown(rival->first), " and ",
                m_table.shown(rival->second), " would serve as well");
        return "";
    }

    const std::vector<column_pair>& rivals()
    {
        if (!m_rivals)
            m_rivals = other_pairs(m_table, m_columns);
        return *m_rivals;
    }

    bool is_labelled(const column_pair& pair) const
    {
        return holds_labels(m_table, pair.first)
            && holds_labels(m_table, pair.second);
    }

private:
    bool share_most(std::size_t a, std::size_t b) const
    {
        const column_overlap both = m_profile.overlap(a, b);
        return both.shared >= many_shared
            && at_least(both.shared, half, both.more)
            && at_most(both.equal, few_loops, both.rows);
    }

    bool leaves_most_unused() const
    {
        const std::size_t source = m_columns.source;
        const std::size_t target = m_columns.target;
        const std::size_t next = std::max(source, target) + 1;
        if (m_table.sample.width < wide_columns || m_ends.named
            || m_columns.layer || next >= m_profile.columns()
            || (holds_labels(m_table, source) && holds_labels(m_table, target)))
            return false;
        // Ends share their labels with each other, and not with the next
        // column.
        const bool alike = share_most(source, target)
            || (m_both.distinctive && m_ends.share_labels)
            || (!m_table.sample.whole
                && (m_profile[source].rises || m_profile[target].rises));
        return !alike || share_most(target, next);
    }

    // A column of lists that is an end, or that lists the labels of one.
    std::optional<std::size_t> lists() const
    {
        const auto is_end = [&](std::optional<std::size_t> column)
        { return column == m_columns.source || column == m_columns.target; };
        if (m_ends.share_labels && at_least(m_both.shared, half, m_both.more))
            return std::nullopt;
        for (const auto& [column, heads] : find_list_columns(m_table))
            if (is_end(column) || (heads && !m_ends.named))
                return column;
        return std::nullopt;
    }

    // One of times, measurements or the like. Ids such as 0704.0001 look like
    // these, but are shared.
    std::optional<std::size_t> end_without_labels() const
    {
        for (const std::size_t end : {m_columns.source, m_columns.target})
            if (!m_ends.share_labels
                && !names_source_and_target(m_table.header.names)
                && fault_of(m_table, end, m_columns.source, false).points
                    <= signs::measures.points)
                return end;
        return std::nullopt;
    }

    // An unused column that has the same labels as an end. One column of
    // numbers may do so by chance, but not the two after the ends.
    std::optional<std::size_t> more_labels() const
    {
        const std::size_t next
            = std::max(m_columns.source, m_columns.target) + 1;
        if (next + 1 < m_profile.columns() && share_most(m_columns.source, next)
            && share_most(m_columns.source, next + 1))
            return next;
        for (std::size_t i = 0; i < m_profile.columns(); ++i)
        {
            if (!is_unused(m_columns, i) || m_profile[i].numeric
                || m_profile[i].mostly_empty || m_profile[i].dates)
                continue;
            for (const std::size_t end : {m_columns.source, m_columns.target})
                if (m_profile.overlap(end, i).is_substantial())
                    return i;
        }
        return std::nullopt;
    }

    bool collapses()
    {
        const std::size_t rows = m_profile.rows();
        if (more_than(m_ends.distinct, collapsed_pairs, rows))
            return false;
        if (m_result.vertices <= few_vertices && !m_ends.share_labels)
            return true;
        if (!m_ends.named && !m_ends.share_labels && m_columns.least > 2
            && at_most(m_ends.distinct, far_collapsed_pairs, rows))
            return true;
        // A log of contacts also repeats its pairs, but has no finer ones.
        return std::any_of(rivals().begin(), rivals().end(),
            [&](const column_pair& rival)
            {
                return rival.share_labels && (rival.named || is_labelled(rival))
                    && at_most(
                        m_ends.distinct, collapsed_pairs, rival.distinct);
            });
    }

    bool is_stars() const
    {
        const bool one_star = m_both.fewer == 1 && m_table.sample.whole
            && (m_profile[m_columns.source].distinct == 1
                || m_columns.least == 2);
        const bool one_mode
            = m_both.distinctive && m_both.shared > m_both.equal;
        if (m_ends.named || one_star || one_mode || m_result.layers == nullptr)
            return false;
        // The counts show most graphs to be none, which spares a pass. Stars
        // have more vertices than edges, but for repeats.
        if (m_result.vertices <= m_result.edges && !m_table.sample.whole
            && at_least(m_ends.distinct, half, m_profile.rows()))
            return false;
        return (determines(m_table, m_columns.source, m_columns.target)
                   || determines(m_table, m_columns.target, m_columns.source))
            && at_least(m_result.edges - count_inner_edges(m_result),
                nearly_all, m_result.edges);
    }

    bool has_values_enough(std::size_t column) const
    {
        const std::size_t values = m_profile[column].distinct;
        return values >= fewest_rival_values
            && at_least(values, rival_values, m_both.fewer);
    }

    bool serves_as_end(std::size_t column) const
    {
        return !is_unused(m_columns, column)
            || (holds_labels(m_table, column) && has_values_enough(column)
                && less_than(m_profile[column].distinct, free_text_values,
                    m_profile.rows())
                && !determines(m_table, m_columns.source, column)
                && !determines(m_table, m_columns.target, column));
    }

    bool serves_as_well(const column_pair& rival) const
    {
        if (rival.share_labels && !m_ends.share_labels)
            return is_labelled(rival) && has_values_enough(rival.first)
                && has_values_enough(rival.second);
        return rival.share_labels == m_ends.share_labels
            && at_least(rival.distinct, rival_pairs, m_ends.distinct)
            && serves_as_end(rival.first) && serves_as_end(rival.second);
    }

    const column_pair* equal_rival()
    {
        if (names_source_and_target(m_table.header.names))
            return nullptr;
        for (const column_pair& rival : rivals())
            if ((rival.named || !m_ends.named) && serves_as_well(rival))
                return &rival;
        return nullptr;
    }

    const sampled_table& m_table;
    const table_profile& m_profile;
    const edge_columns& m_columns;
    const table_result& m_result;
    column_pair m_ends;
    column_overlap m_both;
    std::optional<std::vector<column_pair>> m_rivals;
};

} // namespace

bool is_matching(const table_result& result)
{
    return result.edges >= telling_rows
        && at_least(result.vertices, nearly_all, 2 * result.edges);
}

void check_ends(const sampled_table& table, const edge_columns& columns,
    const table_result& result, const read_options& options, remarks& said)
{
    if (!options.source_column.empty() || !options.target_column.empty()
        || columns.attributes || options.multiplex
        || std::max(columns.source, columns.target) >= table.profile.columns())
        return;
    const bool may_be_other = !options.format && !asks_for_columns(options);
    ends_check check(table, columns, result);
    const std::string fault = check.fault(may_be_other);
    if (fault.empty())
        return;
    std::vector<candidate> others;
    if (may_be_other)
        others = other_layouts(table, options);
    // Beside another layout, two columns of mere numbers are no likely ends.
    std::vector<column_pair> pairs;
    for (const column_pair& pair : check.rivals())
        if (others.empty() || pair.named || check.is_labelled(pair)
            || (pair.share_labels
                && table.profile.overlap(pair.first, pair.second).shared
                    >= many_shared))
            pairs.push_back(pair);
    for (candidate& ends : readings_as_ends(table, pairs, options))
        others.push_back(std::move(ends));
    if (!others.empty() || !options.format)
        said.offer_all(concat("columns ", table.shown(columns.source), " and ",
                           table.shown(columns.target), " as the ends"),
            fault, others, options);
}

} // namespace core_periphery::io::detail
