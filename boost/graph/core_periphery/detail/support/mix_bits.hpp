// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Seeded randomness that is the same with every standard library.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_MIX_BITS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_MIX_BITS_HPP

#include <cstdint>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The SplitMix64 output function: a bijection that scatters nearby values.
inline std::uint64_t mix_bits(std::uint64_t x)
{
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9u;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebu;
    return x ^ (x >> 31);
}

// The value at one position of a seed's random sequence. No two positions
// have the same value.
inline std::uint64_t random_at(std::uint64_t seed, std::uint64_t position)
{
    return mix_bits(seed + (position + 1) * 0x9e3779b97f4a7c15u);
}

// Several draws, since a generator may give far fewer than 64 bits at a time.
template <class Generator>
auto seed_from(Generator& generator, int /*preferred*/)
    -> decltype(static_cast<std::uint64_t>(generator()))
{
    std::uint64_t seed = 0;
    for (int draw = 0; draw < 4; ++draw)
        seed = random_at(seed, static_cast<std::uint64_t>(generator()));
    return seed;
}

template <class Generator>
std::uint64_t seed_from(Generator&, long)
{
    static_assert(!std::is_same<Generator, Generator>::value,
        "The generator must be a random bit generator that is not const: for a "
        "seed, write std::mt19937(seed).");
    return 0;
}

template <class Generator>
std::uint64_t draw_seed(Generator& generator)
{
    return cp_detail::seed_from(generator, 0);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
