// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// All communication between the processes of one call.
//
// It goes in rounds. In each, every process sends one message to every other,
// so a round costs one latency, whatever it is for. A process that has thrown
// can therefore answer whichever round the others have reached, and all of them
// throw instead of waiting for it.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PROCESS_TEAM_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PROCESS_TEAM_HPP

#include <boost/graph/distributed/core_periphery/detail/failure.hpp>
#include <boost/mpi/communicator.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <memory>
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
    // The communicator must carry no other messages. patience is the number of
    // seconds for which a round may wait.
    explicit process_team(
        boost::mpi::communicator communicator, double patience = HUGE_VAL)
        : m_communicator(std::move(communicator)),
          m_rank(static_cast<std::size_t>(m_communicator.rank())),
          m_size(static_cast<std::size_t>(m_communicator.size())),
          m_patience(patience),
          m_slot_bytes((std::max<std::size_t>)(1 << 16, (4 << 20) / m_size)),
          m_slots(new char[2 * m_size * m_slot_bytes]),
          m_requests(2 * m_size, MPI_REQUEST_NULL)
    {
    }

    std::size_t rank() const { return m_rank; }
    std::size_t size() const { return m_size; }
    traffic sent() const { return m_traffic; }

    // How many items one round takes to each process.
    template <class T>
    std::size_t quota() const
    {
        return (m_slot_bytes - sizeof(heading)) / sizeof(T);
    }

    // Returns what work does, once it has succeeded everywhere. Otherwise every
    // process throws the error of the first process that failed.
    template <class Work>
    auto run(const Work& work)
    {
        std::exception_ptr thrown;
        try
        {
            auto result = work();
            from_each(true);
            return result;
        }
        catch (const lost_contact&)
        {
            throw;
        }
        catch (const peer_failed&)
        {
        }
        catch (...)
        {
            thrown = std::current_exception();
            announce(failure(thrown));
        }
        if (first_failed() == m_rank)
            std::rethrow_exception(thrown);
        item_from<failure>(first_failed()).raise();
    }

    // Each process's value, in the order of the processes.
    template <class T>
    std::vector<T> from_each(const T& mine)
    {
        for (std::size_t p = 0; p < m_size; ++p)
            post(p, {1, 1, false}, &mine);
        meet();
        std::vector<T> all(m_size);
        for (std::size_t p = 0; p < m_size; ++p)
            all[p] = item_from<T>(p);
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
    T sum(const T& mine)
    {
        return reduce(mine, [](T a, const T& b) { return a += b; });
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
    // anything. Long lists take several rounds.
    template <class T, class Take>
    bool exchange(mail<T>& outbox, const Take& take)
    {
        std::size_t longest = 0;
        for (std::size_t p = 0; p < m_size; ++p)
            longest = (std::max)(longest, outbox[p].size());
        for (std::size_t done = 0; done == 0 || done < longest;
             done += quota<T>())
        {
            for (std::size_t p = 0; p < m_size; ++p)
            {
                const std::size_t first = (std::min)(done, outbox[p].size());
                const std::size_t count
                    = (std::min)(quota<T>(), outbox[p].size() - first);
                post(p, {count, longest, false}, outbox[p].data() + first);
            }
            meet();
            for (std::size_t p = 0; p < m_size; ++p)
            {
                const heading head = heading_from(p);
                longest = (std::max)(longest, head.longest);
                const char* const items = incoming(p) + sizeof head;
                for (std::size_t i = 0; i < head.count; ++i)
                    take(p, process_team::read<T>(items + i * sizeof(T)));
            }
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

    // Opens each message.
    struct heading
    {
        std::size_t count;
        // Of the lists that the sender knows to be in this exchange.
        std::size_t longest;
        // Then the one item is a failure.
        std::size_t has_failed;
    };

    char* incoming(std::size_t p) const { return &m_slots[p * m_slot_bytes]; }
    char* outgoing(std::size_t p) const
    {
        return incoming(p == m_rank ? p : m_size + p);
    }

    template <class T>
    static T read(const char* bytes)
    {
        T value;
        std::memcpy(static_cast<void*>(&value), bytes, sizeof value);
        return value;
    }

    heading heading_from(std::size_t p) const
    {
        return read<heading>(incoming(p));
    }

    template <class T>
    T item_from(std::size_t p) const
    {
        return process_team::read<T>(incoming(p) + sizeof(heading));
    }

    // Starts this round's messages to and from a process.
    template <class T>
    void post(std::size_t p, const heading& head, const T* items)
    {
        static_assert(std::is_trivially_copyable<T>::value, "Sent as bytes.");
        const std::size_t bytes = sizeof head + head.count * sizeof(T);
        std::memcpy(outgoing(p), &head, sizeof head);
        if (head.count != 0)
            std::memcpy(outgoing(p) + sizeof head, items, bytes - sizeof head);
        if (p == m_rank)
            return;
        m_traffic.bytes += bytes;
        require_success(p,
            MPI_Irecv(incoming(p), int(m_slot_bytes), MPI_BYTE, int(p), 0,
                m_communicator, &m_requests[2 * p]));
        require_success(p,
            MPI_Isend(outgoing(p), int(bytes), MPI_BYTE, int(p), 0,
                m_communicator, &m_requests[2 * p + 1]));
    }

    static void require_success(std::size_t p, int status)
    {
        if (status != MPI_SUCCESS)
            BOOST_THROW_EXCEPTION(lost_contact(p));
    }

    void finish_round()
    {
        const double deadline = MPI_Wtime() + m_patience;
        for (std::size_t p = 0; p < m_size; ++p)
            for (int done = 0; done == 0;)
            {
                require_success(p,
                    MPI_Testall(
                        2, &m_requests[2 * p], &done, MPI_STATUSES_IGNORE));
                if (done == 0 && MPI_Wtime() > deadline)
                    BOOST_THROW_EXCEPTION(lost_contact(p));
            }
        ++m_traffic.rounds;
    }

    std::size_t first_failed() const
    {
        std::size_t p = 0;
        while (p < m_size && !heading_from(p).has_failed)
            ++p;
        return p;
    }

    void meet()
    {
        finish_round();
        if (first_failed() != m_size)
            throw peer_failed();
    }

    void announce(const failure& error)
    {
        for (std::size_t p = 0; p < m_size; ++p)
            post(p, {1, 1, true}, &error);
        finish_round();
    }

    boost::mpi::communicator m_communicator;
    std::size_t m_rank;
    std::size_t m_size;
    double m_patience;
    std::size_t m_slot_bytes;
    // One from each process, then one to each. Few of their pages are touched.
    std::unique_ptr<char[]> m_slots;
    std::vector<MPI_Request> m_requests;
    traffic m_traffic;
};

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
