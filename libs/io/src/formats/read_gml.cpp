// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// GML: nested lists of keys and values.

#include "builder/attributed_graph.hpp"
#include "formats/readers.hpp"
#include "support/strings.hpp"
#include "text/character_input.hpp"
#include "text/first_words.hpp"

#include <boost/locale/utf.hpp>

#include <charconv>
#include <iterator>

namespace core_periphery::io::detail
{

namespace
{

// The character that `&name;` stands for, or 0.
std::uint32_t entity_character(std::string_view name)
{
    if (starts_with(name, "#"))
    {
        const bool hex = starts_with(name, "#x") || starts_with(name, "#X");
        const char* const end = name.data() + name.size();
        std::uint32_t code = 0;
        const auto result = std::from_chars(
            name.data() + (hex ? 2 : 1), end, code, hex ? 16 : 10);
        return result.ptr == end && boost::locale::utf::is_valid_codepoint(code)
            ? code
            : 0;
    }
    constexpr std::pair<std::string_view, unsigned char> basic[] = {
        {"amp", '&'}, {"quot", '"'}, {"lt", '<'}, {"gt", '>'}, {"apos", '\''}};
    for (const auto& [known, character] : basic)
        if (name == known)
            return character;
    // The letters of ISO 8859-1, from 192 on.
    std::string_view letters = "Agrave Aacute Acirc Atilde Auml Aring AElig "
                               "Ccedil Egrave Eacute Ecirc Euml Igrave "
                               "Iacute Icirc Iuml ETH Ntilde Ograve Oacute "
                               "Ocirc Otilde Ouml times Oslash Ugrave "
                               "Uacute Ucirc Uuml Yacute THORN szlig agrave "
                               "aacute acirc atilde auml aring aelig "
                               "ccedil egrave eacute ecirc euml igrave iacute "
                               "icirc iuml eth ntilde ograve oacute "
                               "ocirc otilde ouml divide oslash ugrave uacute "
                               "ucirc uuml yacute thorn yuml";
    for (std::uint32_t code = 192; !letters.empty(); ++code)
        if (take_word(letters) == name)
            return code;
    return 0;
}

std::string replace_entities(std::string_view text)
{
    std::string plain;
    for (std::size_t i = 0; i < text.size(); ++i)
    {
        const std::size_t length = text[i] == '&' ? text.substr(i, 12).find(';')
                                                  : std::string_view::npos;
        const std::uint32_t code = length == std::string_view::npos
            ? 0
            : entity_character(text.substr(i + 1, length - 1));
        if (code == 0)
        {
            plain += text[i];
            continue;
        }
        boost::locale::utf::utf_traits<char>::encode(
            code, std::back_inserter(plain));
        i += length;
    }
    return plain;
}

class gml_reader
{
public:
    gml_reader(text_input& in, network_builder& out)
        : m_in(in), m_out(out), m_graph(out)
    {
    }

    void read()
    {
        bool found = false;
        read_list(
            0, [](const std::string&, const std::string&) {},
            [&](const std::string& key)
            {
                if (key != "graph")
                    return skip_list(1);
                if (found)
                    fail("a second graph starts here; save each in a file of "
                         "its own");
                found = true;
                read_graph();
            });
        if (!found)
            fail_at(0,
                "there is no `graph [`, so this is not GML; --format names "
                "another format");
        m_graph.match_ids_by_value();
        m_graph.finish();
        for (layer& each : m_out.layers())
        {
            each.directed = m_directed;
            each.undirected = !m_directed;
        }
    }

private:
    std::string take_token()
    {
        std::string token;
        if (m_in.peek() != '"')
        {
            while (std::string_view(" \t\n[]\"\0", 7).find(m_in.peek())
                == std::string_view::npos)
                m_in.take_into(token);
            return token;
        }
        const std::uint64_t line = m_in.line();
        for (m_in.take(); m_in.peek() != '"'; m_in.take_into(token))
            if (m_in.peek() == '\0')
                fail_at(line, "a string starts here and is never closed");
        m_in.take();
        return replace_entities(token);
    }

