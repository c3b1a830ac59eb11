// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The column that gives each edge's time.

#include "flags.hpp"
#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(timed_tables)

using namespace reading;

namespace
{

using times = std::vector<double>;

io::read_options timed_by(const char* column, io::read_options options = {})
{
    return with(&io::read_options::time_column, column, std::move(options));
}

} // namespace

BOOST_AUTO_TEST_CASE(the_time_is_taken_for_nothing_else)
{
    const io::network first = read("5 1 2\n7 2 3\n", timed_by("1"));
    BOOST_TEST(spelled(first) == "1,2,3 | 1-2 2-3");
    BOOST_CHECK((first.layers[0].times == times{5, 7} && !first.dated));
    BOOST_TEST(
        outcome("a b 6.3e10 4\n", timed_by("3", weights())) == "a,b | a-b=4");
    BOOST_TEST(
        outcome("from,to,layer\na,b,3\n", timed_by("LAYER")) == "a,b | a-b");
    BOOST_CHECK(
        read("a b {'t': 3}\n", timed_by("t")).layers[0].times == times{3});
    BOOST_TEST(
        has(outcome("a b\n", timed_by("3")), "--time-column \"3\" matches no"));
    BOOST_TEST(has(
        notes(read("from,to,sent\na,b,2001-03-14\n")), "use --time-column 3"));
}

BOOST_AUTO_TEST_CASE(times_stay_with_their_edges)
{
    const io::network net = read("layer,from,to,weight,when\nx,a,b,1,10\n"
                                 "y,b,c,0,20\ny,d,,,\ny,a,c,2,30\nx,a,b,1,40\n",
        timed_by("when"));
    BOOST_TEST(spelled(net) == "a,b,c,d | x: a-b a-b | y: a-c");
    BOOST_CHECK((net.layers[0].times == times{10, 40}));
    BOOST_CHECK(net.layers[1].times == times{30});
    BOOST_CHECK(
        (read("% sym dynamic\n1 2 +1 5\n2 1 -1 7\n2 3 +1 8\n", timed_by("4"))
                .layers[0]
                .times
            == times{5, 8}));
}

BOOST_AUTO_TEST_CASE(one_date_settles_the_order_of_all)
{
    constexpr double day = 86400;
    const std::string either = repeated("1 2 02/01/1970\n", 6000);
    const io::network net = read(either + "2 3 01/13/1970\n", timed_by("3"));
    BOOST_TEST(net.dated);
    BOOST_TEST(net.layers[0].times.front() == 31 * day);
    BOOST_TEST(net.layers[0].times.back() == 12 * day);
    BOOST_TEST(has(outcome(either, timed_by("3")), "--date-order dmy"));
    const auto day_first = with(&io::read_options::order_of_dates,
        io::date_order::day_month_year, timed_by("3"));
    BOOST_TEST(read(either, day_first).layers[0].times.back() == day);
}

BOOST_AUTO_TEST_CASE(many_pieces_give_every_time_and_the_line_of_a_bad_one)
{
    std::string text;
    times written;
    for (int i = 0; i < 12000; ++i)
    {
        written.push_back(i % 500 == 7 ? i + 0.5 : 1e9 + i);
        text += std::to_string(i % 97) + " " + std::to_string(i % 89) + " "
            + (i % 500 == 7 ? std::to_string(i) + ".5"
                            : std::to_string(1'000'000'000 + i))
            + "\n";
    }
    const auto options = with(&io::read_options::threads, 3, timed_by("3"));
    BOOST_CHECK(read(text, options).layers[0].times == written);
    BOOST_TEST(has(outcome(text + "1 2 soon\n" + text, options),
        "in:12001: the time \"soon\""));
    BOOST_TEST(
        has(outcome(text + repeated("# no row\n", 9000) + "1 2 2001-03-14\n",
                options),
            "in:21001: the times mix numbers"));
}

BOOST_AUTO_TEST_CASE(a_snapshot_may_have_no_edge)
{
    const scratch_folder folder;
    const std::vector<std::string> months{folder.write("jan", ""),
        folder.write("feb", "from,to\na,b\n"), folder.write("mar", "from,to\n"),
        folder.write("apr", "# nothing\n")};
    BOOST_TEST(spelled(io::read_layers(
                   months, with(&io::read_options::empty_layers, true)))
        == "a,b | jan: | feb: a-b | mar: | apr:");
    BOOST_CHECK_THROW(io::read_layers(months), io::read_error);
}

BOOST_AUTO_TEST_SUITE_END()
