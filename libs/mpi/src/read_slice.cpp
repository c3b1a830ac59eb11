// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "read_slice.hpp"

#include <array>
#include <charconv>
#include <filesystem>
#include <fstream>

namespace core_periphery::mpi
{

namespace
{

constexpr std::size_t longest_line = std::size_t(1) << 20;

struct bad_line
{
    const char* cause;
};

bool is_separator(char c)
{
    return c == ' ' || c == '\t' || c == ',' || c == '|';
}

void skip_separators(std::string_view& line)
{
    while (!line.empty() && is_separator(line.front()))
        line.remove_prefix(1);
}

std::uint64_t take_id(std::string_view& line)
{
    std::uint64_t id = 0;
    const auto parsed
        = std::from_chars(line.data(), line.data() + line.size(), id);
    const auto digits = static_cast<std::size_t>(parsed.ptr - line.data());
    if (parsed.ec != std::errc() || (digits > 1 && line.front() == '0')
        || (digits < line.size() && !is_separator(line[digits])))
        throw bad_line{"a row must start with two integers from 0 to 2^64 - 1, "
                       "without leading zeros; core-periphery reads other "
                       "labels, formats and compressed files"};
    line.remove_prefix(digits);
    skip_separators(line);
    return id;
}

void read_row(std::string_view line, slice& out)
{
    if (!line.empty() && line.back() == '\r')
        line.remove_suffix(1);
    if (line.find('\r') != std::string_view::npos)
        throw bad_line{"lines must end in LF or CRLF"};
    if (line.rfind("%%MatrixMarket", 0) == 0
        || line.rfind("%MatrixMarket", 0) == 0 || line.rfind("% bip", 0) == 0)
        throw bad_line{
            "this is not a plain edge list; core-periphery reads it"};
    skip_separators(line);
    if (line.empty() || line.front() == '#' || line.front() == '%')
        return;

    const std::uint64_t u = take_id(line);
    const std::uint64_t v = take_id(line);
    std::size_t columns = 2;
    for (; !line.empty(); ++columns, skip_separators(line))
        while (!line.empty() && !is_separator(line.front()))
            line.remove_prefix(1);
    if (columns > 4)
        throw bad_line{
            "a row has more than four cells, so this is no edge list"};
    if (out.columns != 0 && columns != out.columns)
        throw bad_line{
            "ragged row: its number of cells differs from the rows before"};
    out.columns = columns;
    out.edges.push(u, v);
    out.loops += u == v;
}

// A line belongs to the slice in which it starts. Counts the lines as it goes.
void read_lines(std::ifstream& file, std::uint64_t first, std::uint64_t last,
    slice& out, std::uint64_t& lines)
{
    std::uint64_t position = first == 0 ? 0 : first - 1;
    file.seekg(static_cast<std::streamoff>(position));
    if (first != 0)
        position += static_cast<std::uint64_t>(
            file.ignore(std::numeric_limits<std::streamsize>::max(), '\n')
                .gcount());
    std::vector<char> text(longest_line);
    while (position < last)
    {
        ++lines;
        if (!file.getline(text.data(), longest_line))
            throw bad_line{file.eof() || file.bad()
                    ? "the file cannot be read to its end"
                    : "the line is longer than 1 MB"};
        const auto length = static_cast<std::size_t>(file.gcount());
        std::string_view line(text.data(), length - !file.eof());
        if (position == 0 && line.rfind("\xef\xbb\xbf", 0) == 0)
            line.remove_prefix(3);
        read_row(line, out);
        position += length;
    }
}

} // namespace

slice read_slice(const std::string& path, dist::process_team& team)
{
    const auto fail = [&](const std::string& cause)
    { throw std::runtime_error(path + ": " + cause); };
    std::error_code error;
    const std::uint64_t size = std::filesystem::file_size(path, error);
    if (error)
        fail("every process must find a regular file here: " + error.message());
    std::ifstream file(path, std::ios::binary);
    if (!file)
        fail("cannot open it");
    if (path.find("multiplex.edges") != std::string::npos)
        fail("this program takes one layer; core-periphery reads a multiplex");
    if (team.largest(size) != size)
        fail("the processes see files of different sizes");

    slice out;
    std::uint64_t lines = 0;
    const char* cause = nullptr;
    try
    {
        read_lines(file, size * team.rank() / team.size(),
            size * (team.rank() + 1) / team.size(), out, lines);
    }
    catch (const bad_line& fault)
    {
        cause = fault.cause;
    }
    const std::uint64_t line = team.running_sums(lines)[team.rank()] + lines;
    if (cause)
        throw std::runtime_error(
            path + ':' + std::to_string(line) + ": " + cause);

    const std::size_t columns = team.largest(out.columns);
    if (columns == 0)
        fail("the file has no edges");
    if (out.columns != 0 && out.columns != columns)
        fail("ragged rows: they differ in their number of cells");
    out.columns = columns;
    return out;
}

} // namespace core_periphery::mpi
