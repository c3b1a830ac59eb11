// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A folder in which the parts of all processes appear, or none. The processes
// may share it, or each host may have its own.

#ifndef CORE_PERIPHERY_LIBS_MPI_SRC_VERTEX_FOLDER_HPP
#define CORE_PERIPHERY_LIBS_MPI_SRC_VERTEX_FOLDER_HPP

#include "find_together.hpp"

#include <filesystem>

namespace core_periphery::mpi
{

// It changes no file that it has not made.
class vertex_folder
{
public:
    vertex_folder(std::filesystem::path path, dist::process_team& team);
    vertex_folder(const vertex_folder&) = delete;

    // Removes what this process has made, unless keep() was called.
    ~vertex_folder();

    // Collective. Makes the folder, and fails if it holds anything or cannot be
    // written.
    void prepare();

    // Collective. Adds _SUCCESS once all parts are in place.
    void write(const own_vertices& own);

    void keep() { m_made.clear(); }

private:
    void create(const std::filesystem::path& file, const own_vertices* rows);
    void fail_on(int error) const;

    std::filesystem::path m_path;
    dist::process_team& m_team;
    std::vector<std::filesystem::path> m_made;
};

} // namespace core_periphery::mpi

#endif
