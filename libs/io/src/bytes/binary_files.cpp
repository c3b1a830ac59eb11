// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "bytes/binary_files.hpp"

#include "support/failure.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

constexpr auto resave_workbook
    = "open it, and choose File > Save As with the type .xlsx or CSV UTF-8";
constexpr auto pickle_kind = "a Python pickle, which could run code when read";
constexpr auto export_pickle
    = "if you trust it, load it in Python, and export a graph g with "
      "`networkx.write_graphml(g, \"network.graphml\")`";

} // namespace

void reject_known_binary(std::string_view start)
{
    using namespace std::string_view_literals;
    const bool tar = start.size() > 263
        && is_one_of(start.substr(257, 6), {"ustar\0"sv, "ustar "})
        && contains(start.substr(0, 257), "\0"sv);
    if (tar || starts_with(start, "PK\x03\x04")
        || starts_with(start, npy_magic))
        throw archive_found();

    constexpr auto unpack = "unpack it, and read the network file inside";
    constexpr auto save = "export the edges or the matrix as CSV";
    constexpr auto from_rdata
        = "in R, `print(load(\"FILE\"))` names its objects; export a graph g "
          "with `igraph::write_graph(g, \"network.graphml\", \"graphml\")`, or "
          "a matrix or data frame x with `write.csv(x, \"network.csv\")`";
    constexpr auto from_rds
        = "in R, export a graph with `igraph::write_graph(readRDS(\"FILE\"), "
          "\"network.graphml\", \"graphml\")`, or a matrix or data frame with "
          "`write.csv(readRDS(\"FILE\"), \"network.csv\")`";
    constexpr struct
    {
        std::string_view magic;
        const char* kind;
        const char* advice;
    } kinds[] = {
        {"PK\x05\x06", "an empty zip archive", "fetch or pack it again"},
        {"7z\xBC\xAF", "a 7-Zip archive", unpack},
        {"Rar!\x1A", "a RAR archive", unpack},
        {"\x28\xB5\x2F\xFD", "compressed twice", unpack},
        {"\x1F\x8B", "compressed twice", unpack},
        {"\xD0\xCF\x11\xE0", "an .xls workbook, or one with a password",
            resave_workbook},
        {"RDX2\n", "R data", from_rdata}, {"RDX3\n", "R data", from_rdata},
        {"RDA2\nA\n", "R data", from_rdata},
        {"RDA3\nA\n", "R data", from_rdata},
        {"X\n\0\0\0"sv, "R data (.rds)", from_rds},
        {"MATLAB 5.0 MAT", "a MATLAB file",
            "export its matrix A in MATLAB with `load(\"FILE\"); "
            "writematrix(full(A), \"network.csv\")`, or in Python with "
            "`scipy.io.mmwrite(\"network.mtx\", "
            "scipy.io.loadmat(\"FILE\")[\"A\"])`"},
        {"MATLAB 7.3 MAT", "a MATLAB file",
            "export its matrix A in MATLAB with `load(\"FILE\"); "
            "writematrix(full(A), \"network.csv\")`"},
        {"\x80\x02", pickle_kind, export_pickle},
        {"\x80\x03", pickle_kind, export_pickle},
        {"\x80\x04", pickle_kind, export_pickle},
        {"\x80\x05", pickle_kind, export_pickle},
        {"\x89HDF", "an HDF5 file", save}, {"PAR1\x15", "a Parquet file", save},
        {"SQLite format 3", "an SQLite database", save},
        {"%PDF-", "a PDF document", save}, {"{\\rtf", "an RTF document", save},
        {"version https://git-lfs", "a Git LFS pointer",
            "get the file itself with `git lfs pull`"}};
    for (const auto& known : kinds)
        if (starts_with(start, known.magic))
            fail_at(0, "this is ", known.kind, "; ", known.advice);
}

void reject_known_zip(const std::vector<std::string>& members)
{
    const auto has = [&](std::string_view name) {
        return std::find(members.begin(), members.end(), name) != members.end();
    };
    if (has("xl/workbook.bin"))
        fail_at(0, "this is an .xlsb workbook; ", resave_workbook);
    if (has("mimetype") && has("content.xml"))
        fail_at(
            0, "this is an OpenDocument workbook or text; ", resave_workbook);
    if (has("word/document.xml") || has("ppt/presentation.xml"))
        fail_at(0,
            "this is a Word or PowerPoint document; copy its table into a "
            "workbook, and read that");
    if (has("Project_xml") || (has("Project") && has("Workspace_1")))
        fail_at(0,
            "this is a Gephi project; open it in Gephi, choose File > Export > "
            "Graph file, and save it as GEXF or GraphML");
    for (const std::string& name : members)
        if (ends_with(name, "/data.pkl")
            && has(name.substr(0, name.rfind('/')) + "/version"))
            fail_at(0,
                "this is a PyTorch file, which is a pickle; if you trust it, "
                "load it and save its edges with `numpy.save(\"edges.npy\", "
                "data.edge_index.numpy())`");
}

void reject_control_codes(std::string_view start)
{
    const auto codes = std::count_if(start.begin(), start.end(),
        [](unsigned char c) { return c < '\t' || (c > '\r' && c < 26); });
    if (codes > 4 && static_cast<std::size_t>(codes) > start.size() / 32)
        fail_at(0,
            "this is a binary file, not text; export the network as "
            "CSV or GraphML");
}

} // namespace core_periphery::io::detail
