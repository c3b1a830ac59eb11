// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "read_partition.hpp"

#include <core_periphery/analysis/analyse.hpp>
#include <core_periphery/io/decode_text.hpp>

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/trim.hpp>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <iostream>
#include <sstream>
#include <unordered_set>

namespace core_periphery::cli
{

namespace
{

std::string bytes_of(const std::string& path)
{
    std::ifstream file;
    if (path != "-")
        file.open(path, std::ios::binary);
    std::istream& in = path == "-" ? std::cin : file;
    std::string bytes;
    for (char block[1 << 16]; in;)
        bytes.append(block, in.read(block, sizeof block).gcount());
    if (in.bad() || !in.eof())
        throw io::read_error(path, 0, std::strerror(errno));
    return bytes;
}

struct numbered_lines
{
    std::istringstream in;
    const std::string& path;
    std::uint64_t count = 0;

    bool next(std::string& line)
    {
        if (!std::getline(in, line))
            return false;
        ++count;
        return true;
    }

    [[noreturn]] void fail(const std::string& cause) const
    {
        throw io::read_error(path, count, cause);
    }
};

// A quoted cell may go on into the next lines.
std::vector<std::string> cells_from(std::string line, numbered_lines& lines)
{
    std::vector<std::string> cells(1);
    bool is_quoted = false;
    do
    {
        for (std::size_t i = 0; i < line.size(); ++i)
            if (line[i] == '"' && is_quoted && line[i + 1] == '"')
                cells.back() += line[i++];
            else if (line[i] == '"')
                is_quoted = !is_quoted;
            else if (line[i] == ',' && !is_quoted)
                cells.emplace_back();
            else if (line[i] != '\r' || is_quoted)
                cells.back() += line[i];
        if (!is_quoted)
            return cells;
        cells.back() += '\n';
    } while (lines.next(line));
    lines.fail("a quote is never closed");
}

std::vector<std::string> members_in_table(
    const std::vector<std::string>& header, numbered_lines& lines)
{
    const auto column = [&](const char* name)
    {
        const auto place = std::find(header.begin(), header.end(), name);
        if (place == header.end())
            lines.fail(std::string("there is no column ") + name);
        return static_cast<std::size_t>(place - header.begin());
    };
    const std::size_t label = column("label");
    const std::size_t in_core = column("in_core");
    std::vector<std::string> members;
    for (std::string line; lines.next(line);)
    {
        if (line.empty() || line == "\r")
            continue;
        const std::vector<std::string> cells = cells_from(line, lines);
        if (cells.size() != header.size())
            lines.fail("the row has " + std::to_string(cells.size())
                + " cells, and the header " + std::to_string(header.size()));
        const std::string answer = boost::to_lower_copy(cells[in_core]);
        if (answer == "1" || answer == "true")
            members.push_back(cells[label]);
        else if (answer != "0" && answer != "false")
            lines.fail("in_core is '" + cells[in_core] + "', and not 0 or 1");
    }
    return members;
}

// Takes off the apostrophe that the CSV puts before a formula, and the blanks
// round a label, unless a vertex has the label as it stands.
void match_labels(std::vector<std::string>& members, const io::network& net)
{
    std::unordered_set<std::string> unknown(members.begin(), members.end());
    for (std::size_t v = 0; v < net.labels.size(); ++v)
        unknown.erase(net.labels[v]);
    for (std::string& label : members)
        if (unknown.count(label) != 0 && label.rfind('\'', 0) == 0)
            label.erase(0, 1);
        else if (unknown.count(label) != 0)
            boost::trim(label);
}

} // namespace

std::vector<io::vertex_id> read_partition(const std::string& path,
    const io::network& net, const std::string& encoding)
{
    numbered_lines lines{
        std::istringstream(io::decode_text(bytes_of(path), path, encoding)),
        path};

    std::vector<std::string> members;
    for (std::string line; lines.next(line);)
        if (lines.count == 1 && line.find(',') != std::string::npos
            && line.find("in_core") != std::string::npos)
            members = members_in_table(cells_from(line, lines), lines);
        else if (line.find_first_not_of(" \t\r") != std::string::npos)
            members.push_back(line.substr(0, line.find_last_not_of('\r') + 1));
    if (members.empty())
        throw io::read_error(path, 0, "it names no vertex of the core");
    match_labels(members, net);
    return analysis::vertices_labelled(net, members);
}

} // namespace core_periphery::cli
