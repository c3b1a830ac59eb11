// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns bytes into UTF-8 whose lines end in a line feed.

#ifndef CORE_PERIPHERY_IO_SRC_TEXT_TEXT_DECODER_HPP
#define CORE_PERIPHERY_IO_SRC_TEXT_TEXT_DECODER_HPP

#include "bytes/byte_source.hpp"

#include <memory>
#include <string>

namespace core_periphery::io::detail
{

bool is_utf8(std::string_view bytes);

// A short text such as a file's name, from the first of two encodings that it
// is valid in. Failing both, ? stands for each byte beyond ASCII.
std::string name_in_utf8(
    std::string bytes, const std::string& encoding, const char* fallback);

// The encoding is the one of a byte-order mark, else the one asked for, else
// the one that XML declares. Without any, the first byte beyond ASCII decides
// between UTF-8 and Windows-1252.
class text_decoder
{
public:
    text_decoder(byte_source& source, std::string encoding);

    // Appends more text, maybe none, and returns false at the end. Where it
    // fails, it has first appended the text before the fault.
    bool read(std::string& text);

    bool guessed_code_page() const { return m_guessed; }

private:
    void choose_encoding();
    void open_converter(const std::string& encoding);
    void pass_utf8(std::string& text, bool at_end);
    void convert(std::string& text, bool at_end);
    void append(std::string& text, std::string_view more);

    byte_source& m_source;
    std::string m_encoding;
    std::shared_ptr<void> m_converter;
    std::string m_bytes; // read, and not yet decoded
    bool m_started = false;
    bool m_guessed = false;
    bool m_after_return = false;
};

} // namespace core_periphery::io::detail

#endif
