// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The .mpx files of the multinet library: sections of comma-separated rows.

#include "formats/readers.hpp"
#include "support/strings.hpp"
#include "tables/rows/row_splitter.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace core_periphery::io::detail
{

namespace
{

class multinet_reader
{
public:
    explicit multinet_reader(network_builder& out) : m_out(out) { }

    void read(text_input& in)
    {
        for (std::string_view line; in.next_line(line);)
        {
            // The view leaves out a line feed that is there.
            std::string_view text(line.data(), line.size() + 1);
            line = trim(line);
            if (starts_with(line, "#") && !starts_with_hashtag(line))
                start_section(lower(trim(line.substr(1))));
            else if (!starts_with(line, "--"))
            {
                m_row.forget();
                if (!m_row.split(text))
                    fail(open_quote_cause);
                if (m_row.filled() != 0)
                    read_row();
            }
        }
        if (m_between_layers != 0)
            m_out.warn("left out ", counted(m_between_layers, "edge"),
                " between different layers");
        m_out.labels() = m_actors.release();
    }

private:
    // Comments start with --, but people write `# ...` too.
    bool starts_with_hashtag(std::string_view line) const
    {
        if (line.size() < 2 || is_blank(line[1]) || line[1] == '#')
            return false;
        if (m_section == "edges")
            return std::count(line.begin(), line.end(), ',') >= 2;
        const std::string name = lower(line.substr(1));
        return is_one_of(m_section, {"actors", "vertices", "nodes"})
            && !is_section(name)
            && !contains(name.substr(0, name.find(',')), " ");
    }

    static bool is_section(std::string_view name)
    {
        return is_one_of(name,
            {"type", "version", "layers", "actors", "vertices", "nodes",
                "edges", "actor attributes", "vertex attributes",
                "node attributes", "edge attributes"});
    }

    void start_section(const std::string& name)
    {
        if (starts_with(name, "type "))
            m_multilayer = contains(name, "multilayer");
        else if (is_section(name))
            m_section = name;
    }

    std::string_view cell(std::size_t column, const char* role) const
    {
        if (column >= m_row.cells().size() || m_row.cells()[column].empty())
            fail("the ", role, " is missing from this row of the ", m_section);
        return m_row.cells()[column];
    }

    void read_row()
    {
        if (m_section == "edges")
            read_edge();
        else if (m_section == "type")
            m_multilayer = equal_ignoring_case(cell(0, "type"), "multilayer");
        else if (m_section == "layers")
            read_layer();
        else if (is_one_of(m_section, {"actors", "vertices", "nodes"}))
            m_actors.insert(cell(0, "actor"));
        else if (m_section == "edge attributes")
            read_edge_attribute();
    }

    // `name,direction`; a multilayer file also has `name,name,direction`.
    void read_layer()
    {
        const bool paired = m_multilayer && m_row.filled() > 2
            && !is_one_of(lower(m_row.cells()[1]), {"directed", "undirected"});
        const std::size_t layer = m_out.layer_named(cell(0, "layer"));
        if (paired && cell(1, "layer") != cell(0, "layer"))
            return;
        const std::size_t column = paired ? 2 : 1;
        const std::string direction
            = m_row.filled() > column ? lower(m_row.cells()[column]) : "";
        if (direction == "directed")
            m_out.layers()[layer].directed = true;
    }

    // `layer,name,type`, `layer,layer,name,type`, or `name,type` for every
    // layer.
    void read_edge_attribute()
    {
        const bool paired = m_multilayer && m_row.filled() > 3;
        if (paired && cell(0, "layer") != cell(1, "layer"))
            return;
        const bool local = m_row.filled() > 2;
        const std::string_view wanted = m_out.options().weight_column;
        attribute_list& list
            = local ? m_local[std::string(cell(0, "layer"))] : m_global;
        if (equal_ignoring_case(cell(paired     ? 2
                                        : local ? 1
                                                : 0,
                                    "name"),
                wanted.empty() ? "weight" : wanted))
            list.weight = list.count;
        ++list.count;
    }

    // `actor,actor,layer` or `actor,layer,actor,layer`, then the attributes.
    void read_edge()
    {
        const vertex_id u = m_actors.insert(cell(0, "source"));
        if (starts_with(cell(0, "source"), "#")
            && !std::exchange(m_has_hashtags, true))
            m_out.note("took ", excerpt(cell(0, "source")),
                " for an actor; comments in multinet start with --");
        const vertex_id v
            = m_actors.insert(cell(m_multilayer ? 2 : 1, "target"));
        const std::size_t values = m_multilayer ? 4 : 3;
        const std::string_view layer = cell(values - 1, "layer");
        if (m_multilayer && cell(1, "layer") != layer)
        {
            ++m_between_layers;
            return;
        }
        const auto found = m_local.find(layer);
        static const attribute_list none;
        const attribute_list& local
            = found == m_local.end() ? none : found->second;
        if (m_row.filled() > values + local.count + m_global.count)
            fail("ragged row: it has more cells than the edge attributes that "
                 "are declared; "
                 "rows of `actor,layer,actor,layer` need `#TYPE multilayer`");
        std::string_view weight;
        if (local.weight || m_global.weight)
            weight = cell(values
                    + (local.weight ? *local.weight
                                    : local.count + *m_global.weight),
                "weight");
        m_out.add_edge(m_out.layer_named(layer), u, v, weight);
    }

    struct attribute_list
    {
        std::size_t count = 0;
        std::optional<std::size_t> weight; // its position
    };

    network_builder& m_out;
    row_splitter m_row{','};
    label_index m_actors;
    std::string m_section = "edges";
    bool m_multilayer = false;
    bool m_has_hashtags = false;
    attribute_list m_global;
    std::map<std::string, attribute_list, std::less<>> m_local;
    std::uint64_t m_between_layers = 0;
};

} // namespace

bool starts_like_multinet(std::string_view start)
{
    while (!start.empty())
    {
        const std::string_view line = trim(take_line(start));
        if (is_one_of(line,
                {"#TYPE", "#VERSION", "#LAYERS", "#ACTORS", "#ACTOR ATTRIBUTES",
                    "#EDGE ATTRIBUTES", "#TYPE multiplex", "#TYPE multilayer"}))
            return true;
        const std::string_view next = start.substr(0, start.find('\n'));
        if (line == "#EDGES" && std::count(next.begin(), next.end(), ',') == 2)
            return true;
        if (!line.empty() && !is_comment(line) && !starts_with(line, "--"))
            break;
    }
    return false;
}

void read_multinet(text_input& in, network_builder& out)
{
    multinet_reader(out).read(in);
}

} // namespace core_periphery::io::detail
