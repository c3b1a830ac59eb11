// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Helps to tell a format by the start of a file.

#ifndef CORE_PERIPHERY_IO_SRC_TEXT_FIRST_WORDS_HPP
#define CORE_PERIPHERY_IO_SRC_TEXT_FIRST_WORDS_HPP

#include <optional>
#include <string>
#include <string_view>

namespace core_periphery::io::detail
{

std::string_view skip_space(std::string_view text);

// Passes over the comments of DOT and of the formats that use # or %.
std::string_view skip_comments(std::string_view text);

// In lower case. Takes the space after them too.
std::string take_letters(std::string_view& text);

// The name of the first element without its prefix, if the text is markup.
std::optional<std::string_view> xml_root(std::string_view text);

} // namespace core_periphery::io::detail

#endif
