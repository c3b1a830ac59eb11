// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// NumPy's .npy, and the .npz of NumPy and SciPy.

#include "containers.hpp"
#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(numpy_arrays)

using namespace reading;
using namespace std::string_literals;

namespace
{

std::string small_array(const char* shape, const std::vector<long long>& values,
    bool fortran_order = false)
{
    return npy_of("'|i1'", shape, integer_bytes(values), fortran_order);
}

std::string sparse(const std::string& format, members parts, long long rows = 4)
{
    parts.emplace_back("format.npy", npy_of("'|S3'", "()", format));
    parts.emplace_back("shape.npy", npy_vector({rows, 4}));
    return archive_of(parts);
}

} // namespace

BOOST_AUTO_TEST_CASE(every_type_of_number)
{
    for (const auto& [type, item, weight] :
        {std::tuple("'|b1'", "\1"s, "1"), {"'|u1'", "\xFF"s, "255"},
            {"'|i1'", "\x80"s, "-128"}, {"'<i2'", "\xFE\xFF"s, "-2"},
            {"'>u2'", "\1\0"s, "256"}, {"'>i4'", "\0\0\1\1"s, "257"},
            {"'<i8'", "\0\0\0\0\0\0\0\x80"s, "-9.22337e+18"},
            {"'<f2'", "\0\xC1"s, "-2.5"}, {"'>f4'", "\x3D\xCC\xCC\xCD"s, "0.1"},
            {"'<f8'", "\0\0\0\0\0\0\x04\x40"s, "2.5"}})
    {
        std::string data(4 * item.size(), '\0');
        data.replace(item.size(), item.size(), item);
        BOOST_TEST(outcome(npy_of(type, "(2, 2)", data), weights())
                == "0,1 | 0-1="s + weight,
            type);
    }
}

BOOST_AUTO_TEST_CASE(matrices_and_stacks_in_either_order)
{
    const std::vector<long long> arcs = {0, 1, 0, 0, 0, 1, 1, 0, 0};
    BOOST_TEST(outcome(small_array("(3, 3)", arcs)) == "0,1,2 | 0>1 1>2 2>0");
    BOOST_TEST(
        outcome(small_array("(3L, 3L)", arcs, true)) == "0,1,2 | 1>0 2>1 0>2");
    BOOST_TEST(outcome(packed<streams::gzip_compressor>(
                   small_array("(2, 2)", {0, 1, 1, 0})))
        == "0,1 | 0-1");
    const std::vector<long long> stack = {0, 1, 1, 0, 0, 0, 0, 0, 0, 3, 3, 0};
    constexpr auto layers = "0,1 | 1: 0-1=1 | 2: | 3: 0-1=3";
    BOOST_TEST(outcome(small_array("(3, 2, 2)", stack), weights()) == layers);
    BOOST_TEST(
        outcome(small_array("(2, 2, 3)", stack, true), weights()) == layers);
}

BOOST_AUTO_TEST_CASE(other_arrays_are_tables)
{
    constexpr auto path = "0,1,2,3,4 | 0-1 1-2 2-3 3-4";
    const std::vector<long long> ends = {0, 1, 2, 3, 1, 2, 3, 4};
    BOOST_TEST(outcome(small_array("(2, 4)", ends)) == path);
    BOOST_TEST(outcome(small_array("(4, 2)", ends, true)) == path);
    BOOST_TEST(outcome(small_array("(2, 2)", {5, 6, 6, 7}),
                   as(io::file_format::edge_list))
        == "5,6,7 | 5-6 6-7");
    BOOST_TEST(outcome(npy_of(
                   "'<U2'", "(1, 2)", integer_bytes({0xE9, ',', 'b', 0}, 4)))
        == "é,,b | é,-b");
    BOOST_TEST(outcome(npy_of("[('target', '|S1'), ('', '|V1'), ('weight', "
                              "'|u1'), ('source', '|S2')]",
                           "(2,)", "a?\2b\0c?\3dd"s),
                   weights())
        == "b,a,dd,c | b-a=2 dd-c=3");
}

