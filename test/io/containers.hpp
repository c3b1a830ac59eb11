// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Writes workbooks and NumPy arrays in memory, as their specifications say.

#ifndef CORE_PERIPHERY_TEST_IO_CONTAINERS_HPP
#define CORE_PERIPHERY_TEST_IO_CONTAINERS_HPP

#include "packing.hpp"

#include <sstream>

namespace reading
{

// Rows of text cells without references, from lines such as a|b.
inline std::string sheet_rows(const std::string& text)
{
    std::string xml = "<sheetData>";
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line); xml += "</row>")
    {
        xml += "<row>";
        std::istringstream cells(line);
        for (std::string cell; std::getline(cells, cell, '|');)
            xml += "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
    }
    return xml + "</sheetData>";
}

struct workbook_extras
{
    std::string strings = {};
    std::string styles = {};
    std::string settings = {};
};

// Names and XML of the sheets. One whose name starts with a dot is hidden.
inline std::string workbook_of(
    const members& sheets, const workbook_extras& extras = {})
{
    const auto relation
        = [](const std::string& id, const char* type, const std::string& target)
    {
        return "<Relationship Id='" + id
            + "' "
              "Type='http://schemas.openxmlformats.org/officeDocument/2006/"
              "relationships/"
            + type + "' Target='" + target + "'/>";
    };
    members parts = {{"xl/s.xml", "<sst>" + extras.strings + "</sst>"},
        {"xl/f.xml", "<styleSheet>" + extras.styles + "</styleSheet>"}};
    std::string relations = relation("s", "sharedStrings", "s.xml")
        + relation("f", "styles", "/xl/f.xml");
    std::string tabs;
    for (const auto& [name, xml] : sheets)
    {
        const std::string id
            = "part" + std::to_string(sheets.size() + 2 - parts.size());
        parts.emplace_back("xl/w/" + id, "<worksheet>" + xml + "</worksheet>");
        relations += relation(id, "worksheet", "w/" + id);
        tabs.append("<sheet name='")
            .append(name)
            .append("' r:id='")
            .append(id)
            .append(name[0] == '.' ? "' state='hidden'/>" : "'/>");
    }
    parts.emplace_back("xl/_rels/workbook.xml.rels",
        "<Relationships>" + relations + "</Relationships>");
    parts.emplace_back("xl/workbook.xml",
        "<workbook>" + extras.settings + "<sheets>" + tabs
            + "</sheets></workbook>");
    return archive_of(parts);
}

// `type` is Python, with its quotes.
inline std::string npy_of(const std::string& type, const std::string& shape,
    const std::string& data, bool fortran_order = false)
{
    const std::string header = "{'descr': " + type
        + ", 'fortran_order': " + (fortran_order ? "True" : "False")
        + ", 'shape': " + shape + ", }  \n";
    return std::string("\x93NUMPY\1\0", 8) + static_cast<char>(header.size())
        + static_cast<char>(header.size() >> 8) + header + data;
}

// Little-endian integers of some bytes each.
inline std::string integer_bytes(
    const std::vector<long long>& values, int width = 1)
{
    std::string bytes;
    for (const long long value : values)
        for (int i = 0; i < width; ++i)
            bytes += static_cast<char>(value >> (8 * i));
    return bytes;
}

inline std::string npy_vector(const std::vector<long long>& values)
{
    return npy_of("'<i8'", "(" + std::to_string(values.size()) + ",)",
        integer_bytes(values, 8));
}

} // namespace reading

#endif
