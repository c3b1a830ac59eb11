// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// All the evidence on which a table is read, and what each piece weighs.
// weighing.hpp says how the sums decide: 4 points make a clear difference.
// A sign is only for choosing: what merely makes a reading doubtful belongs in
// check/, which judges the graph that came out.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_EVIDENCE_SIGNS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_EVIDENCE_SIGNS_HPP

#include <string_view>

namespace core_periphery::io::detail
{

struct sign
{
    int points;
    std::string_view text; // for messages, after its subject
};

constexpr sign no_sign{0, ""};

namespace signs
{

// The reading that a table has unless it shows otherwise: double quotes, a
// list of edges, no header, and the columns named as ends, else the first two.
constexpr sign customary{4, ""};

// The delimiter.
constexpr sign parts_rows{1, "part most rows"};
constexpr sign parts_nearly_alike{4, "part the rows alike"};
constexpr sign parts_all_alike{1, ""};
constexpr sign seldom_in_labels{2, ""}; // tabs
constexpr sign often_in_labels{-4, ""}; // blanks
constexpr sign may_mark_decimals{-1, ""}; // commas beside semicolons
constexpr sign cuts_decimals{-8, "cut through decimal commas"};
constexpr sign first_column_recurs{8, "give columns that share labels"};
constexpr sign later_columns_recur{4, "give columns that share labels"};
constexpr sign come_first{4, "part the first cells of each row"};
constexpr sign keep_decimals{4, "leave numbers with decimal commas"};
constexpr sign cuts_off_prefix{-4, "cut the same prefix off every row"};
constexpr sign leaves_tabs{-4, "leave tabs within the cells"};
constexpr sign cuts_brackets{-20, "cut through quotes or brackets"};
constexpr sign leaves_numbers_joined{-20, "leave several numbers in a cell"};
constexpr sign follows_first_label{20, "follow the first label of each row"};

// The quote.
constexpr sign mends_rows{4, "each line is then a whole row"};
constexpr sign stray_in_tabs{-4, "tables with tabs are seldom quoted"};
constexpr sign encloses_cells{8, "they enclose cells that hold the delimiter"};

// A header.
constexpr sign has_asked_name{40, ""};
constexpr sign has_empty_corner{
    40, "its first cell is empty, as above a column of row numbers"};
constexpr sign recurs_as_label{-30, ""};
constexpr sign names_ends{10, "it names a source and a target"};
constexpr sign text_above_numbers{9, "it has text above numbers"};
constexpr sign lacks_row_names{8, "the rows below also have row names"};
constexpr sign usual_names{8, "it has usual names of columns"};
constexpr sign numbers_columns{8, "it numbers the columns"};
constexpr sign unlike_rows{8, "it is unlike all the rows below"};

// For two columns as the ends of the edges.
constexpr sign named_ends{4, "are named as source and target"};
constexpr sign twin_names{3, "are named as a pair"};
constexpr sign both_text{1, ""};
constexpr sign share_labels{7, "share labels"};
constexpr sign share_some_labels{3, "share some labels"};
constexpr sign share_numbers{3, "share labels"}; // as counts do by chance
constexpr sign share_some_numbers{1, "share some labels"};
constexpr sign same_range{1, "hold numbers of the same range"};
constexpr sign share_most{3, "hold mostly the same labels"};
constexpr sign seldom_equal{3, "agree in a row less often than by chance"};
constexpr sign in_order{3, "always have the smaller label first"};
constexpr sign round_relation{2, "stand round a relation"};
constexpr sign before_layers{6, "are each followed by a layer"};
constexpr sign after_layer{5, "stand between a layer and a weight"};

// Against them. A column counts with its worst sign alone.
constexpr sign unlike_kinds{-2, ""}; // numbers and text
constexpr sign passed_over{-2, ""}; // an earlier column could hold labels
constexpr sign source_last{-1, ""};
constexpr sign only_symbols{-10, "holds only symbols"};
constexpr sign measures{-6, "holds measurements"};
constexpr sign holds_times{-6, "holds times"};
constexpr sign only_bits{
    -6, "holds only 0 and 1, like the entries of a matrix"};
constexpr sign named_row_number{-6, "numbers the rows"};
constexpr sign mostly_empty{-5, "is mostly empty"};
constexpr sign one_value{-5, "has one value"};
constexpr sign rises_by_row{-3, "rises with each row, like a row number"};
constexpr sign ticks{-3, "rises like a time"};
constexpr sign rises{-2, "rises like a time"};
constexpr sign sized_like_times{-2, "has numbers like years or seconds"};
constexpr sign counts_rows{-2, "counts the rows"};
constexpr sign never_repeats{-2, "never repeats, like the id of an edge"};
constexpr sign few_values{-2, "has few values"};
constexpr sign few_sources{-1, "has few values"}; // as a sorted list starts

// For a column that says which pairs are edges.
constexpr sign lists_all_pairs{4, "the table lists all pairs"};
constexpr sign marks_ties{4, "tells edges from zeros"};

// The labels and margins of a matrix.
constexpr sign is_square{8, "the entries then form a square"};
constexpr sign text_in_entries{-40, ""};
constexpr sign labels_repeat{-12, ""};
constexpr sign labels_like_entries{-5, ""};
constexpr sign labels_are_fractions{-6, ""};
constexpr sign labels_stand_out{
    8, "the first numbers are like labels, and unlike the rest"};
constexpr sign labelled_alike{5, "rows and columns have the same labels"};
constexpr sign corner_on_diagonal{
    9, "the first cell is like the rest of the diagonal"};
constexpr sign even_diagonal{3, "its diagonal is constant"};
constexpr sign mirrored{3, "it is symmetric"};
constexpr sign margins_add_up{12, "the last cells are the sums of the others"};
constexpr sign margins_named{12, "the last cells are named as totals"};

// The layout, against the customary list of edges.
constexpr sign named_by_file{12, "its name says so"};
constexpr sign labelled_twice{12, ""};
constexpr sign triangle{8, "its rows form a triangle"};
constexpr sign large_square{8, "it is square"};
constexpr sign small_square{3, ""};
constexpr sign zero_diagonal{5, "its diagonal is 0"};
constexpr sign symmetric{5, "it is symmetric"};
constexpr sign no_labels{5, "its first columns do not look like labels"};
constexpr sign block_of_entries{8, "it is a block of numbers"};
constexpr sign labelled_apart{-3, ""};
constexpr sign columns_only_numbered{5, "its columns are only numbered"};
constexpr sign two_modes{9, "its rows and columns have different labels"};

constexpr sign ids_of_two_kinds{
    4, "the ends are named as ids of two kinds, and some numbers are in both"};

constexpr sign market_sizes{12, "its first row gives the sizes of a matrix"};
constexpr sign metis_sizes{
    10, "a row of sizes stands above lists of neighbours"};
constexpr sign metis_count_holds{10, ""};
constexpr sign interactions{20, "its second column holds kinds of interaction"};

constexpr sign many_lengths{4, "its rows have many lengths"};

constexpr sign later_cells_are_labels{4, "all its cells are labels"};
constexpr sign each_has_row{4, "every label has a row of its own"};
constexpr sign heads_repeat{-6, ""};
constexpr sign holds_lists{8, "its second column holds lists of labels"};
constexpr sign counted_neighbours{
    30, "each vertex is followed by as many neighbours as it declares"};

// For a table of vertices, whose first column never repeats.
constexpr sign file_of_vertices{8, "the file is named like a list of vertices"};
constexpr sign key_and_attribute{
    8, "its columns are named like an id and its attributes"};
constexpr sign key_or_attribute{
    3, "a column is named like an id or an attribute"};
constexpr sign few_kinds{4, "it puts each label in one of a few classes"};
constexpr sign more_attributes{2, ""};
constexpr sign one_to_one{3, "no label occurs twice"};

constexpr sign numbers_names{5, "it gives each name a number"};
constexpr sign links_keys{-8, ""};

} // namespace signs

} // namespace core_periphery::io::detail

#endif
