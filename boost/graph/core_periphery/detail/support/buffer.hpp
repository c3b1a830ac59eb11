// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Large arrays that are cheap to create and to read at random.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_BUFFER_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_BUFFER_HPP

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Huge pages spare most page faults and TLB misses. It is only advice, so a
// refusal is no error.
inline void advise_huge_pages(void* memory, std::size_t bytes)
{
#if defined(__linux__) && defined(MADV_HUGEPAGE)
    const std::size_t huge_page = std::size_t(1) << 21;
    if (std::align(huge_page, huge_page, memory, bytes))
        ::madvise(memory, bytes - bytes % huge_page, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)bytes;
#endif
}

template <class T>
struct buffer_allocator
{
    using value_type = T;

    buffer_allocator() = default;
    template <class U>
    buffer_allocator(const buffer_allocator<U>&)
    {
    }

    T* allocate(std::size_t count)
    {
        T* memory = std::allocator<T>().allocate(count);
        advise_huge_pages(memory, count * sizeof(T));
        return memory;
    }
    void deallocate(T* memory, std::size_t count)
    {
        std::allocator<T>().deallocate(memory, count);
    }
    template <class U>
    void construct(U* place)
    {
        ::new (static_cast<void*>(place)) U;
    }

    bool operator==(const buffer_allocator&) const { return true; }
    bool operator!=(const buffer_allocator&) const { return false; }
};

// A vector whose elements are left uninitialised unless a value is given.
template <class T>
using buffer = std::vector<T, buffer_allocator<T>>;

BOOST_FORCEINLINE void prefetch(const void* address)
{
#if defined(__GNUC__)
    __builtin_prefetch(address);
#else
    (void)address;
#endif
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
