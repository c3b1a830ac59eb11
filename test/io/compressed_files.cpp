// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Compressed files of several members, with padding, cut short or damaged.

#include "packing.hpp"
#include "reading.hpp"

#include <boost/crc.hpp>

BOOST_AUTO_TEST_SUITE(compressed_files)

using namespace reading;

namespace
{

std::string zstd(const std::string& text)
{
    return archive_of({{"any", text}}, ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_ZSTD);
}

constexpr auto gzip = packed<streams::gzip_compressor>;
constexpr std::string (*packers[])(const std::string&) = {gzip,
    packed<streams::bzip2_compressor>, packed<streams::lzma_compressor>, zstd};

std::string zeros(std::size_t count)
{
    return std::string(count, '\0');
}

// With every optional field: extra bytes, a name, a comment and a checksum.
std::string with_full_header(const std::string& member)
{
    using namespace std::string_literals;
    std::string header = member.substr(0, 10) + "\4\0AB\0\0name\0comment\0"s;
    header[3] = 0x1E;
    boost::crc_32_type crc;
    crc.process_bytes(header.data(), header.size());
    return header + static_cast<char>(crc.checksum())
        + static_cast<char>(crc.checksum() >> 8) + member.substr(10);
}

} // namespace

BOOST_AUTO_TEST_CASE(zeros_may_follow_any_member)
{
    for (const auto pack : packers)
    {
        const std::string first = pack("1 2\n2");
        const std::string rest = pack("") + pack(" 3\n");
        for (const std::size_t count : {0, 1, 3, 512, 200000})
        {
            std::string bytes = first + zeros(count);
            bytes += rest + zeros(count);
            BOOST_TEST(outcome(bytes) == "1,2,3 | 1-2 2-3");
        }
    }
}

BOOST_AUTO_TEST_CASE(a_later_member_is_never_lost_in_silence)
{
    // From the zstd command, which adds the checksum that libarchive omits.
    const std::string checked_zstd(
        "\x28\xB5\x2F\xFD\x04\x58\x21\x00\x00\x32\x20\x33\x0A\x24\x25\x7B\x4A",
        17);
    for (const auto pack : packers)
    {
        const std::string first = pack("1 2\n") + zeros(4);
        const std::string second = pack == zstd ? checked_zstd : pack("2 3\n");
        for (std::size_t at = 0; at < second.size(); ++at)
        {
            BOOST_TEST_CONTEXT("byte " << at)
            {
                std::string bytes = first + second;
                if (at != 0)
                    BOOST_TEST(has(outcome(bytes.substr(0, first.size() + at)),
                        "broken or cut short"));
                // Some bytes, such as gzip's time stamp, carry no data.
                bytes[first.size() + at] ^= 0x04;
                const std::string found = outcome(bytes);
                if (found != "1,2,3 | 1-2 2-3")
                    BOOST_TEST(has(found, "broken or cut short"));
            }
        }
        BOOST_TEST(has(outcome(first + "2 3\n"), "broken or cut short"));
    }
}

BOOST_AUTO_TEST_CASE(a_read_may_end_anywhere_in_a_member)
{
    constexpr std::size_t bytes_per_read = 65536;
    const auto full_gzip
        = [](const std::string& text) { return with_full_header(gzip(text)); };
    for (const auto pack : {+full_gzip, packers[1], packers[2], packers[3]})
    {
        const std::string first = pack("1 2\n");
        const std::string rest = pack("2 3\n") + pack("3 4\n");
        for (std::size_t at = 0; at <= rest.size(); ++at)
        {
            std::string bytes = first;
            bytes.resize(bytes_per_read - at);
            BOOST_TEST(outcome(bytes + rest) == "1,2,3,4 | 1-2 2-3 3-4", at);
        }
    }
}

BOOST_AUTO_TEST_CASE(zstd_skips_frames_and_limits_its_window)
{
    using namespace std::string_literals;
    BOOST_TEST(
        outcome("\x50\x2A\x4D\x18\2\0\0\0xy"s + zstd("1 2\n")) == "1,2 | 1-2");
    // A frame's header with a window of 2^27 or 2^28 bytes, and one raw block.
    const auto frame = [](char window)
    { return "\x28\xB5\x2F\xFD\0"s + window + "\x21\0\0"s + "1 2\n"; };
    BOOST_TEST(outcome(frame('\x88')) == "1,2 | 1-2");
    BOOST_TEST(has(outcome(frame('\x90')), "limit of 128 MiB"));
}

BOOST_AUTO_TEST_CASE(long_members_read_as_their_text)
{
    std::mt19937_64 random(15);
    std::string text;
    while (text.size() < 300000)
        text += std::to_string(random() % 5000) + " "
            + std::to_string(random() % 5000) + "\n";
    // This part unpacks to many reads' worth from a few bytes.
    while (text.size() < 500000)
        text += "1 2\n";
    const std::string expected = outcome(text);
    for (const auto pack : packers)
    {
        const std::size_t cut = random() % text.size();
        BOOST_TEST((outcome(pack(text.substr(0, cut)) + pack(text.substr(cut)))
            == expected));
    }
}

BOOST_AUTO_TEST_SUITE_END()
