// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One thread's search of one neighbourhood after another, and the best clique
// that all threads share.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_ROOT_SEARCH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_ROOT_SEARCH_HPP

#include <boost/graph/core_periphery/detail/clique/matrix_search.hpp>
#include <boost/graph/core_periphery/detail/clique/neighbourhood.hpp>
#include <boost/graph/core_periphery/detail/clique/search_limits.hpp>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Of equal cliques the one with the earlier root is the better, so the root
// that wins does not depend on how the threads ran.
class clique_record
{
public:
    // Takes this size, and larger ones.
    explicit clique_record(vertex_id smallest) : m_key(key(smallest - 1, 0)) { }

    vertex_id needed(vertex_id root) const
    {
        const std::uint64_t best = m_key.load(std::memory_order_relaxed);
        const auto size = static_cast<vertex_id>(best >> 32);
        return key(size, root) > best ? size : size + 1;
    }

    void offer(vertex_id size, vertex_id root)
    {
        std::uint64_t best = m_key.load();
        while (best < key(size, root)
            && !m_key.compare_exchange_weak(best, key(size, root)))
        {
        }
    }

    vertex_id root() const { return ~static_cast<vertex_id>(m_key.load()); }

private:
    static std::uint64_t key(vertex_id size, vertex_id root)
    {
        return std::uint64_t(size) << 32 | static_cast<vertex_id>(~root);
    }

    std::atomic<std::uint64_t> m_key;
};

// poll() is called every so many search nodes.
template <class Poll>
class root_search
{
public:
    root_search(const oriented_core<>& core, clique_record& record,
        search_limits<>& limits, Poll poll)
        : m_core(core),
          m_record(record),
          m_limits(limits),
          m_poll(poll),
          m_near(core)
    {
    }

    // Seeks cliques that end at root, and needs none beyond enough vertices.
    // Returns false if a limit cut it short.
    bool run(vertex_id root, vertex_id enough)
    {
        m_root = root;
        m_enough = enough;
        if (enough <= needed())
            return true;
        if (next_node() && m_near.build(root, needed()))
        {
            const bit_matrix& g = m_near.matrix();
            if (g.words == 1)
                m_one_word.run(g, *this);
            else if (g.words == 2)
                m_two_words.run(g, *this);
            else if (g.words == 4)
                m_four_words.run(g, *this);
            else
                m_any_words.run(g, *this);
        }
        return !m_cut_short;
    }

    // The largest that this thread has found, in the whole graph's numbers.
    const std::vector<vertex_id>& best() const { return m_best; }

    // These three are the goal of a matrix_search, which leaves out the root.
    vertex_id needed() const { return m_record.needed(m_root) - 1; }

    bool next_node()
    {
        if (needed() >= m_enough)
            return false;
        if (m_nodes_left == 0 && !m_cut_short)
        {
            m_poll();
            m_nodes_left = m_limits.grant(256);
            m_cut_short = m_nodes_left == 0;
        }
        if (m_cut_short)
            return false;
        --m_nodes_left;
        return true;
    }

    void found(const std::vector<vertex_id>& clique)
    {
        m_best.assign(1, m_core.original[m_root]);
        for (const vertex_id v : clique)
            m_best.push_back(m_core.original[m_near.member(v)]);
        m_record.offer(static_cast<vertex_id>(m_best.size()), m_root);
    }

private:
    const oriented_core<>& m_core;
    clique_record& m_record;
    search_limits<>& m_limits;
    Poll m_poll;
    neighbourhood<> m_near;
    matrix_search<1> m_one_word;
    matrix_search<2> m_two_words;
    matrix_search<4> m_four_words;
    matrix_search<0> m_any_words;
    std::vector<vertex_id> m_best;
    vertex_id m_root = 0;
    vertex_id m_enough = 0;
    std::uint64_t m_nodes_left = 0;
    bool m_cut_short = false;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
