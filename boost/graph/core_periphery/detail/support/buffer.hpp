// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Large arrays that are cheap to create and to read at random.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_BUFFER_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_BUFFER_HPP

#include <boost/config.hpp>
#include <boost/graph/core_periphery/detail/support/operating_system.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <new>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Memory that starts on a huge page, and takes one for its end too if that has
// least_use bytes. The address of the whole block is kept just before it.
inline void* allocate_huge_pages(std::size_t bytes, std::size_t least_use)
{
    const std::size_t rest = bytes % huge_page;
    if (rest >= least_use)
        bytes += huge_page - rest;
    std::size_t room = bytes + huge_page;
    char* const block = static_cast<char*>(::operator new(sizeof block + room));
    void* memory = block + sizeof block;
    std::align(huge_page, bytes, memory, room);
    std::memcpy(
        static_cast<char*>(memory) - sizeof block, &block, sizeof block);
    advise_huge_pages(memory, bytes);
    return memory;
}

inline void free_huge_pages(void* memory)
{
    char* block = nullptr;
    std::memcpy(
        &block, static_cast<char*>(memory) - sizeof block, sizeof block);
    ::operator delete(block);
}

// LeastUse is the number of bytes that are worth a huge page.
template <class T, class LeastUse>
struct buffer_allocator
{
    using value_type = T;

    buffer_allocator() = default;
    template <class U>
    buffer_allocator(const buffer_allocator<U, LeastUse>&)
    {
    }

    T* allocate(std::size_t count)
    {
        return is_large(count) ? static_cast<T*>(cp_detail::allocate_huge_pages(
                   count * sizeof(T), LeastUse::value))
                               : std::allocator<T>().allocate(count);
    }
    void deallocate(T* memory, std::size_t count)
    {
        if (is_large(count))
            cp_detail::free_huge_pages(memory);
        else
            std::allocator<T>().deallocate(memory, count);
    }
    template <class U>
    void construct(U* place)
    {
        ::new (static_cast<void*>(place)) U;
    }

    bool operator==(const buffer_allocator&) const { return true; }
    bool operator!=(const buffer_allocator&) const { return false; }

private:
    // An impossible size is left to std::allocator, which refuses it.
    static bool is_large(std::size_t count)
    {
        return count >= LeastUse::value / sizeof(T)
            && count <= PTRDIFF_MAX / sizeof(T);
    }
};

// A vector whose elements are left uninitialised unless a value is given.
template <class T>
using buffer = std::vector<T,
    buffer_allocator<T, std::integral_constant<std::size_t, huge_page / 2>>>;

// A buffer of which there are few at a time, so that each may waste more.
template <class T>
using scratch_buffer = std::vector<T,
    buffer_allocator<T, std::integral_constant<std::size_t, huge_page / 16>>>;

BOOST_FORCEINLINE void prefetch(const void* address)
{
#if defined(__GNUC__)
    __builtin_prefetch(address);
#else
    (void)address;
#endif
}

// For data that is read once, and should not push other data out of the cache.
BOOST_FORCEINLINE void prefetch_once(const void* address)
{
#if defined(__GNUC__)
    __builtin_prefetch(address, 0, 0);
#else
    (void)address;
#endif
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
