// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// All that the library asks of the operating system. It asks only on Linux, and
// not if BOOST_GRAPH_CORE_PERIPHERY_NO_SYSTEM_CALLS is defined. No result
// depends on the answers.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_OPERATING_SYSTEM_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_OPERATING_SYSTEM_HPP

#include <cstddef>
#include <cstdio>
#include <cstring>
#include <memory>
#include <string>

#if defined(__linux__) && !defined(BOOST_GRAPH_CORE_PERIPHERY_NO_SYSTEM_CALLS)
#define BOOST_GRAPH_CORE_PERIPHERY_ASKS_LINUX
#include <sys/mman.h>
#endif

namespace boost
{
namespace graph
{
namespace cp_detail
{

constexpr std::size_t huge_page = std::size_t(1) << 21;

#ifdef BOOST_GRAPH_CORE_PERIPHERY_ASKS_LINUX

// Only whole huge pages are named, since the rest of a split one is slow to
// read. It is only advice, so a refusal is no error.
inline void advise(void* memory, std::size_t bytes, int advice)
{
    if (std::align(huge_page, huge_page, memory, bytes))
        ::madvise(memory, bytes - bytes % huge_page, advice);
}

// Huge pages spare most page faults and TLB misses.
inline void advise_huge_pages(void* memory, std::size_t bytes)
{
    advise(memory, bytes, MADV_HUGEPAGE);
}

// The bytes lose their values and their memory, but stay allocated.
inline void release_pages(void* memory, std::size_t bytes)
{
    advise(memory, bytes, MADV_DONTNEED);
}

// Empty if there is no such file.
template <class = void>
std::string small_file(const std::string& path)
{
    char text[4096];
    std::FILE* const file = std::fopen(path.c_str(), "re");
    if (!file)
        return {};
    const std::size_t size = std::fread(text, 1, sizeof text, file);
    std::fclose(file);
    return {text, size};
}

// The processors' worth of time that the control groups of this process allow,
// rounded up, or 0 for no limit. A container's CPU quota is set there.
template <class = void>
unsigned processor_quota(const std::string& root = "")
{
    // Each line is "number:controllers:/group", and version 2 names none.
    const std::string lines = small_file(root + "/proc/self/cgroup");
    long long least = 0;
    for (const char* controllers : {"::", ":cpu:", ":cpu,cpuacct:", ",cpu:"})
    {
        const std::size_t found = lines.find(controllers);
        if (found == std::string::npos)
            continue;
        const std::size_t first = found + std::strlen(controllers);
        const bool is_version_2 = controllers[1] == ':';
        const std::string mount
            = root + (is_version_2 ? "/sys/fs/cgroup" : "/sys/fs/cgroup/cpu");
        // The limits of the enclosing groups count too, and a container may
        // see its own group at the top.
        std::string group
            = lines.substr(first, lines.find('\n', first) - first);
        for (group += '/'; !group.empty(); group.resize(group.rfind('/') + 1))
        {
            const std::string limit = is_version_2
                ? small_file(mount + group + "cpu.max")
                : small_file(mount + group + "cpu.cfs_quota_us")
                    + small_file(mount + group + "cpu.cfs_period_us");
            long long time = 0, period = 0;
            const bool is_limited
                = std::sscanf(limit.c_str(), "%lld %lld", &time, &period) == 2
                && time > 0 && period > 0;
            if (is_limited && (least == 0 || (time - 1) / period < least))
                least = (time - 1) / period + 1;
            group.pop_back();
        }
    }
    return static_cast<unsigned>(least);
}

#else

inline void advise_huge_pages(void*, std::size_t) { }
inline void release_pages(void*, std::size_t) { }
inline unsigned processor_quota()
{
    return 0;
}

#endif

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
