// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Streams XML through expat. Nothing is fetched, and no entity is defined.

#ifndef CORE_PERIPHERY_IO_SRC_TEXT_XML_PARSER_HPP
#define CORE_PERIPHERY_IO_SRC_TEXT_XML_PARSER_HPP

#include "text/text_input.hpp"

#include <optional>
#include <string_view>

namespace core_periphery::io::detail
{

// Stands before the name of an element in or below another namespace than the
// root's.
constexpr std::string_view foreign_mark = "other:";

struct xml_element
{
    std::string_view name; // without its namespace's prefix
    std::string_view parent; // empty for the root
    const char** attributes;

    std::optional<std::string_view> find(std::string_view attribute) const;

    // Fails if there is none.
    std::string_view get(std::string_view attribute) const;
};

// During a call, the input's line is that of the tag.
class xml_handler
{
public:
    virtual ~xml_handler() = default;
    virtual void open(const xml_element& element) = 0;

    // `text` is the element's own, up to its first child.
    virtual void close(std::string_view name, std::string_view text) = 0;
};

void parse_xml(text_input& in, std::string_view root, xml_handler& handler);

} // namespace core_periphery::io::detail

#endif
