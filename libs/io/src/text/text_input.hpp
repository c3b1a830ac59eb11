// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A file's text, by lines or by blocks, holding only a little at a time.

#ifndef CORE_PERIPHERY_IO_SRC_TEXT_TEXT_INPUT_HPP
#define CORE_PERIPHERY_IO_SRC_TEXT_TEXT_INPUT_HPP

#include "text/text_decoder.hpp"

#include <core_periphery/io/read_options.hpp>

#include <cstdint>
#include <string>
#include <string_view>

namespace core_periphery::io::detail
{

// Every line ends in a line feed, the last too. A view that a member returns
// lasts until the next call that reads.
class text_input
{
public:
    // `size` is that of the stream, 0 if unknown.
    text_input(std::streambuf& stream, std::uint64_t size,
        const read_options& options);

    // The coming text without taking it: a block, or all that is left.
    std::string_view peek();

    // Likewise, cut to whole lines, and longer than `known` if there is more.
    std::string_view peek_lines(std::size_t known = 0);

    // Whether a view from peek reaches the end of the file.
    bool reaches_end(std::string_view peeked) const
    {
        return m_at_end && peeked.size() == rest().size();
    }

    // Makes the views given so far last until this is called again, so that
    // other threads can use them while this one reads on.
    void hold_views();

    void skip(std::size_t bytes, std::uint64_t lines);
    void skip_to_line(std::uint64_t line);

    // Without its line feed.
    bool next_line(std::string_view& line);

    // The next line that is neither blank nor a comment, trimmed.
    bool next_data_line(std::string_view& line);

    // The number of the line last taken.
    std::uint64_t line() const { return m_line; }

    // About how many bytes are still to be taken, 0 if unknown.
    std::uint64_t bytes_left() const;

    // Those that the text was opened with.
    const read_options& options() const { return m_options; }

    bool guessed_code_page() const { return m_decoder.guessed_code_page(); }

private:
    std::string_view rest() const
    {
        return {m_text.data() + m_taken, m_text.size() - m_taken};
    }

    std::size_t droppable() const;
    void fill(std::size_t bytes);

    byte_source m_source;
    text_decoder m_decoder;
    std::uint64_t m_size;
    const read_options& m_options;
    std::string m_text;
    std::string m_held;
    std::uint64_t m_dropped = 0; // bytes of text before m_text
    std::size_t m_taken = 0;
    std::uint64_t m_line = 0;
    bool m_at_end = false;
};

} // namespace core_periphery::io::detail

#endif
