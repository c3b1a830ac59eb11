// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "text/xml_parser.hpp"

#include "text/character_input.hpp"

#include <expat.h>

#include <algorithm>
#include <exception>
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
        std::string_view name = tag;
        name.remove_prefix(name.find(':') + 1);
        if (m_open.empty() && name != m_root)
            fail("expected the root element <", m_root, ">, found ",
                excerpt(name));
        check_nesting(m_open.size());
        m_handler.open(
            {name, m_open.empty() ? std::string_view() : m_open.back().name,
                attributes});
        m_open.push_back({std::string(name), {}});
        m_before_children = true;
        m_bytes_since_tag = 0;
    }

    void close(const char*)
    {
        update_line();
        m_handler.close(m_open.back().name, m_open.back().text);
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
