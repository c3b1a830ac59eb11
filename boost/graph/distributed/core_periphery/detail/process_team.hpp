// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// All communication between the processes of one call.
//
// Every operation opens with the same small all-to-all, a meeting. A process
// that has thrown can therefore answer whichever operation the others have
// reached, and all of them throw instead of waiting for it.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PROCESS_TEAM_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PROCESS_TEAM_HPP

#include <boost/graph/core_periphery/detail/support/buffer.hpp>
#include <boost/graph/distributed/core_periphery/detail/failure.hpp>
#include <boost/mpi/collectives/all_to_all.hpp>
#include <boost/mpi/collectives/broadcast.hpp>
#include <boost/mpi/communicator.hpp>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <functional>
#include <numeric>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

// One list for each process.
template <class T>
using mail = std::vector<std::vector<T>>;

struct traffic
{
    std::uint64_t rounds = 0;
    // Sent by this process to others.
    std::uint64_t bytes = 0;
};

// All processes must make the same calls in the same order, inside run().
class process_team
{
public:
    explicit process_team(boost::mpi::communicator communicator)
        : m_communicator(std::move(communicator)),
          m_rank(static_cast<std::size_t>(m_communicator.rank())),
          m_size(static_cast<std::size_t>(m_communicator.size())),
          m_said(m_size * note_words),
          m_heard(m_size * note_words),
          m_layout(3 * m_size),
          m_slot_bytes((std::max)(std::size_t(1024), (1u << 20) / m_size))
    {
    }

    std::size_t rank() const { return m_rank; }
    std::size_t size() const { return m_size; }
    traffic sent() const { return m_traffic; }

    // If work throws anywhere, every process throws the error of the first
    // process that failed.
    template <class Work>
    void run(const Work& work)
    {
        std::exception_ptr thrown;
        try
        {
            m_outgoing.resize(m_size * m_slot_bytes);
            m_incoming.resize(m_size * m_slot_bytes);
            work();
            meet();
            return;
        }
        catch (const peer_failed&)
        {
        }
        catch (...)
        {
            thrown = std::current_exception();
            swap_notes(true);
        }
        throw_everywhere(thrown);
    }

    // Each process's value, in the order of the processes.
    template <class T>
    std::vector<T> from_each(const T& mine)
    {
        for (std::size_t p = 0; p < m_size; ++p)
            say(p, mine);
        meet();
        std::vector<T> all(m_size);
        for (std::size_t p = 0; p < m_size; ++p)
            all[p] = heard<T>(p);
        return all;
    }

    // Combined in a fixed order, so that all processes round alike.
    template <class T, class Combine>
    T reduce(const T& mine, const Combine& combine)
    {
        const std::vector<T> all = from_each(mine);
        return std::accumulate(all.begin() + 1, all.end(), all[0], combine);
    }

    template <class T>
    T sum(T mine)
    {
        return reduce(mine, std::plus<T>());
    }

    template <class T>
    T largest(T mine)
    {
        return reduce(mine, [](T a, T b) { return (std::max)(a, b); });
    }

    bool any(bool mine) { return largest<int>(mine) != 0; }

    // For each process the sum over those before it, and then the total.
    std::vector<std::uint64_t> running_sums(std::uint64_t mine)
    {
        std::vector<std::uint64_t> sums = from_each(mine);
        sums.insert(sums.begin(), 0);
        std::partial_sum(sums.begin(), sums.end(), sums.begin());
        return sums;
    }

    // Empties the outbox, and calls take(sender, item) for all that arrives,
    // each sender's items in their order. Returns whether any process sent
    // anything. Batches have a fixed size, so nothing can fail in the middle
    // of one, and no count overflows.
    template <class T, class Take>
    bool exchange(mail<T>& outbox, const Take& take)
    {
        static_assert(std::is_trivially_copyable<T>::value, "Sent as bytes.");
        const std::size_t quota = m_slot_bytes / sizeof(T);
        std::uint64_t longest = 0;
        for (const std::vector<T>& items : outbox)
            longest = (std::max<std::uint64_t>)(longest, items.size());
        for (std::size_t done = 0; done == 0 || done < longest; done += quota)
        {
            for (std::size_t p = 0; p < m_size; ++p)
            {
                const std::size_t first = (std::min)(done, outbox[p].size());
                const std::size_t count
                    = (std::min)(quota, outbox[p].size() - first);
                pack(p, outbox[p].data() + first, count * sizeof(T), longest);
            }
            longest = deliver();
            for (std::size_t p = 0; p < m_size; ++p)
                unpack<T>(p, take);
        }
        for (std::vector<T>& items : outbox)
            items.clear();
        return longest != 0;
    }

