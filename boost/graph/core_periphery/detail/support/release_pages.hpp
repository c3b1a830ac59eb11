// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Hands back the memory under a part of an array that is no longer needed.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_RELEASE_PAGES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_RELEASE_PAGES_HPP

#include <boost/graph/core_periphery/detail/support/buffer.hpp>

#include <cstddef>
#include <memory>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The bytes lose their values, but stay allocated. Only whole huge pages go,
// since the rest of a split one is slow to read, and only on Linux; elsewhere
// the memory stays until the array is freed.
inline void release_pages(void* memory, std::size_t bytes)
{
#if defined(__linux__) && defined(MADV_DONTNEED)
    if (std::align(huge_page, huge_page, memory, bytes))
        ::madvise(memory, bytes - bytes % huge_page, MADV_DONTNEED);
#else
    (void)memory;
    (void)bytes;
#endif
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
