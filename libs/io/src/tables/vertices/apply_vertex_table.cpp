// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds how edges name the vertices of a table, and joins the two.

#include "builder/label_index.hpp"
#include "support/strings.hpp"
#include "tables/rows/cell_values.hpp"
#include "tables/vertices/vertex_table.hpp"

namespace core_periphery::io::detail
{

namespace
{

label_list without_zero_fractions(const label_list& labels)
{
    label_list plain;
    for (std::size_t i = 0; i < labels.size(); ++i)
        plain.push_back(without_zero_fraction(labels[i]));
    return plain;
}

class vertex_join
{
public:
    vertex_join(network& net, const vertex_table& table)
        : m_net(net), m_table(table), m_summary(table.summary)
    {
    }

    void join()
    {
        label_index ends;
        for (std::size_t v = 0; v < m_net.labels.size(); ++v)
            if (ends.insert(m_net.labels[v]) != v)
                refuse("two vertices have the label ", excerpt(m_net.labels[v]),
                    ", so this table of vertices cannot be joined to them");
        give_role(m_table.label_column, "label");
        const label_list keys = choose_keys();
        // One side may write 3639.0 for the other's 3639.
        const label_list plain = without_zero_fractions(m_net.labels);
        std::size_t exact = 0;
        for (std::size_t i = 0; i < keys.size(); ++i)
            exact += ends.find(keys[i]) ? 1 : 0;
        if (exact < count_found(m_net.labels, keys))
            renumber(plain, without_zero_fractions(keys),
                without_zero_fractions(m_table.labels));
        else
            renumber(m_net.labels, keys, m_table.labels);
        m_net.notes.insert(
            m_net.notes.end(), m_said.notes.begin(), m_said.notes.end());
        m_net.alternatives.insert(m_net.alternatives.end(),
            m_said.alternatives.begin(), m_said.alternatives.end());
        m_net.tables.push_back(m_summary);
    }

private:
    template <class... Parts>
    [[noreturn]] void refuse(const Parts&... parts) const
    {
        throw read_error(m_table.file(), 0, concat(parts...));
    }

    void give_role(std::size_t column, const char* role)
    {
        if (column < m_summary.columns.size())
            m_summary.columns[column].role = role;
    }

    label_list positions(std::uint64_t first) const
    {
        return {first, m_table.labels.size()};
    }

    // The ways to count the rows in which every end is one of them.
    std::vector<candidate> readings_by_position() const
    {
        std::vector<candidate> readings;
        for (const std::uint64_t first : {1, 0})
            if (m_table.asked_key.empty()
                && count_found(m_net.labels, positions(first))
                    == m_net.labels.size())
                readings
                    .emplace_back(
                        concat("rows counted from ", first), read_options())
                    .options.vertex_key
                    = concat("row", first);
        return readings;
    }

    // For each row, what the edges call its vertex.
    label_list choose_keys()
    {
        if (is_one_of(m_table.asked_key, {"row0", "row1"}))
            return positions(m_table.asked_key == "row1" ? 1 : 0);
        const label_list& ends = m_net.labels;
        const vertex_keys& ids = m_table.keys[0];
        const std::size_t by_id = count_found(ends, ids.values);
        const std::size_t by_label
            = m_table.asked_key.empty() ? count_found(ends, m_table.labels) : 0;
        for (const vertex_keys& other : m_table.keys)
            if (less_than(std::max(by_id, by_label), half, ends.size())
                && at_least(
                    count_found(ends, other.values), nearly_all, ends.size()))
            {
                m_said.note("the edges name the vertices by column ",
                    other.shown, " of ", m_table.file(),
                    "; --vertex-key chooses another");
                give_role(other.column, "id");
                return other.values;
            }
        if (by_id + by_label == 0 && !ends.empty())
            return choose_positions();
        if (by_label > by_id)
            return m_table.labels;
        give_role(ids.column, "id");
        return ids.values;
    }

    label_list choose_positions()
    {
        std::vector<candidate> readings = readings_by_position();
        if (readings.empty())
            refuse(
                "this table of vertices has none of the edges' ends, such as ",
                excerpt(m_net.labels[0]), ", in column ", m_table.keys[0].shown,
                "; --vertex-key names the column that has them, and --preview "
                "shows the columns");
        const candidate taken = readings.front();
        readings.erase(readings.begin());
        m_said.warn("took the edges' ends for the ", taken.title, " of ",
            m_table.file(),
            ", because none is an id or a label there (--vertex-key ",
            taken.options.vertex_key, " confirms that)",
            m_said.new_offers("the ends may be positions", readings, {}));
        return positions(taken.options.vertex_key == "row1" ? 1 : 0);
    }

    void renumber(
        const label_list& ends, const label_list& keys, const label_list& names)
    {
        label_index all;
        label_list labels;
        std::size_t blank = 0;
        for (std::size_t i = 0; i < keys.size(); ++i)
            if (keys[i].empty())
                ++blank;
            else if (all.insert(keys[i]) == labels.size())
                labels.push_back(names[i].empty() ? keys[i] : names[i]);
        const std::size_t listed = labels.size();
        std::vector<vertex_id> numbers(ends.size());
        for (std::size_t v = 0; v < numbers.size(); ++v)
            if ((numbers[v] = all.insert(ends[v])) == labels.size())
                labels.push_back(ends[v]);
        for (layer& each : m_net.layers)
            for (vertex_pair& edge : each.edges)
                edge = {numbers[edge.first], numbers[edge.second]};
        if (!m_net.mode.empty())
        {
            std::vector<char> mode(labels.size(), unknown_mode);
            for (std::size_t v = 0; v < numbers.size(); ++v)
                mode[numbers[v]] = m_net.mode[v];
            m_net.mode = std::move(mode);
        }

        const std::string& file = m_table.file();
        m_said.note("read the vertices from ", file,
            labels.size() <= ends.size()
                ? ""
                : concat(", which adds ", labels.size() - ends.size(),
                    " without edges"));
        if (blank != 0)
            m_said.warn("left out ", counted(blank, "row"), " of ", file,
                " without an id");
        if (listed + blank < keys.size())
            m_said.warn(file, " repeats a vertex in ",
                counted(keys.size() - listed - blank, "row"),
                "; took the first of each");
        if (listed < labels.size())
            m_said.warn(file, " lacks ", labels.size() - listed,
                " of the edges' ends, such as ", excerpt(labels[listed]),
                "; they are kept under their ids",
                m_said.new_offers(
                    "the ends may be positions", readings_by_position(), {}));
        note_shared_label(labels);
        m_net.labels = std::move(labels);
    }

    void note_shared_label(const label_list& labels)
    {
        label_index distinct;
        for (std::size_t v = 0; v < labels.size(); ++v)
            if (distinct.insert(labels[v]) != v)
                return m_said.note("different vertices share a label, such as ",
                    excerpt(labels[v]), "; they stay separate");
    }

    network& m_net;
    const vertex_table& m_table;
    table_summary m_summary;
    remarks m_said;
};

} // namespace

std::size_t count_found(const label_list& ends, const label_list& keys)
{
    label_index known;
    for (std::size_t i = 0; i < keys.size(); ++i)
        known.insert(without_zero_fraction(keys[i]));
    std::size_t found = 0;
    for (std::size_t v = 0; v < ends.size(); ++v)
        found += known.find(without_zero_fraction(ends[v])) ? 1 : 0;
    return found;
}

void apply_vertex_table(network& net, const vertex_table& table)
{
    vertex_join(net, table).join();
}

} // namespace core_periphery::io::detail
