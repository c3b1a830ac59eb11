// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// UCINET DL: matrices, edge lists or node lists, each of which is a layer.

#include "builder/matrix_entries.hpp"
#include "formats/readers.hpp"
#include "formats/two_modes.hpp"
#include "formats/ucinet_header.hpp"
#include "formats/ucinet_labels.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "text/first_words.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

class dl_reader
{
public:
    dl_reader(text_input& in, network_builder& out)
        : m_in(in), m_out(out), m_header(read_dl_header(in, m_line))
    {
    }

    void read()
    {
        if (m_out.options().two_mode && m_header.sized_apart
            && m_header.diagonal && m_header.layout == dl_layout::full_matrix)
            m_header.two_mode = true;
        if (is_list())
            read_lists();
        else
        {
            for (std::uint64_t i = 0; i < m_header.matrices; ++i)
                read_matrix(add_layer());
            if (next_word())
                fail("there is more data than N and NM declare");
        }
        if (m_header.two_mode)
            label_two_modes();
        else
            label_vertices();
    }

private:
    bool is_list() const
    {
        return m_header.layout == dl_layout::edge_list
            || m_header.layout == dl_layout::node_list;
    }

    bool is_embedded() const
    {
        return m_header.rows.embedded || m_header.columns.embedded;
    }

    // The labels that the header gives to the vertices of one mode.
    const std::vector<std::string>& listed_labels() const
    {
        return m_header.rows.labels.empty() ? m_header.columns.labels
                                            : m_header.rows.labels;
    }

    dl_labels& column_labels()
    {
        return m_header.two_mode ? m_columns : m_rows;
    }

    void take_listed_labels()
    {
        for (const std::string& label :
            m_header.two_mode ? m_header.rows.labels : listed_labels())
            m_rows.vertex(label);
        for (const std::string& label : m_header.columns.labels)
            column_labels().vertex(label);
    }

    std::size_t add_layer()
    {
        const std::size_t i = m_out.layers().size();
        if (i == m_header.matrices)
            check_count(i + 1, m_header.matrices, "matrices");
        layer& added = m_out.layers().emplace_back();
        if (i < m_header.matrix_labels.size())
            added.name = m_header.matrix_labels[i];
        else if (m_header.matrices > 1)
            added.name = std::to_string(i + 1);
        return i;
    }

    bool is_embedded(const dl_side& side) const
    {
        return m_header.two_mode ? side.embedded : is_embedded();
    }

    vertex_id vertex_in_list(const dl_side& side, dl_labels& labels,
        std::optional<std::string_view> word)
    {
        if (!word || !is_embedded(side))
            return parse_vertex(word.value_or(""), side.size);
        const bool listed
            = !(m_header.two_mode ? side.labels : listed_labels()).empty();
        return listed ? labels.vertex(*word) : labels.insert(*word);
    }

    vertex_id target_in_list(std::optional<std::string_view> word)
    {
        return vertex_in_list(m_header.columns, column_labels(), word);
    }

    std::optional<std::string_view> next_word()
    {
        auto word = take_dl_word(m_line);
        while (!word && m_in.next_line(m_line))
            word = take_dl_word(m_line);
        return word;
    }

    std::string_view matrix_word()
    {
        const auto word = next_word();
        if (!word)
            fail("the file is cut short in matrix ", m_out.layers().size(),
                " of ", m_header.matrices, ", which should have ",
                m_header.rows.size, " rows and ", m_header.columns.size,
                " columns");
        return *word;
    }

    // Empty at the end of the file.
    std::string_view peek_word()
    {
        do
        {
            std::string_view rest = m_line;
            if (const auto word = take_dl_word(rest))
                return *word;
        } while (m_in.next_line(m_line));
        return {};
    }

    // Where NR equals NC, only the labels show whether there are two modes.
    void tell_modes(const std::vector<std::string>& columns)
    {
        if (m_header.sized_apart && m_header.layout == dl_layout::full_matrix
            && m_header.diagonal && m_header.rows.embedded && !columns.empty())
        {
            const std::string_view row = peek_word();
            m_header.two_mode = m_header.two_mode
                || std::none_of(columns.begin(), columns.end(),
                    [&](const std::string& column)
                    { return equal_ignoring_case(column, row); });
        }
        take_listed_labels();
    }

    // The vertices of the columns, empty if they are those of the rows in
    // order.
    std::vector<vertex_id> read_columns(bool first)
    {
        std::vector<std::string> labels;
        while (
            m_header.columns.embedded && labels.size() < m_header.columns.size)
            labels.emplace_back(matrix_word());
        if (first)
            tell_modes(labels);
        const auto& listed = m_header.columns.labels;
        if (labels.empty() && !m_header.two_mode
            && !m_header.rows.labels.empty() && listed != m_header.rows.labels)
            labels = listed;
        std::vector<vertex_id> columns;
        columns.reserve(labels.size());
        for (const std::string& label : labels)
            columns.push_back(column_labels().vertex(label));
        return columns;
    }

