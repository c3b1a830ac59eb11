// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Streams JSON to a handler.

#ifndef CORE_PERIPHERY_IO_SRC_TEXT_JSON_PARSER_HPP
#define CORE_PERIPHERY_IO_SRC_TEXT_JSON_PARSER_HPP

#include "text/text_input.hpp"

namespace core_periphery::io::detail
{

// `key` is empty in an array. During a call, the input's line is the value's.
class json_handler
{
public:
    virtual ~json_handler() = default;
    virtual void open(const std::string& key, bool is_array) = 0;
    virtual void close() = 0;

    // A null has no text. A whole number has no fraction, however it is
    // spelled.
    virtual void value(
        const std::string& key, const std::string& text, bool is_number)
        = 0;
};

// JSON Lines, which has a value on each line, comes as one array.
void parse_json(text_input& in, json_handler& handler);

} // namespace core_periphery::io::detail

#endif
