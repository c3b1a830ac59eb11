// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// UCINET DL: matrices, edge lists or node lists, each of which is a layer.

#include "builder/matrix_entries.hpp"
#include "formats/readers.hpp"
#include "formats/ucinet_header.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "text/first_words.hpp"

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
        if (is_embedded())
            for (const std::string& label : m_header.labels)
                vertex_labelled(label);
        if (m_header.layout == dl_layout::edge_list
            || m_header.layout == dl_layout::node_list)
            read_lists();
        else
        {
            for (std::uint64_t i = 0; i < m_header.matrices; ++i)
                read_matrix(add_layer());
            if (next_word())
                fail("there is more data than N and NM declare");
        }
        label_vertices();
    }

private:
    bool is_embedded() const
    {
        return m_header.row_labels_embedded || m_header.column_labels_embedded;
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

    vertex_id vertex_labelled(std::string_view label)
    {
        const vertex_id v = m_embedded.insert(label);
        if (v >= m_header.vertices)
            fail(excerpt(label), " is one vertex more than the ",
                m_header.vertices, " declared");
        return v;
    }

    vertex_id vertex_in_list(std::optional<std::string_view> word)
    {
        if (word && is_embedded())
            return vertex_labelled(*word);
        return parse_vertex(word.value_or(""), m_header.vertices);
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
                m_header.vertices, " rows and columns");
        return *word;
    }

    void read_matrix(std::size_t layer)
    {
        const std::uint64_t size = m_header.vertices;
        std::vector<vertex_id> columns;
        while (m_header.column_labels_embedded && columns.size() < size)
            columns.push_back(vertex_labelled(matrix_word()));
        matrix_entries entries(m_out, layer);
        for (std::uint64_t i = 0; i < size; ++i)
        {
            const std::uint64_t row = m_header.row_labels_embedded
                ? vertex_labelled(matrix_word())
                : columns.empty() ? i
                                  : columns[i];
            const auto first = m_header.layout == dl_layout::upper_half ? i : 0;
            const auto last
                = m_header.layout == dl_layout::lower_half ? i + 1 : size;
            for (std::uint64_t j = first; j < last; ++j)
                if (j != i || m_header.diagonal)
                    entries.add(
                        row, columns.empty() ? j : columns[j], matrix_word());
        }
        entries.finish();
    }

    void read_lists()
    {
        // A line of ! ends each list.
        bool in_list = false;
        do
        {
            const auto first = take_dl_word(m_line);
            if (!first)
                continue;
            if (!in_list)
                m_out.layers()[add_layer()].directed = true;
            in_list = *first != "!";
            if (in_list)
                read_list_row(vertex_in_list(first), m_out.layers().size() - 1);
        } while (m_in.next_line(m_line));
        if (!in_list && m_out.layers().size() + 1 == m_header.matrices)
            add_layer();
        check_count(m_out.layers().size(), m_header.matrices, "matrices");
    }

    void read_list_row(vertex_id u, std::size_t layer)
    {
        if (m_header.layout == dl_layout::node_list)
            while (const auto word = take_dl_word(m_line))
                m_out.add_edge(layer, u, vertex_in_list(word));
        else if (const auto target = take_dl_word(m_line);
                 target || !is_embedded())
        {
            const vertex_id v = vertex_in_list(target);
            m_out.add_edge(layer, u, v, take_dl_word(m_line).value_or(""));
            if (const auto extra = take_dl_word(m_line))
                fail("unexpected ", excerpt(*extra),
                    " after source, target and weight");
        }
    }

    void label_vertices()
    {
        label_list labels = m_embedded.release();
        if (!is_embedded())
            for (const std::string& label : m_header.labels)
                labels.push_back(label);
        if (labels.size() < m_header.vertices)
            m_out.number_vertices(m_header.vertices, m_header.vertices_line);
        if (labels.empty())
            return;
        while (labels.size() < m_header.vertices)
            labels.push_back(concat("unnamed ", labels.size() + 1));
        m_out.name_vertices(std::move(labels));
    }

    text_input& m_in;
    network_builder& m_out;
    std::string_view m_line;
    dl_header m_header;
    label_index m_embedded;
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
