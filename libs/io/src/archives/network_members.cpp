// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "archives/network_members.hpp"

#include "formats/announced_format.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <set>

namespace core_periphery::io::detail
{

namespace
{

// A member's path, in lower case.
struct member_name
{
    explicit member_name(const std::string& path)
        : folder(lower(path.substr(0, path.find_last_of("/\\") + 1))),
          file(lower(plain_name(path))),
          stem(file.substr(0, file.rfind('.'))),
          extension(file.substr(std::min(stem.size() + 1, file.size())))
    {
    }

    // Also a picture, a program, Pajek's data on vertices, or what a system
    // leaves in a folder.
    bool is_document() const
    {
        if (starts_with(file, ".") || starts_with(file, "~$")
            || contains(folder, "__macosx/") || contains(folder, ".git/"))
            return true;
        return (!names_a_format() || extension == "json")
            && (contains(stem, "readme") || starts_with(file, "readme.")
                || is_one_of(
                    stem, {"license", "licence", "copying", "changelog"})
                || is_one_of(file, {"thumbs.db", "ehthumbs.db", "desktop.ini"})
                || is_one_of(extension,
                    {"html", "htm", "md", "rst", "pdf", "doc", "docx", "odt",
                        "ppt", "pptx", "rtf", "tex", "bib", "cff", "png", "jpg",
                        "jpeg", "gif", "svg", "eps", "ps", "py", "r", "m", "sh",
                        "ipynb", "lnk", "url", "me", "clu", "vec", "per", "cls",
                        "hie", "mcr"}));
    }

    // Whether it describes the network, if the archive holds another file that
    // may be one. A table or a graph of citations is a network itself.
    bool may_describe() const
    {
        if (stem == "citation")
            return is_one_of(extension, {"", "txt"});
        return (!names_a_format() || extension == "json")
            && is_one_of(
                stem, {"description", "info", "notes", "metadata", "gprops"});
    }

    bool is_table() const
    {
        return is_one_of(extension, {"csv", "tsv", "xlsx"});
    }

    bool is_konect() const { return starts_with(file, "out."); }

    // Whether the name is that of a network, and not just of text or a table.
    bool names_a_format() const
    {
        return is_konect()
            || (format_of_name(file)
                && !is_one_of(extension, {"txt", "csv", "tsv"}));
    }

    std::string folder;
    std::string file;
    std::string stem;
    std::string extension;
};

// How the paths of the files that accompany a network start.
void add_companions(
    const member_name& network, std::set<std::string, std::less<>>& starts)
{
    if (network.is_konect())
        for (const char* kind : {"meta.", "ent.", "rel."})
            starts.insert(network.folder + kind);
    std::string stem = network.stem;
    if (ends_with(stem, "_multiplex"))
        stem.resize(stem.rfind('_'));
    for (const char* mark : {".", "_"})
        starts.insert(network.folder + stem + mark);
}

bool starts_with_any(
    std::string_view path, const std::set<std::string, std::less<>>& starts)
{
    for (std::size_t at = 0; (at = path.find_first_of("._", at) + 1) != 0;)
        if (starts.count(path.substr(0, at)) != 0)
            return true;
    return false;
}

// The path that a table of vertices would have, for each word that it may use.
std::vector<std::string> vertex_table_paths(const std::string& edges)
{
    const std::string path = lower(edges);
    const std::size_t file = path.find_last_of("/\\") + 1;
    std::vector<std::string> paths;
    for (const auto& [own, other] :
        {std::pair<std::string_view, const char*>("edges", "nodes"),
            {"edges", "vertices"}, {"links", "nodes"}, {"edge", "node"}})
        if (const std::size_t at = path.find(own, file);
            at != std::string::npos)
            paths.push_back(std::string(path).replace(at, own.size(), other));
    return paths;
}

} // namespace

std::vector<std::size_t> network_members(const std::vector<std::string>& names)
{
    std::set<std::string, std::less<>> companions;
    std::set<std::string, std::less<>> further_matrices;
    std::set<std::string> vertex_tables;
    for (const std::string& path : names)
    {
        const member_name name(path);
        if (name.is_document() || name.may_describe())
            continue;
        if (name.names_a_format())
            add_companions(name, companions);
        // SuiteSparse has NAME/NAME.mtx, and beside it NAME_coord.mtx and more.
        if (name.extension == "mtx"
            && ends_with("/" + name.folder, "/" + name.stem + "/"))
            further_matrices.insert(name.folder + name.stem + "_");
        for (std::string& table : vertex_table_paths(path))
            vertex_tables.insert(std::move(table));
    }
    std::vector<std::size_t> networks;
    std::vector<std::size_t> descriptions;
    for (std::size_t i = 0; i < names.size(); ++i)
    {
        const member_name name(names[i]);
        const std::string path = lower(names[i]);
        // A table may be a network of its own, even if it is named after
        // another.
        const bool accompanies = !name.names_a_format()
            && starts_with_any(path, companions) && !name.is_table()
            && !is_one_of(name.extension, {"npy", "npz"});
        if (!name.is_document() && !accompanies
            && vertex_tables.count(path) == 0
            && !starts_with_any(path, further_matrices))
            (name.may_describe() ? descriptions : networks).push_back(i);
    }
    return networks.empty() ? descriptions : networks;
}

std::optional<std::size_t> vertex_table_of(
    const std::string& edges, const std::vector<std::string>& names)
{
    if (!member_name(edges).is_table())
        return std::nullopt;
    for (const std::string& path : vertex_table_paths(edges))
        for (std::size_t i = 0; i < names.size(); ++i)
            if (lower(names[i]) == path)
                return i;
    return std::nullopt;
}

} // namespace core_periphery::io::detail
