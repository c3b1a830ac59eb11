// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The CPU quota is read from files laid out as Linux's control groups are.

#include <boost/graph/core_periphery/detail/support/operating_system.hpp>

#ifdef BOOST_GRAPH_CORE_PERIPHERY_ASKS_LINUX

#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <fstream>
#include <map>
#include <string>
#include <vector>

#include <sys/stat.h>

BOOST_AUTO_TEST_SUITE(processor_quota)

// The files are named from /sys/fs/cgroup.
unsigned quota_of(
    const std::string& groups, const std::map<std::string, std::string>& files)
{
    std::string root = "/tmp/core_periphery_quota_XXXXXX";
    BOOST_REQUIRE(::mkdtemp(&root[0]));
    std::vector<std::string> made{root};
    const auto write = [&](const std::string& path, const std::string& text)
    {
        for (std::size_t end = 1; end < path.size(); ++end)
            if (path[end] == '/'
                && ::mkdir((root + path.substr(0, end)).c_str(), 0700) == 0)
                made.push_back(root + path.substr(0, end));
        made.push_back(root + path);
        std::ofstream(made.back()) << text << '\n';
    };
    write("/proc/self/cgroup", groups);
    for (const auto& file : files)
        write("/sys/fs/cgroup/" + file.first, file.second);

    const unsigned quota = boost::graph::cp_detail::processor_quota(root);
    for (; !made.empty(); made.pop_back())
        std::remove(made.back().c_str());
    return quota;
}

BOOST_AUTO_TEST_CASE(a_quota_is_rounded_up)
{
    BOOST_TEST(quota_of("0::/", {{"cpu.max", "200000 100000"}}) == 2u);
    BOOST_TEST(quota_of("0::/", {{"cpu.max", "250000 100000"}}) == 3u);
    BOOST_TEST(quota_of("0::/", {{"cpu.max", "1000 100000"}}) == 1u);
}

BOOST_AUTO_TEST_CASE(the_tightest_enclosing_group_counts)
{
    BOOST_TEST(quota_of("0::/pod/job",
                   {{"pod/job/cpu.max", "800000 100000"},
                       {"pod/cpu.max", "150000 50000"},
                       {"cpu.max", "max 100000"}, {"other/cpu.max", "1 1"}})
        == 3u);
    BOOST_TEST(quota_of("0::/pod/job",
                   {{"pod/job/cpu.max", "2 1"}, {"pod/cpu.max", "4 1"}})
        == 2u);
}

BOOST_AUTO_TEST_CASE(a_container_of_version_1_sees_its_group_at_the_top)
{
    for (const std::string controllers : {"cpu", "cpu,cpuacct", "cpuacct,cpu"})
        BOOST_TEST(
            quota_of("5:cpuset:/x\n4:" + controllers + ":/docker/f00d\n0::/",
                {{"cpu/cpu.cfs_quota_us", "400000"},
                    {"cpu/cpu.cfs_period_us", "100000"}})
            == 4u);
}

BOOST_AUTO_TEST_CASE(anything_else_is_no_limit)
{
    BOOST_TEST(quota_of("", {}) == 0u);
    BOOST_TEST(quota_of("0::/gone", {}) == 0u);
    BOOST_TEST(quota_of("1:cpu:/",
                   {{"cpu/cpu.cfs_quota_us", "-1"},
                       {"cpu/cpu.cfs_period_us", "100000"}})
        == 0u);
    for (const char* text : {"max 100000", "", "5", "5 0"})
        BOOST_TEST(quota_of("0::/", {{"cpu.max", text}}) == 0u);
}

BOOST_AUTO_TEST_SUITE_END()

#endif
