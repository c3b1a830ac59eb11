// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "text/xml_parser.hpp"

#include "support/strings.hpp"
#include "text/character_input.hpp"

#include <expat.h>

#include <algorithm>
#include <exception>
#include <map>
#include <memory>
#include <new>
#include <vector>

namespace core_periphery::io::detail
{

namespace
{

class expat_parser
{
public:
    expat_parser(text_input& in, std::string_view root, xml_handler& handler)
        : m_in(in), m_root(root), m_handler(handler)
    {
        if (!m_parser)
            throw std::bad_alloc();
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(m_parser.get(),
            &guarded<&expat_parser::open, const char*, const char**>,
            &guarded<&expat_parser::close, const char*>);
        XML_SetCharacterDataHandler(m_parser.get(),
            &guarded<&expat_parser::add_text, const char*, int>);
        XML_SetStartDoctypeDeclHandler(m_parser.get(),
            &guarded<&expat_parser::check_doctype, const char*, const char*,
                const char*, int>);
        XML_SetSkippedEntityHandler(m_parser.get(),
            &guarded<&expat_parser::reject_entity, const char*, int>);
    }

    void parse()
    {
        // XML allows nothing before its declaration, but editors leave space.
        const std::string_view start = m_in.peek();
        const std::string_view space
            = start.substr(0, start.find_first_not_of(" \t\n"));
        m_lines_before = std::count(space.begin(), space.end(), '\n');
        m_in.skip(space.size(), 0);
        for (bool last = false; !last;)
        {
            const std::string_view text = m_in.peek();
            last = text.empty();
            const auto status = XML_Parse(m_parser.get(), text.data(),
                static_cast<int>(text.size()), last);
            if (m_fault)
                std::rethrow_exception(m_fault);
            m_in.skip(text.size(), 0);
            update_line();
            if (status != XML_STATUS_OK)
                fail(
                    last ? "the file is cut short: " : "the XML is malformed: ",
                    last && !m_open.empty()
                        ? "<" + m_open.back().name + "> is not closed"
                        : XML_ErrorString(XML_GetErrorCode(m_parser.get())));
            m_bytes_since_tag += text.size();
            if (m_bytes_since_tag > max_line_bytes)
                fail("a tag or text is longer than the limit of ",
                    max_line_bytes >> 20, " MiB");
        }
    }

private:
    struct open_element
    {
        std::string name;
        std::string text;
        std::vector<std::string> prefixes; // those that it binds
        bool foreign = false;
    };

    // Exceptions must not pass through expat's C.
    template <auto Member, class... Arguments>
    static void guarded(void* data, Arguments... arguments)
    {
        auto& self = *static_cast<expat_parser*>(data);
        try
        {
            if (!self.m_fault)
                (self.*Member)(arguments...);
        }
        catch (...)
        {
            self.m_fault = std::current_exception();
            XML_StopParser(self.m_parser.get(), XML_FALSE);
        }
    }

    void update_line()
    {
        const std::uint64_t line
            = m_lines_before + XML_GetCurrentLineNumber(m_parser.get());
        m_in.skip(0, line - m_in.line());
    }

    void open(const char* tag, const char** attributes)
    {
        update_line();
        check_nesting(m_open.size() + 1);
        if (m_has_external_dtd)
            reject_entities_in_tag();
        std::string_view name = tag;
        const std::string_view prefix = name.substr(0, name.find(':') + 1);
        name.remove_prefix(prefix.size());
        if (m_open.empty() && name != m_root)
            fail("expected the root element <", m_root, ">, found ",
                excerpt(name));
        open_element opened{
            std::string(name), {}, bind_prefixes(prefix, attributes)};
        opened.foreign
            = !m_open.empty() && (m_open.back().foreign || is_foreign(prefix));
        if (opened.foreign)
            opened.name.insert(0, foreign_mark);
        m_handler.open({opened.name,
            m_open.empty() ? std::string_view() : m_open.back().name,
            attributes});
        m_open.push_back(std::move(opened));
        m_before_children = true;
        m_bytes_since_tag = 0;
    }