    // Reads up to the bracket that closes a list; the file itself has depth 0.
    template <class OnValue, class OnList>
    void read_list(std::size_t depth, OnValue on_value, OnList on_list)
    {
        check_nesting(depth);
        const std::uint64_t line = m_in.line();
        for (m_in.skip_space(); m_in.peek() != (depth == 0 ? '\0' : ']');
             m_in.skip_space())
        {
            const char first = m_in.peek();
            if (first == '\0')
                fail("the file is cut short: the list opened in line ", line,
                    " is not closed");
            const std::string key = lower(take_token());
            if (!is_letter(first) && first != '_')
                fail("expected a GML key, found ",
                    excerpt(key.empty() ? std::string(1, first) : key));
            m_in.skip_space();
            if (m_in.peek() == ']' || m_in.peek() == '\0')
                fail("the key ", excerpt(key),
                    " has no value; is the file cut short?");
            if (m_in.peek() != '[')
                on_value(key, take_token());
            else
            {
                m_in.take();
                on_list(key);
            }
        }
        m_in.take();
    }

    template <class OnValue>
    void read_values(OnValue on_value)
    {
        read_list(2, on_value, [this](const std::string&) { skip_list(3); });
    }

    void skip_list(std::size_t depth)
    {
        read_list(
            depth, [](const std::string&, const std::string&) {},
            [this, depth](const std::string&) { skip_list(depth + 1); });
    }

    void read_graph()
    {
        read_list(
            1,
            [this](const std::string& key, const std::string& value)
            {
                if (key == "directed")
                    m_directed = value != "0";
            },
            [this](const std::string& key)
            {
                if (key == "node")
                    read_node();
                else if (key == "edge")
                    read_edge();
                else
                    skip_list(2);
            });
    }

    void read_node()
    {
        const std::uint64_t line = m_in.line();
        std::optional<std::string> id;
        std::string label;
        read_values(
            [&](const std::string& key, const std::string& value)
            {
                if (key == "id")
                    id = value;
                else if (key == "label" || (key == "name" && label.empty()))
                {
                    check_label(value);
                    label = value;
                }
            });
        if (!id && label.empty())
            fail_at(line, "this node has no id");
        m_graph.set_label(m_graph.declare(id.value_or(label), line), label);
    }

    void read_edge()
    {
        const std::uint64_t line = m_in.line();
        std::optional<std::string> source;
        std::optional<std::string> target;
        edge_attributes attributes;
        read_values(
            [&](const std::string& key, const std::string& value)
            {
                if (key == "source")
                    source = value;
                else if (key == "target")
                    target = value;
                else
                    m_graph.set_attribute(attributes, key, value);
            });
        if (!source || !target)
            fail_at(line, "this edge has no ", source ? "target" : "source");
        const vertex_id u = m_graph.mention(*source, line);
        m_graph.add_edge(u, m_graph.mention(*target, line), attributes, false);
    }

    character_input m_in;
    network_builder& m_out;
    attributed_graph m_graph;
    bool m_directed = false;
};

} // namespace

bool starts_like_gml(std::string_view start)
{
    start = skip_comments(start);
    std::string word = take_letters(start);
    while (is_one_of(word, {"creator", "version"})
        && start.find_first_of("\"0123456789") == 0)
    {
        if (starts_with(start, "\""))
            start.remove_prefix(start.find('"', 1) + 1);
        else
            start.remove_prefix(
                std::min(start.find_first_of(" \t\n"), start.size()));
        start = skip_comments(start);
        word = take_letters(start);
    }
    return word == "graph" && starts_with(start, "[");
}

void read_gml(text_input& in, network_builder& out)
{
    gml_reader(in, out).read();
}

} // namespace core_periphery::io::detail
