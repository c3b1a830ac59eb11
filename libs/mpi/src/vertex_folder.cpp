// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "vertex_folder.hpp"

#include <cerrno>
#include <cinttypes>
#include <cstdio>
#include <cstring>
#include <unistd.h>

namespace core_periphery::mpi
{

namespace fs = std::filesystem;

namespace
{

void print_rows(std::FILE* out, const own_vertices& own)
{
    std::fprintf(
        out, "label,coreness,in_core%s\n", own.in_clique ? ",in_clique" : "");
    for (std::size_t v = 0; v < own.label.size(); ++v)
        std::fprintf(out, "%" PRIu64 ",%" PRIu32 ",%d%s\n", own.label[v],
            own.coreness[v], own.in_core[v] ? 1 : 0,
            !own.in_clique            ? ""
                : (*own.in_clique)[v] ? ",1"
                                      : ",0");
}

} // namespace

vertex_folder::vertex_folder(fs::path path, dist::process_team& team)
    : m_path(std::move(path)), m_team(team)
{
}

// The folder goes last, and only if that leaves it empty.
vertex_folder::~vertex_folder()
{
    std::error_code ignored;
    for (; !m_made.empty(); m_made.pop_back())
        fs::remove(m_made.back(), ignored);
}

void vertex_folder::prepare()
{
    std::error_code error;
    const bool is_new = !fs::exists(fs::symlink_status(m_path, error));
    if (!is_new && !(fs::is_directory(m_path, error) && fs::is_empty(m_path)))
        throw std::runtime_error(m_path.string()
            + " is in use; --vertices needs a new or empty folder");
    // None may make anything before all have looked.
    m_team.any(false);
    fs::create_directories(m_path, error);
    fail_on(error.value());
    if (is_new)
        m_made.push_back(m_path);
    fail_on(access(m_path.c_str(), W_OK | X_OK) == 0 ? 0 : errno);
}

void vertex_folder::write(const own_vertices& own)
{
    // Another run may have written here in the meantime.
    prepare();
    std::string name = std::to_string(m_team.rank());
    name = "part-" + std::string(5 - std::min<std::size_t>(5, name.size()), '0')
        + name + ".csv";
    const fs::path draft = m_path / ("." + name);
    const fs::path part = m_path / name;
    create(draft, &own);
    m_team.any(false);
    fail_on(fs::exists(part) ? EEXIST : 0);
    fail_on(std::rename(draft.c_str(), part.c_str()) == 0 ? 0 : errno);
    m_made.back() = part;
    m_team.any(false);
    if (m_team.rank() == 0)
        create(m_path / "_SUCCESS", nullptr);
}

void vertex_folder::create(const fs::path& file, const own_vertices* rows)
{
    std::FILE* const out = std::fopen(file.c_str(), "wx");
    fail_on(out == nullptr ? errno : 0);
    m_made.push_back(file);
    if (rows != nullptr)
        print_rows(out, *rows);
    const int error = std::ferror(out) != 0 ? errno : 0;
    fail_on(std::fclose(out) != 0 ? errno : error);
}

void vertex_folder::fail_on(int error) const
{
    if (error != 0)
        throw std::runtime_error(
            "cannot write in " + m_path.string() + ": " + std::strerror(error));
}

} // namespace core_periphery::mpi