    // Expat's own handling refuses an unbound prefix, which real files have.
    // Here a prefix includes its colon.
    std::vector<std::string> bind_prefixes(
        std::string_view own, const char** attributes)
    {
        std::vector<std::string> prefixes;
        for (const char** pair = attributes; *pair != nullptr; pair += 2)
        {
            const std::string_view name = pair[0];
            if (name != "xmlns" && !starts_with(name, "xmlns:"))
                continue;
            const std::string_view space = pair[1];
            prefixes.push_back(
                name == "xmlns" ? "" : concat(name.substr(6), ":"));
            if (m_open.empty() && prefixes.back() == own)
                m_space = space;
            m_foreign[prefixes.back()].push_back(!space.empty()
                && space != m_space && !contains(lower(space), m_root));
        }
        return prefixes;
    }

    bool is_foreign(std::string_view prefix) const
    {
        const auto bound = m_foreign.find(prefix);
        return bound != m_foreign.end() && !bound->second.empty()
            && bound->second.back();
    }

    // Expat drops from attributes the entities that an unread DTD may define.
    void reject_entities_in_tag()
    {
        m_tag.clear();
        XML_SetDefaultHandlerExpand(m_parser.get(),
            &guarded<&expat_parser::add_to_tag, const char*, int>);
        XML_DefaultCurrent(m_parser.get());
        XML_SetDefaultHandlerExpand(m_parser.get(), nullptr);
        for (std::size_t at = 0; (at = m_tag.find('&', at) + 1) != 0;)
        {
            const std::string name = m_tag.substr(at, m_tag.find(';', at) - at);
            if (!starts_with(name, "#")
                && !is_one_of(name, {"amp", "lt", "gt", "quot", "apos"}))
                reject_entity(name.c_str(), 0);
        }
    }

    void add_to_tag(const char* text, int length)
    {
        m_tag.append(text, length);
    }

    void close(const char*)
    {
        update_line();
        m_handler.close(m_open.back().name, m_open.back().text);
        for (const std::string& prefix : m_open.back().prefixes)
            m_foreign[prefix].pop_back();
        m_open.pop_back();
        m_before_children = false;
    }

    void add_text(const char* text, int length)
    {
        if (m_before_children)
            m_open.back().text.append(text, length);
    }

    void check_doctype(const char*, const char*, const char*, int has_subset)
    {
        update_line();
        m_has_external_dtd = true;
        if (has_subset != 0)
            fail("the DOCTYPE makes declarations of its own, such as entities, "
                 "which are not expanded; remove it");
    }

    void reject_entity(const char* name, int)
    {
        update_line();
        fail("the entity ", excerpt(name),
            " is defined outside the file, and is not fetched");
    }

    text_input& m_in;
    std::string_view m_root;
    xml_handler& m_handler;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> m_parser{
        XML_ParserCreate("UTF-8"), XML_ParserFree};
    std::vector<open_element> m_open;
    std::string m_space; // the root's namespace
    std::map<std::string, std::vector<bool>, std::less<>>
        m_foreign; // by prefix
    std::string m_tag;
    bool m_has_external_dtd = false;
    bool m_before_children = false;
    std::uint64_t m_lines_before = 0;
    std::size_t m_bytes_since_tag = 0;
    std::exception_ptr m_fault;
};

} // namespace

std::optional<std::string_view> xml_element::find(
    std::string_view attribute) const
{
    for (const char** pair = attributes; *pair != nullptr; pair += 2)
        if (attribute == pair[0])
            return pair[1];
    return std::nullopt;
}

std::string_view xml_element::get(std::string_view attribute) const
{
    const auto value = find(attribute);
    if (!value)
        fail("this <", name, "> has no ", attribute);
    return *value;
}

void parse_xml(text_input& in, std::string_view root, xml_handler& handler)
{
    expat_parser(in, root, handler).parse();
}

} // namespace core_periphery::io::detail
