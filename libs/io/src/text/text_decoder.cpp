// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "text/text_decoder.hpp"

#include "bytes/binary_files.hpp"
#include "support/failure.hpp"
#include "support/strings.hpp"

#include <boost/locale/utf.hpp>

#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <utility>

namespace core_periphery::io::detail
{

namespace
{

namespace utf = boost::locale::utf;
using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

bool is_ascii(std::string_view bytes)
{
    unsigned char all = 0;
    for (const char c : bytes)
        all |= static_cast<unsigned char>(c);
    return all < 0x80;
}

// Of the bytes beyond ASCII.
bool is_mostly_utf8(std::string_view bytes)
{
    std::ptrdiff_t balance = 0;
    for (auto at = bytes.begin(); at != bytes.end();)
    {
        auto next = at;
        const utf::code_point c
            = utf::utf_traits<char>::decode(next, bytes.end());
        const bool valid = c != utf::illegal && c != utf::incomplete;
        balance += !valid ? -1 : c >= 0x80 ? 2 : 0;
        at = valid ? next : at + 1;
    }
    return balance > 0;
}

// UTF-16 without a mark has a zero in most odd bytes, or in most even ones.
std::string unmarked_utf16(std::string_view start)
{
    start = start.substr(0, 1024);
    std::size_t zeros[2] = {};
    for (std::size_t i = 0; i < start.size(); ++i)
        zeros[i % 2] += start[i] == '\0' ? 1 : 0;
    for (const int side : {0, 1})
        if (zeros[side] > start.size() / 4
            && zeros[1 - side] <= zeros[side] / 8)
            return side == 0 ? "UTF-16BE" : "UTF-16LE";
    return {};
}

// In UTF-32, every fourth byte is a zero, and so are most of those beside it.
std::string unmarked_utf32(std::string_view start)
{
    start = start.substr(0, std::min<std::size_t>(start.size() / 4 * 4, 1024));
    std::size_t zeros[4] = {};
    for (std::size_t i = 0; i < start.size(); ++i)
        zeros[i % 4] += start[i] == '\0' ? 1 : 0;
    const std::size_t units = start.size() / 4;
    for (const int high : {0, 3})
        if (zeros[high] == units && zeros[high == 0 ? 1 : 2] > units / 2
            && zeros[3 - high] <= units / 8)
            return high == 0 ? "UTF-32BE" : "UTF-32LE";
    return {};
}

std::string xml_encoding(std::string_view start)
{
    if (!starts_with(start, "<?xml"))
        return {};
    start = start.substr(0, start.find('>'));
    const std::size_t open = start.find_first_of("\"'", start.find("encoding"));
    if (open == std::string_view::npos)
        return {};
    start.remove_prefix(open + 1);
    const std::string name(start.substr(0, start.find_first_of("\"'")));
    // Editors save a file again in another encoding and leave these claims.
    return starts_with(lower(name), "utf") ? std::string() : name;
}

} // namespace

bool is_utf8(std::string_view bytes)
{
    for (auto at = bytes.begin(); at != bytes.end();)
        if (!utf::is_valid_codepoint(
                utf::utf_traits<char>::decode(at, bytes.end())))
            return false;
    return true;
}

std::string name_in_utf8(
    std::string bytes, const std::string& encoding, const char* fallback)
{
    // In a wide encoding, such as UTF-16, no name can be written.
    const bool usable = !encoding.empty() && !starts_with(lower(encoding), "u");
    for (const char* tried : {usable ? encoding.c_str() : fallback, fallback})
    {
        iconv_t converter = iconv_open("UTF-8", tried);
        if (reinterpret_cast<std::intptr_t>(converter) == -1)
            continue;
        std::string text(4 * bytes.size(), '\0');
        char* from = bytes.data();
        char* to = text.data();
        std::size_t left = bytes.size();
        std::size_t room = text.size();
        iconv(converter, &from, &left, &to, &room);
        iconv(converter, nullptr, nullptr, &to, &room);
        iconv_close(converter);
        if (left == 0)
            return text.substr(0, text.size() - room);
    }
    std::replace_if(
        bytes.begin(), bytes.end(), [](unsigned char c) { return c >= 0x80; },
        '?');
    return bytes;
}

text_decoder::text_decoder(byte_source& source, std::string encoding)
    : m_source(source), m_encoding(std::move(encoding))
{
}

bool text_decoder::read(std::string& text)
{
    const bool at_end = !m_source.read(m_bytes);
    if (!std::exchange(m_started, true))
        choose_encoding();
    if (!m_converter)
        pass_utf8(text, at_end);
    if (m_converter)
        convert(text, at_end);
    return !at_end;
}

void text_decoder::choose_encoding()
{
    reject_known_binary(m_bytes);
    constexpr std::pair<std::string_view, const char*> marks[]
        = {{utf8_mark, "UTF-8"}, {"\xFF\xFE\0\0"sv, "UTF-32LE"},
            {"\0\0\xFE\xFF"sv, "UTF-32BE"}, {"\xFF\xFE", "UTF-16LE"},
            {"\xFE\xFF", "UTF-16BE"}};
    for (const auto& [mark, encoding] : marks)
        if (starts_with(m_bytes, mark))
        {
            m_encoding = encoding;
            break;
        }
    if (m_encoding.empty())
        m_encoding = unmarked_utf32(m_bytes);
    if (m_encoding.empty())
        m_encoding = unmarked_utf16(m_bytes);
    if (m_encoding.empty())
    {
        reject_control_codes(std::string_view(m_bytes).substr(0, 4096));
        m_encoding = xml_encoding(m_bytes);
    }
    if (!is_one_of(lower(m_encoding), {"", "utf-8", "utf8"}))
        open_converter(m_encoding);
}

void text_decoder::open_converter(const std::string& encoding)
{
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        fail_at(0, "the encoding ", excerpt(encoding),
            " is unknown; give --encoding a name from `iconv -l`");
    m_converter.reset(opened, iconv_close);
    m_encoding = encoding;
}

void text_decoder::pass_utf8(std::string& text, bool at_end)
{
    const char* const first = m_bytes.data();
    const char* const last = first + m_bytes.size();
    const char* valid = is_ascii(m_bytes) ? last : first;
    bool broken = false;
    while (valid != last)
    {
        const char* next = valid;
        const utf::code_point c = utf::utf_traits<char>::decode(next, last);
        if (c == utf::illegal || c == utf::incomplete)
        {
            broken = c == utf::illegal || at_end;
            break;
        }
        if (c >= 0x80 && m_encoding.empty())
            m_encoding = "UTF-8";
        valid = next;
    }
    append(text, {first, static_cast<std::size_t>(valid - first)});
    m_bytes.erase(0, valid - first);
    if (broken && (!m_encoding.empty() || is_mostly_utf8(m_bytes)))
        fail("this line is not valid UTF-8, as other text in the file is; mend "
             "it, or name "
             "the file's encoding with --encoding");
    if (broken)
    {
        open_converter("Windows-1252");
        m_guessed = true;
    }
}

void text_decoder::convert(std::string& text, bool at_end)
{
    char* from = m_bytes.data();
    std::size_t left = m_bytes.size();
    std::string converted(4 * left + 16, '\0');
    for (int error = E2BIG; error == E2BIG;)
    {
        char* to = converted.data();
        std::size_t room = converted.size();
        const std::size_t result = iconv(
            static_cast<iconv_t>(m_converter.get()), &from, &left, &to, &room);
        error = result == static_cast<std::size_t>(-1) ? errno : 0;
        append(text, {converted.data(), converted.size() - room});
        if (error == EILSEQ || (error == EINVAL && at_end))
            fail("this line is not valid ", m_guessed ? "UTF-8 or " : "",
                m_encoding,
                "; if the file is text and whole, name its "
                "encoding with --encoding");
    }
    m_bytes.erase(0, m_bytes.size() - left);
    if (!at_end)
        return;
    // Some encodings hold a letter back, in case an accent follows.
    char* to = converted.data();
    std::size_t room = converted.size();
    iconv(
        static_cast<iconv_t>(m_converter.get()), nullptr, nullptr, &to, &room);
    append(text, {converted.data(), converted.size() - room});
}

void text_decoder::append(std::string& text, std::string_view more)
{
    const std::size_t zero = more.find('\0');
    more = more.substr(0, zero);
    const std::size_t start = text.size();
    while (!more.empty())
    {
        if (std::exchange(m_after_return, false) && more.front() == '\n')
            more.remove_prefix(1);
        const std::string_view run = more.substr(0, more.find('\r'));
        text += run;
        more.remove_prefix(run.size());
        if (!more.empty())
        {
            text += '\n';
            more.remove_prefix(1);
            m_after_return = true;
        }
    }
    // Marks also stand where files were joined, and DOS ends one with Ctrl-Z.
    for (const std::string_view noise : {utf8_mark, "\x1A"sv})
    {
        std::size_t kept = text.find(noise, start);
        if (kept == std::string::npos)
            continue;
        for (std::size_t at = kept; at < text.size();)
            if (text.compare(at, noise.size(), noise) == 0)
                at += noise.size();
            else
                text[kept++] = text[at++];
        text.resize(kept);
    }
    if (zero != std::string_view::npos)
        fail("there is a zero byte, so this is a binary or damaged file, not "
             "text; export the network as CSV or GraphML");
}

} // namespace core_periphery::io::detail
