// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Pajek: *Vertices, then any number of *Arcs, *Edges, *Arcslist, *Edgeslist
// and *Matrix sections. Numbered relations are layers.

#include "builder/attributed_graph.hpp"
#include "builder/matrix_entries.hpp"
#include "formats/readers.hpp"
#include "support/limits.hpp"
#include "support/network_choice.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "text/first_words.hpp"

#include <map>
#include <utility>

namespace core_periphery::io::detail
{

namespace
{

constexpr int max_title_lines = 200;

class pajek_reader
{
public:
    pajek_reader(text_input& in, network_builder& out)
        : m_in(in), m_out(out) { }

    void read()
    {
        skip_title();
        while (m_more)
            read_section();
        if (m_networks.empty())
            fail_at(0, "there is no *Vertices line",
                m_has_vertex_data ? " of a network, only partitions or vectors"
                                  : "");
        if (m_chosen != 1)
            fail_to_choose(m_out.options().network_name, m_networks);
        if (!m_has_edge_section && !m_labels.empty())
            check_count(m_labels.size(), m_vertices, "vertices");
        if (!m_has_edge_section)
            m_out.warn(
                "there is no *Arcs or *Edges section; is the file cut short?");
        for (layer& each : m_out.layers())
            if (const auto name = m_relations.find(each.name);
                name != m_relations.end())
                each.name = name->second;
        label_vertices();
        if (m_first_mode != 0)
            m_out.part_modes(m_first_mode);
    }

private:
    void advance() { m_more = m_in.next_data_line(m_line); }

    // Moves to the next line, and says whether it is in the same section.
    bool next_row()
    {
        advance();
        return m_more && m_line.front() != '*';
    }

    void skip_rows()
    {
        while (next_row())
        {
        }
    }

    void skip_title()
    {
        advance();
        if (!m_more || m_line.front() == '*')
            return;
        m_out.note("took the text above the first section, ", excerpt(m_line),
            ", for a title");
        skip_rows();
    }

    void read_section()
    {
        const std::string_view word = take_word(m_line);
        const std::string name = lower(word.substr(0, word.find(':')));
        if (name == "*vertices")
            start_network();
        else if (is_one_of(name,
                     {"*arcs", "*edges", "*links", "*arcslist", "*edgeslist",
                         "*matrix"}))
        {
            // A relation's `:2` may follow without a blank.
            const std::size_t rest = word.size() - name.size();
            m_line = {m_line.data() - rest, m_line.size() + rest};
            read_edge_section(name);
        }
        else if (is_one_of(name,
                     {"*partition", "*vector", "*permutation", "*cluster"}))
            skip_vertex_data();
        else if (name == "*network")
        {
            m_line = trim(m_line);
            const bool quoted = m_line.size() > 1 && m_line.front() == '"'
                && m_line.back() == '"';
            m_next_name = quoted ? m_line.substr(1, m_line.size() - 2) : m_line;
            advance();
        }
        else if (is_one_of(
                     name, {"*description", "*date", "*title", "*comment"}))
            skip_remark();
        else if (is_one_of(name, {"*hierarchy", "*properties"})
            || (m_networks.empty() && starts_with(name, "*")))
            skip_rows();
        else
            fail("expected a Pajek section such as *Vertices or *Edges, found ",
                excerpt(word));
    }

    // Below the vertices, rows after a remark may be edges.
    void skip_remark()
    {
        if (m_networks.empty() || m_next_name)
            skip_rows();
        else
            advance();
    }

    // These sections of a project file have a *Vertices line of their own.
    void skip_vertex_data()
    {
        m_has_vertex_data = true;
        advance();
        if (m_more
            && (m_line.front() != '*'
                || starts_with(lower(m_line), "*vertices")))
            skip_rows();
    }

    void start_network()
    {
        const std::string& choice = m_out.options().network_name;
        m_networks.push_back(std::exchange(m_next_name, {}).value_or(""));
        const bool fits = choice.empty()
            || is_chosen(choice, m_networks.back(), m_networks.size() - 1);
        m_chosen += fits ? 1 : 0;
        m_reading = fits && m_chosen == 1;
        if (m_reading)
            read_vertices();
        else
            skip_rows();
    }

    void read_edge_section(const std::string& name)
    {
        if (m_networks.empty())
            fail("edges come before the *Vertices line");
        if (!m_reading)
            skip_rows();
        else if (name == "*matrix")
            read_matrix();
        else
            read_edges(name[1] == 'a', ends_with(name, "list"));
    }