    void read_matrix(std::size_t layer)
    {
        const std::vector<vertex_id> columns = read_columns(layer == 0);
        const std::uint64_t offset = m_header.two_mode ? m_header.rows.size : 0;
        const bool rows_as_columns
            = m_header.columns.embedded && !m_header.two_mode;
        matrix_entries entries(m_out, layer);
        for (std::uint64_t i = 0; i < m_header.rows.size; ++i)
        {
            const std::uint64_t row = m_header.rows.embedded
                ? m_rows.vertex(matrix_word())
                : rows_as_columns ? columns[i]
                                  : i;
            const auto first = m_header.layout == dl_layout::upper_half ? i : 0;
            const auto last = m_header.layout == dl_layout::lower_half
                ? i + 1
                : m_header.columns.size;
            for (std::uint64_t j = first; j < last; ++j)
                if (j != i || m_header.diagonal)
                    entries.add(row,
                        offset + (columns.empty() ? j : columns[j]),
                        matrix_word());
        }
        entries.finish();
    }

    void read_lists()
    {
        take_listed_labels();
        // A line of ! ends each list.
        bool in_list = false;
        do
        {
            const auto first = take_dl_word(m_line);
            if (!first)
                continue;
            if (!in_list)
                m_out.layers()[add_layer()].directed = !m_header.two_mode;
            in_list = *first != "!";
            if (in_list)
                read_list_row(vertex_in_list(m_header.rows, m_rows, first),
                    m_out.layers().size() - 1);
        } while (m_in.next_line(m_line));
        if (!in_list && m_out.layers().size() + 1 == m_header.matrices)
            add_layer();
        check_count(m_out.layers().size(), m_header.matrices, "matrices");
        const auto offset = static_cast<vertex_id>(
            m_header.two_mode ? m_header.rows.size : 0);
        for (layer& each : m_out.layers())
            for (auto& [u, v] : each.edges)
            {
                u = m_rows.settled(u);
                v = offset + column_labels().settled(v);
            }
    }

    void read_list_row(vertex_id u, std::size_t layer)
    {
        if (m_header.layout == dl_layout::node_list)
            while (const auto word = take_dl_word(m_line))
                m_out.add_edge(layer, u, target_in_list(word));
        else if (const auto target = take_dl_word(m_line);
                 target || !is_embedded())
        {
            const vertex_id v = target_in_list(target);
            m_out.add_edge(layer, u, v, take_dl_word(m_line).value_or(""));
            if (const auto extra = take_dl_word(m_line))
                fail("unexpected ", excerpt(*extra),
                    " after source, target and weight");
        }
    }

    // The header's labels may repeat, unless the data names vertices by them.
    static label_list labels_of(const std::vector<std::string>& listed,
        const dl_labels& known, bool embedded)
    {
        if (embedded)
            return known.labels();
        label_list labels;
        for (const std::string& label : listed)
            labels.push_back(label);
        return labels;
    }

    void label_vertices()
    {
        const std::uint64_t size = m_header.rows.size;
        label_list labels = labels_of(listed_labels(), m_rows, is_embedded());
        if (labels.size() < size)
            m_out.number_vertices(size, m_header.sizes_line);
        if (labels.empty() && m_header.sized_apart && !is_list()
            && m_out.layers()[0].directed)
            m_out.warn("NR equals NC, so the rows and the columns were taken "
                       "for the same "
                       "vertices; if they are not, give them ROW LABELS and "
                       "COLUMN LABELS");
        if (labels.empty())
            return;
        while (labels.size() < size)
            labels.push_back(concat("unnamed ", labels.size() + 1));
        m_out.name_vertices(std::move(labels));
    }

    void label_two_modes()
    {
        const dl_side& rows = m_header.rows;
        const dl_side& columns = m_header.columns;
        const label_list numbers = two_mode_numbers(
            rows.size, columns.size, m_header.sizes_line, m_out);
        label_list labels;
        for (const dl_side* side : {&rows, &columns})
        {
            const label_list own = labels_of(side->labels,
                side == &rows ? m_rows : m_columns, side->embedded);
            for (std::size_t i = 0; i < side->size; ++i)
                labels.push_back(
                    i < own.size() ? own[i] : numbers[labels.size()]);
        }
        m_out.name_vertices(std::move(labels));
        m_out.part_modes(rows.size);
        m_out.note("the ", counted(rows.size, "row"), " and ",
            counted(columns.size, "column"), " are two kinds of vertex");
    }

    text_input& m_in;
    network_builder& m_out;
    std::string_view m_line;
    dl_header m_header;
    dl_labels m_rows{m_header.rows.size}; // and the columns, if of one mode
    dl_labels m_columns{m_header.columns.size};
};

} // namespace

bool starts_like_ucinet_dl(std::string_view start)
{
    start = skip_comments(start);
    if (take_letters(start) != "dl")
        return false;
    start = skip_space(start.substr(starts_with(start, ",") ? 1 : 0));
    return is_one_of(take_letters(start), {"n", "nr", "nc", "nm", "format"})
        && !starts_with(start, ",");
}

void read_ucinet_dl(text_input& in, network_builder& out)
{
    dl_reader(in, out).read();
}

} // namespace core_periphery::io::detail
