// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "descriptors.hpp"

#include <cerrno>
#include <charconv>
#include <fcntl.h>
#include <fstream>
#include <poll.h>
#include <unistd.h>
#include <vector>

namespace core_periphery::cli
{

namespace fs = std::filesystem;

namespace
{

class descriptor_buffer : public std::streambuf
{
public:
    explicit descriptor_buffer(int descriptor) : m_descriptor(descriptor)
    {
        setp(m_bytes.data(), m_bytes.data() + m_bytes.size());
    }

    int error() const { return m_error; }

private:
    int_type overflow(int_type c) override
    {
        if (sync() != 0)
            return traits_type::eof();
        if (c != traits_type::eof())
            sputc(traits_type::to_char_type(c));
        return 0;
    }

    int sync() override
    {
        for (const char* next = pbase(); next != pptr() && m_error == 0;)
        {
            const ssize_t written = ::write(
                m_descriptor, next, static_cast<std::size_t>(pptr() - next));
            pollfd full{m_descriptor, POLLOUT, 0};
            if (written >= 0)
                next += written;
            else if (errno == EAGAIN)
                poll(&full, 1, -1);
            else if (errno != EINTR)
                m_error = errno;
        }
        setp(pbase(), epptr());
        return m_error == 0 ? 0 : -1;
    }

    int m_descriptor;
    int m_error = 0;
    std::vector<char> m_bytes = std::vector<char>(1 << 16);
};

std::optional<named_descriptor> entry_of_descriptor_folder(const fs::path& path)
{
    std::error_code error;
    const std::string folder = fs::canonical(path.parent_path(), error);
    const bool is_in_proc
        = folder.rfind("/proc/", 0) == 0 && fs::path(folder).filename() == "fd";
    const std::string name = path.filename();
    const char* const end = name.data() + name.size();
    int number = -1;
    if ((!is_in_proc && folder != "/dev/fd")
        || std::from_chars(name.data(), end, number).ptr != end || number < 0)
        return std::nullopt;
    const std::string own = fs::canonical("/proc/self", error).string() + '/';
    return named_descriptor{number, !is_in_proc || folder.rfind(own, 0) == 0};
}

int reserve_room([[maybe_unused]] const std::string& path,
    [[maybe_unused]] std::uintmax_t bytes)
{
    int error = 0;
#ifdef __linux__
    const int file = open(path.c_str(), O_WRONLY);
    if (fallocate(file, FALLOC_FL_KEEP_SIZE, 0, static_cast<off_t>(bytes)) != 0)
        error = errno;
    close(file);
#endif
    return error == ENOSPC || error == EDQUOT || error == EFBIG ? error : 0;
}

} // namespace

std::optional<named_descriptor> descriptor_named(fs::path path)
{
    std::error_code error;
    path = fs::absolute(path, error);
    for (int links = 0; links < 40; ++links)
    {
        if (const auto named = entry_of_descriptor_folder(path))
            return named;
        if (!fs::is_symlink(path, error))
            break;
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    return std::nullopt;
}

int write_through(int descriptor, const stream_writer& writer)
{
    descriptor_buffer buffer(descriptor);
    std::ostream out(&buffer);
    writer(out);
    buffer.pubsync();
    return buffer.error();
}

int write_to(const std::string& path, int flags, const stream_writer& writer)
{
    const int file = open(path.c_str(), O_WRONLY | flags);
    if (file < 0)
        return errno;
    int error = write_through(file, writer);
    // Some file systems tell of a full disk only now.
    if (error == 0 && fsync(file) != 0 && errno != EINVAL && errno != EROFS
        && errno != ENOTSUP)
        error = errno;
    return close(file) != 0 && error == 0 ? errno : error;
}

int copy_over(const std::string& from, const std::string& to)
{
    std::error_code fault;
    const std::uintmax_t bytes = fs::file_size(from, fault);
    std::ifstream source(from, std::ios::binary);
    if (fault || !source)
        return fault ? fault.value() : EIO;
    if (const int error = reserve_room(to, bytes))
        return error;
    if (const int error
        = write_to(to, 0, [&](std::ostream& out) { out << source.rdbuf(); }))
        return error;
    fs::resize_file(to, bytes, fault);
    return fault.value();
}

} // namespace core_periphery::cli