    void read_vertices()
    {
        m_declared_at = m_in.line();
        m_vertices = parse_count(take_word(m_line), "vertices", max_vertices);
        m_first_mode = to_integer(take_word(m_line)).value_or(0);
        if (m_first_mode >= m_vertices)
            m_first_mode = 0;
        while (next_row())
        {
            const vertex_id v = parse_vertex(take_word(m_line), m_vertices);
            const std::string_view label = take_quoted_word(m_line);
            check_label(label);
            if (!m_labels.emplace(v, label).second)
                fail("vertex ", v + 1,
                    " is listed twice; is an *Edges line missing?");
        }
    }

    // Reads `:2 "name"` after a section's keyword, and returns its number.
    std::string start_edge_section()
    {
        m_has_edge_section = true;
        m_line = trim(m_line);
        if (!starts_with(m_line, ":"))
            return {};
        m_line.remove_prefix(1);
        std::string number(take_word(m_line));
        m_out.layer_named(number);
        if (const auto name = take_quoted_word(m_line); !name.empty())
            m_relations[number] = name;
        return number;
    }

    void read_edges(bool arcs, bool lists)
    {
        const std::string relation = start_edge_section();
        while (next_row())
        {
            std::string_view first = take_word(m_line);
            std::string_view own_relation = relation;
            if (ends_with(first, ":"))
            {
                own_relation = first.substr(0, first.size() - 1);
                first = take_word(m_line);
            }
            const std::size_t layer = m_out.layer_named(own_relation);
            io::layer& to = m_out.layers()[layer];
            (arcs ? to.directed : to.undirected) = true;
            const vertex_id u = parse_vertex(first, m_vertices);
            if (lists)
            {
                while (!m_line.empty())
                    m_out.add_edge(
                        layer, u, parse_vertex(take_word(m_line), m_vertices));
                continue;
            }
            const vertex_id v = parse_vertex(take_word(m_line), m_vertices);
            // Drawing parameters such as `c Blue` may stand in a weight's
            // place.
            const std::string_view weight = take_word(m_line);
            const bool drawing = !weight.empty() && !m_line.empty()
                && is_letter(weight.front()) && !is_missing(weight);
            m_out.add_edge(
                layer, u, v, drawing || starts_with(weight, "[") ? "" : weight);
        }
    }

    void read_matrix()
    {
        matrix_entries entries(m_out, m_out.layer_named(start_edge_section()));
        const std::uint64_t columns = m_vertices - m_first_mode;
        const std::uint64_t declared
            = columns * (m_first_mode == 0 ? m_vertices : m_first_mode);
        std::uint64_t found = 0;
        while (next_row())
            for (; !m_line.empty(); ++found)
            {
                if (found == declared)
                    check_count(found + 1, declared, "matrix entries");
                entries.add(found / columns, m_first_mode + found % columns,
                    take_word(m_line));
            }
        check_count(found, declared, "matrix entries");
        entries.finish();
    }

    void label_vertices()
    {
        if (m_labels.size() < m_vertices)
            m_out.number_vertices(m_vertices, m_declared_at);
        if (m_labels.empty())
            return;
        label_list labels;
        for (vertex_id v = 0; v < m_vertices; ++v)
        {
            const auto given = m_labels.find(v);
            if (given == m_labels.end() || given->second.empty())
                labels.push_back(std::uint64_t(v) + 1);
            else
                labels.push_back(given->second);
        }
        m_out.name_vertices(std::move(labels));
    }

    text_input& m_in;
    network_builder& m_out;
    std::string_view m_line;
    bool m_more = false;
    std::vector<std::string> m_networks; // their names
    std::optional<std::string> m_next_name;
    std::size_t m_chosen = 0; // networks that fit the choice
    bool m_reading = false; // rather than passing over the present network
    bool m_has_vertex_data = false;
    bool m_has_edge_section = false;
    std::uint64_t m_declared_at = 0;
    std::uint64_t m_vertices = 0;
    std::uint64_t m_first_mode = 0; // its vertices, in a two-mode network
    std::map<vertex_id, std::string> m_labels;
    std::map<std::string, std::string> m_relations; // names by number
};

} // namespace

bool starts_like_pajek(std::string_view start)
{
    start = skip_comments(start);
    if (starts_with(start, "*"))
    {
        std::string_view keyword = start.substr(1);
        if (is_one_of(take_letters(keyword), {"vertices", "network"}))
            return true;
    }
    // A title or another section of a project may come first.
    for (int i = 0; i < max_title_lines; ++i, start = skip_comments(start))
    {
        std::string_view line = take_line(start);
        if (equal_ignoring_case(take_word(line), "*vertices")
            && to_integer(take_word(line)))
            return true;
    }
    return false;
}

void read_pajek(text_input& in, network_builder& out)
{
    pajek_reader(in, out).read();
}

} // namespace core_periphery::io::detail
