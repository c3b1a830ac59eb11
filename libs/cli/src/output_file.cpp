// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "output_file.hpp"
#include "signals.hpp"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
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
    : m_path(std::move(path)),
      m_descriptor(m_path == "-" ? named_descriptor{STDOUT_FILENO, true}
                                 : descriptor_named(m_path))
{
    if (m_descriptor && m_descriptor->is_ours)
    {
        if (m_descriptor->number == STDOUT_FILENO)
            m_path = "-";
        const int flags = fcntl(m_descriptor->number, F_GETFL);
        fail_on(flags < 0 || (flags & O_ACCMODE) == O_RDONLY ? EBADF : 0);
        return;
    }
    file_facts old{};
    const bool exists = stat(m_path.c_str(), &old) == 0;
    if (exists ? access(m_path.c_str(), W_OK) != 0
               : errno != ENOENT || m_descriptor)
        fail_on(errno);
    fail_on(S_ISDIR(old.st_mode) ? EISDIR : 0);
    if (m_descriptor || (exists && !S_ISREG(old.st_mode)))
        return;

    m_target = resolved(m_path);
    m_draft_folder = m_target.parent_path();
    m_permissions = exists ? old.st_mode & 0777 : usual_permissions();
    // Only a trial, so that a run killed during the work leaves nothing behind.
    const int error = make_draft();
    if (exists && (error == EACCES || error == EPERM || error == EROFS))
    {
        m_draft_folder = fs::temp_directory_path();
        fail_on(make_draft());
    }
    else
        fail_on(error);
    remove_draft();
}

output_file::~output_file()
{
    remove_draft();
}

int output_file::make_draft()
{
    std::string draft = m_draft_folder / ".core-periphery-XXXXXX";
    const int file = mkstemp(draft.data());
    if (file < 0)
        return errno;
    m_draft = std::move(draft);
    close(file);
    return 0;
}

void output_file::remove_draft()
{
    if (!m_draft.empty())
        unlink(m_draft.c_str());
    m_draft.clear();
}

bool output_file::changes(const std::string& input) const
{
    // By descriptor, as /dev/stdin does not lead to the file on every system.
    const auto identity = [](const std::string& path, int descriptor)
    {
        file_facts facts{};
        const int result = path == "-" ? fstat(descriptor, &facts)
                                       : stat(path.c_str(), &facts);
        return result == 0 && S_ISREG(facts.st_mode)
            ? std::optional(std::pair(facts.st_dev, facts.st_ino))
            : std::nullopt;
    };
    const auto own = identity(m_path, STDOUT_FILENO);
    return own && own == identity(input, STDIN_FILENO);
}

bool output_file::collides_with(const output_file& other) const
{
    if (m_target.empty())
        return !other.m_target.empty() && changes(other.m_path);
    return m_target == other.m_target || other.changes(m_path);
}

void output_file::write(const stream_writer& writer)
{
    if (m_descriptor && m_descriptor->is_ours)
        fail_on(write_through(m_descriptor->number, writer));
    else if (m_target.empty())
        fail_on(write_to(m_path, m_descriptor ? O_APPEND : 0, writer));
    else
    {
        fail_on(make_draft());
        remove_on_signal(m_draft);
        fail_on(write_to(m_draft, 0, writer));
    }
}

void output_file::commit()
{
    if (m_draft.empty())
        return;
    if (m_draft_folder == m_target.parent_path())
    {
        chmod(m_draft.c_str(), m_permissions);
        if (std::rename(m_draft.c_str(), m_target.c_str()) == 0)
        {
            m_draft.clear();
            return;
        }
        // A sticky folder or a mount keeps the name, but the file is writable.
        fail_on(errno == EPERM || errno == EBUSY ? 0 : errno);
        chmod(m_draft.c_str(), 0600);
    }
    fail_on(copy_over(m_draft, m_target));
    remove_draft();
}

void output_file::fail_on(int error) const
{
    if (error != 0)
        throw std::runtime_error("cannot write "
            + (m_path == "-" ? "to standard output" : m_path) + ": "
            + std::strerror(error));
}

} // namespace core_periphery::cli