// All hold 5 at (0, 1), 6 at (1, 2) and 7 at (3, 0).
BOOST_AUTO_TEST_CASE(every_sparse_format)
{
    const auto compressed
        = [](const std::string& data, const std::vector<long long>& indices,
              const std::vector<long long>& starts) -> members
    {
        return {{"data.npy", data}, {"indices.npy", npy_vector(indices)},
            {"indptr.npy", npy_vector(starts)}};
    };
    const std::string values = npy_vector({5, 6, 7});
    for (const std::string& bytes :
        {sparse("csr",
             compressed(
                 npy_vector({5, 0, 6, 7}), {1, 3, 2, 0}, {0, 2, 3, 3, 4})),
            sparse("bsr",
                compressed(small_array("(3, 1, 2)", {0, 5, 6, 0, 7, 0}),
                    {0, 1, 0}, {0, 1, 2, 2, 3})),
            sparse("coo",
                {{"data.npy", values}, {"row.npy", npy_vector({0, 1, 3})},
                    {"col.npy", npy_vector({1, 2, 0})}}),
            sparse("coo",
                {{"data.npy", values},
                    {"coords.npy", small_array("(2, 3)", {0, 1, 3, 1, 2, 0})}}),
            sparse("dia",
                {{"data.npy", small_array("(2, 4)", {9, 5, 6, 0, 7, 9, 9, 9})},
                    {"offsets.npy", npy_vector({1, -3})}})})
        BOOST_TEST(outcome(bytes, weights()) == "0,1,2,3 | 0>1=5 1>2=6 3>0=7");
    BOOST_TEST(outcome(sparse("csc",
                           compressed(npy_vector({7, 5, 6}), {3, 0, 1},
                               {0, 1, 2, 3, 3})),
                   weights())
        == "0,1,2,3 | 3>0=7 0>1=5 1>2=6");

    const io::network wide
        = read(sparse("csr", compressed(npy_vector({1}), {2}, {0, 1}), 1));
    BOOST_TEST(spelled(wide)
        == "left:0,right:0,right:1,right:2,right:3 | left:0-right:2");
    BOOST_TEST(has(notes(wide), "warning: the matrix is not square"));

    for (const members& parts : {compressed(values, {1, 4, 0}, {0, 1, 2, 2, 3}),
             compressed(values, {1, -1, 0}, {0, 1, 2, 2, 3}),
             compressed(values, {1, 2}, {0, 1, 2, 2, 2}),
             compressed(values, {1, 2, 0}, {0, 2, 1, 2, 3}),
             compressed(values, {1, 2, 0}, {0, 1, 2, 2, 4}),
             compressed(values, {1, 2, 0}, {0, 1, 3})})
        BOOST_TEST(
            has(outcome(sparse("csr", parts)), "do not fit one another"));
}

BOOST_AUTO_TEST_CASE(the_network_is_found_among_other_arrays)
{
    const std::string square = small_array("(2, 2)", {0, 1, 1, 0});
    const members::value_type pickled(
        "names.npy", npy_of("'|O'", "()", "\x80\x03"));
    BOOST_TEST(outcome(archive_of({{"labels.npy", npy_vector({1, 2, 1})},
                   pickled, {"adj_data.npy", npy_vector({1})},
                   {"adj_indices.npy", npy_vector({2})},
                   {"adj_indptr.npy", npy_vector({0, 1, 1, 1})},
                   {"adj_shape.npy", npy_vector({3, 3})}}))
        == "0,1,2 | 0-2");
    BOOST_TEST(outcome(archive_of({{"x.npy", small_array("(1, 2)", {7, 8})},
                   {"edges.npy", small_array("(1, 2)", {3, 4})}}))
        == "3,4 | 3-4");
    const std::string two = archive_of(
        {{"b.npy", square}, {"a.npy", small_array("(1, 1)", {0})}});
    BOOST_TEST(has(outcome(two),
        "holds 2 arrays; choose with --network and a name or number: 1 \"b\", "
        "2 \"a\""));
    for (const char* name : {"1", "b", "b.npy"})
        BOOST_TEST(outcome(two, with(&io::read_options::network_name, name))
            == "0,1 | 0-1");
    BOOST_TEST(has(outcome(archive_of({pickled})),
        "in/names.npy: the array holds pickled"));
}

BOOST_AUTO_TEST_CASE(faults_are_named)
{
    const std::string whole = small_array("(2, 2)", {0, 1, 1, 0});
    for (std::size_t size = 6; size < whole.size(); ++size)
        BOOST_TEST(has(outcome(whole.substr(0, size)), "cut short"));
    BOOST_TEST(has(outcome(whole + whole), "more data follows"));
    BOOST_TEST(has(outcome(npy_vector({1, 2})), "shape (2,) is no network"));
    BOOST_TEST(has(
        outcome(npy_of("'<c8'", "(1, 1)", "")), "type \"<c8\" is not read"));
    BOOST_TEST(has(outcome(npy_of("[('a', '<i4', (2,))]", "(1,)", "")),
        "fields are arrays"));
    for (const char* shape : {"(-1, 2)", "(2, 2", "__import__('os')"})
        BOOST_TEST(has(outcome(npy_of("'<f8'", shape, "")), "damaged"));
    BOOST_TEST(has(outcome(whole, with(&io::read_options::layer_column, "1")),
        "does not apply"));
}

BOOST_AUTO_TEST_SUITE_END()
