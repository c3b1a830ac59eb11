// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/decode_text.hpp>

#include "support/strings.hpp"
#include "text/open_file.hpp"

#include <sstream>

namespace core_periphery::io
{

std::string decode_text(const std::string& bytes, const std::string& name,
    const std::string& encoding)
{
    using namespace std::string_view_literals;
    // UTF-16 and ISO 2022 may pass for UTF-8, but for their zeros and escapes.
    const bool plain = detail::is_utf8(bytes)
        && !detail::contains(bytes, "\0"sv)
        && (encoding.empty() || !detail::contains(bytes, "\x1B$"));
    if (plain && detail::contains(bytes, "\n"))
        return bytes.substr(detail::starts_with(bytes, "\xEF\xBB\xBF") ? 3 : 0);
    read_options options;
    options.encoding = plain ? "" : encoding;
    std::stringbuf stream(bytes);
    std::string text;
    detail::read_text(stream, 0, name, options,
        [&](detail::text_input& in)
        {
            for (std::string_view line; in.next_line(line);)
                text.append(line).push_back('\n');
        });
    return text;
}

} // namespace core_periphery::io