    // The lists of all processes joined, the same on each.
    template <class T>
    std::vector<T> join(const std::vector<T>& mine)
    {
        mail<T> outbox(m_size, mine);
        std::vector<T> all;
        exchange(outbox, [&](std::size_t, const T& x) { all.push_back(x); });
        return all;
    }

private:
    struct peer_failed
    {
    };

    struct batch_note
    {
        std::uint64_t bytes;
        std::uint64_t longest;
    };

    // The first word of a note says whether its sender has failed.
    static constexpr std::size_t note_words = 8;

    template <class T>
    void say(std::size_t p, const T& value)
    {
        static_assert(std::is_trivially_copyable<T>::value
                && sizeof(T) <= 8 * (note_words - 1),
            "Sent as the bytes of one note.");
        std::memcpy(&m_said[p * note_words + 1], &value, sizeof(T));
    }

    template <class T>
    T heard(std::size_t p) const
    {
        T value;
        std::memcpy(static_cast<void*>(&value), &m_heard[p * note_words + 1],
            sizeof(T));
        return value;
    }

    void swap_notes(bool failed)
    {
        for (std::size_t p = 0; p < m_size; ++p)
            m_said[p * note_words] = failed;
        boost::mpi::all_to_all(m_communicator,
            static_cast<const std::uint64_t*>(m_said.data()), int(note_words),
            m_heard.data());
        ++m_traffic.rounds;
        m_traffic.bytes += 8 * note_words * (m_size - 1);
    }

    std::size_t first_failed() const
    {
        std::size_t p = 0;
        while (p < m_size && m_heard[p * note_words] == 0)
            ++p;
        return p;
    }

    void meet()
    {
        swap_notes(false);
        if (first_failed() != m_size)
            throw peer_failed();
    }

    void pack(std::size_t p, const void* items, std::size_t bytes,
        std::uint64_t longest)
    {
        if (bytes != 0)
            std::memcpy(&m_outgoing[p * m_slot_bytes], items, bytes);
        m_layout[p] = static_cast<int>(bytes);
        m_traffic.bytes += p != m_rank ? bytes : 0;
        say(p, batch_note{bytes, longest});
    }

    // Returns the length of the longest list of any process.
    std::uint64_t deliver()
    {
        meet();
        int* const sent = m_layout.data();
        int* const received = sent + m_size;
        int* const starts = received + m_size;
        std::uint64_t longest = 0;
        for (std::size_t p = 0; p < m_size; ++p)
        {
            const auto note = heard<batch_note>(p);
            received[p] = static_cast<int>(note.bytes);
            starts[p] = static_cast<int>(p * m_slot_bytes);
            longest = (std::max)(longest, note.longest);
        }
        // Boost.MPI has no all-to-all for lists of different lengths.
        if (longest != 0)
            BOOST_MPI_CHECK_RESULT(MPI_Alltoallv,
                (m_outgoing.data(), sent, starts, MPI_BYTE, m_incoming.data(),
                    received, starts, MPI_BYTE, m_communicator));
        return longest;
    }

    template <class T, class Take>
    void unpack(std::size_t p, const Take& take) const
    {
        const char* next = &m_incoming[p * m_slot_bytes];
        for (const char* const end = next + m_layout[m_size + p]; next != end;
             next += sizeof(T))
        {
            T item;
            std::memcpy(static_cast<void*>(&item), next, sizeof(T));
            take(p, item);
        }
    }

    [[noreturn]] void throw_everywhere(const std::exception_ptr& thrown) const
    {
        const bool is_mine = first_failed() == m_rank;
        const int root = static_cast<int>(first_failed());
        failure error = is_mine ? failure::from(thrown) : failure();
        int head[] = {error.kind, static_cast<int>(error.message.size())};
        boost::mpi::broadcast(m_communicator, head, 2, root);
        error.kind = head[0];
        error.message.resize(static_cast<std::size_t>(head[1]));
        boost::mpi::broadcast(m_communicator, &error.message[0], head[1], root);
        if (is_mine)
            std::rethrow_exception(thrown);
        error.raise();
    }

    boost::mpi::communicator m_communicator;
    std::size_t m_rank;
    std::size_t m_size;
    std::vector<std::uint64_t> m_said;
    std::vector<std::uint64_t> m_heard;
    // For each process the bytes sent, then those received, then their place.
    std::vector<int> m_layout;
    std::size_t m_slot_bytes;
    buffer<char> m_outgoing;
    buffer<char> m_incoming;
    traffic m_traffic;
};

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
