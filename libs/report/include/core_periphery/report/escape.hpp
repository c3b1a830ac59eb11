// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Keeps users' text plain text in each kind of output. Bytes that are not
// UTF-8 become U+FFFD.

#ifndef CORE_PERIPHERY_REPORT_ESCAPE_HPP
#define CORE_PERIPHERY_REPORT_ESCAPE_HPP

#include <string>
#include <string_view>

namespace core_periphery::report
{

// Spells out control codes, and marks that reverse the direction of writing,
// as \u001b. That is JSON's spelling too.
std::string for_terminal(std::string_view text);

// For XML and HTML, in content or in a quoted attribute. Control codes that XML
// cannot hold become their Unicode pictures.
std::string for_xml(std::string_view text);

// One cell. An apostrophe goes before what a spreadsheet would run as a
// formula.
std::string for_csv(std::string_view text);

// At most this many characters, the last an ellipsis if some were cut.
std::string shortened(std::string_view text, std::size_t characters);

} // namespace core_periphery::report

#endif
