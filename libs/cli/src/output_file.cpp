// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "output_file.hpp"
#include "signals.hpp"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <fstream>
#include <iostream>
#include <sys/stat.h>
#include <unistd.h>

namespace core_periphery::cli
{

namespace fs = std::filesystem;

namespace
{

using file_facts = struct stat;

// Follows links, even to a file that is yet to be.
fs::path resolved(fs::path path)
{
    std::error_code error;
    for (int links = 0; links < 40 && fs::is_symlink(path, error); ++links)
        path = path.parent_path() / fs::read_symlink(path, error);
    return fs::weakly_canonical(fs::absolute(path, error), error);
}

mode_t usual_permissions()
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

} // namespace

output_file::output_file(std::string path)
    : m_path(path == "/dev/stdout" ? "-" : std::move(path))
{
    if (m_path == "-")
        return;
    file_facts old{};
    const bool exists = stat(m_path.c_str(), &old) == 0;
    if (exists ? access(m_path.c_str(), W_OK) != 0 : errno != ENOENT)
        fail(errno);
    if (S_ISDIR(old.st_mode))
        fail(EISDIR);
    if (exists && !S_ISREG(old.st_mode))
        return;

    m_target = resolved(m_path);
    m_permissions = exists ? old.st_mode & 0777 : usual_permissions();
    // Only a trial, so that a run killed during the work leaves nothing behind.
    make_draft();
    remove_draft();
}

output_file::~output_file()
{
    remove_draft();
}

void output_file::make_draft()
{
    std::string draft = m_target.parent_path() / ".core-periphery-XXXXXX";
    const int file = mkstemp(draft.data());
    if (file < 0)
        fail(errno);
    m_draft = std::move(draft);
    fchmod(file, m_permissions);
    close(file);
}

void output_file::remove_draft()
{
    if (!m_draft.empty())
        unlink(m_draft.c_str());
    m_draft.clear();
}

bool output_file::replaces(const std::string& other) const
{
    std::error_code error;
    return !m_target.empty() && !other.empty()
        && (fs::equivalent(m_target, other, error)
            || m_target == resolved(other));
}

// By descriptor, as /dev/stdin does not lead to the file on every system.
bool output_file::replaces_standard_input() const
{
    file_facts input{};
    file_facts target{};
    return fstat(STDIN_FILENO, &input) == 0
        && stat(m_target.c_str(), &target) == 0 && input.st_dev == target.st_dev
        && input.st_ino == target.st_ino;
}

void output_file::write(const std::function<void(std::ostream&)>& writer)
{
    errno = 0;
    if (m_path == "-")
    {
        writer(std::cout);
        if (!std::cout.flush())
            fail(errno);
        return;
    }
    if (!m_target.empty())
    {
        make_draft();
        remove_on_signal(m_draft);
    }
    std::ofstream out(m_draft.empty() ? m_path : m_draft, std::ios::binary);
    writer(out);
    out.close();
    if (!out)
        fail(errno);
    if (m_draft.empty())
        return;

    // Some file systems tell of a full disk only now.
    const int file = open(m_draft.c_str(), O_WRONLY);
    const int error = file < 0 || fsync(file) != 0 ? errno : 0;
    close(file);
    if (error != 0 && error != EINVAL)
        fail(error);
}

void output_file::commit()
{
    if (!m_draft.empty() && std::rename(m_draft.c_str(), m_target.c_str()) != 0)
        fail(errno);
    m_draft.clear();
}

void output_file::fail(int error) const
{
    throw std::runtime_error("cannot write "
        + (m_path == "-" ? "to standard output" : m_path) + ": "
        + std::strerror(error != 0 ? error : EIO));
}

} // namespace core_periphery::cli
