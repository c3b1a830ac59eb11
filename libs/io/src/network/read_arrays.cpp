// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// NumPy's .npy and .npz. Nothing is ever unpickled.

#include "arrays/array_matrices.hpp"
#include "network/read_contents.hpp"
#include "support/network_choice.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <map>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::string_view npy_ending = ".npy";

bool asks_for_matrix(const read_options& options)
{
    return options.format == file_format::adjacency_matrix
        || options.format == file_format::two_mode_matrix;
}

network read_array_table(
    const npy_array& array, const std::string& name, read_options options)
{
    const auto& shape = array.shape;
    if (array.items == 0 || shape.size() != (array.structured ? 1 : 2))
        fail_at(0, "an array of shape ", array.shown_shape(),
            " is no network; save a square matrix, a stack of them, or a row "
            "for each edge");
    // PyTorch Geometric's edge_index has a column for each edge.
    const bool turned = !array.structured && (shape[0] == 2 || shape[0] == 3)
        && shape[1] > 3 && !asks_for_matrix(options);
    std::string text;
    cell_source cells{shape[0] + 1, array.fields.size(),
        [&](std::uint64_t row, std::uint64_t column) -> std::string_view
        {
            return text = row == 0 ? array.fields[column].name
                                   : array.text(row - 1, column);
        }};
    if (!array.structured)
        cells = {shape[turned ? 1 : 0], shape[turned ? 0 : 1],
            [&](std::uint64_t row, std::uint64_t column) -> std::string_view
            {
                return text
                    = array.text(turned ? array.position_of({column, row})
                                        : array.position_of({row, column}));
            }};
    if (!options.header && (array.structured || array.is_numeric()))
        options.header = array.structured;
    network net;
    read_cells(cells, name, options,
        [&](text_input& in) {
            net = read_table_network(in, {name, {}, {}}, in.options());
        });
    if (turned)
        net.notes.insert(net.notes.begin(),
            {concat("took each column of the array of shape ",
                array.shown_shape(), " for a row of the table")});
    return net;
}

// An array of an .npz, or the arrays of one sparse matrix.
struct npz_entry
{
    std::string name;
    std::optional<std::size_t> member; // none if it is sparse
    std::string prefix; // of a sparse matrix's arrays, such as adj_
};

class npz_reader
{
public:
    npz_reader(const archive_file& archive, const std::string& name,
        const read_options& options)
        : m_archive(archive), m_name(name), m_options(options)
    {
        m_options.network_name.clear();
        m_options.progress = nullptr; // the archive reports it
        for (std::size_t i = 0; i < archive.names().size(); ++i)
        {
            const std::string& path = archive.names()[i];
            m_members.emplace(
                path.substr(0, path.size() - npy_ending.size()), i);
        }
        list_entries();
    }

    network read(const std::string& choice) const
    {
        const npz_entry& entry = choose(choice);
        network net;
        if (entry.member)
            with_member(*entry.member,
                [&](std::streambuf& stream) {
                    net = read_npy(
                        stream, m_name + "/" + entry.name, m_options);
                });
        else
            net = read_sparse(entry.prefix);
        if (m_entries.size() > 1 && choice.empty())
            net.notes.insert(net.notes.begin(),
                {concat("read the array ", excerpt(entry.name),
                    ", of the file's ", m_entries.size(),
                    "; --network chooses another")});
        return net;
    }

private:
    void list_entries()
    {
        auto dense = m_members;
        for (const auto& [name, member] : m_members)
        {
            if (!ends_with(name, "shape"))
                continue;
            const std::string prefix = name.substr(0, name.rfind("shape"));
            if (dense.count(prefix + "data") == 0)
                continue;
            for (const char* part : {"shape", "format", "data", "indices",
                     "indptr", "row", "col", "coords", "offsets", "_is_array"})
                dense.erase(prefix + part);
            m_entries.push_back({prefix.empty()
                    ? "matrix"
                    : prefix.substr(0, prefix.find_last_not_of("_.") + 1),
                {}, prefix});
        }
        for (std::size_t i = 0; i < m_archive.names().size(); ++i)
        {
            const std::string& path = m_archive.names()[i];
            if (std::string name
                = path.substr(0, path.size() - npy_ending.size());
                dense.count(name) != 0)
                m_entries.push_back({std::move(name), i, {}});
        }
    }

    void with_member(
        std::size_t member, const archive_file::member_reader& read) const
    {
        try
        {
            m_archive.read(member, read);
        }
        catch (const bad_input& fault)
        {
            throw read_error(
                m_name + "/" + m_archive.names()[member], 0, fault.what());
        }
    }

    std::optional<npy_array> load(const std::string& name) const
    {
        std::optional<npy_array> array;
        if (const auto found = m_members.find(name); found != m_members.end())
            with_member(found->second,
                [&](std::streambuf& stream)
                { array = npy_input(stream, m_options).whole(); });
        return array;
    }

    // Features, labels and masks are stored beside a network too.
    bool is_shaped_like_a_network(const npz_entry& entry) const
    {
        if (!entry.member)
        {
            const auto shape = load(entry.prefix + "shape");
            return shape && shape->items == 2
                && shape->text(0) == shape->text(1);
        }
        npy_header header;
        with_member(*entry.member,
            [&](std::streambuf& stream)
            { header = npy_input(stream, m_options).header(); });
        const auto& shape = header.shape;
        const std::string name = lower(entry.name);
        return holds_square_matrices(header)
            || (shape.size() == 2 && (shape[0] == 2 || shape[1] == 2)
                && (contains(name, "edge") || contains(name, "link")));
    }

    const npz_entry& choose(const std::string& choice) const
    {
        // Each look at an array passes the members before it again.
        constexpr std::size_t most_looked_at = 100;
        std::vector<std::string> names;
        std::vector<const npz_entry*> fitting;
        for (const npz_entry& entry : m_entries)
        {
            if (choice.empty() ? m_entries.size() == 1
                        || (m_entries.size() <= most_looked_at
                            && is_shaped_like_a_network(entry))
                               : is_chosen(choice, entry.name, names.size())
                        || choice == concat(entry.name, npy_ending))
                fitting.push_back(&entry);
            names.push_back(entry.name);
        }
        if (fitting.size() != 1)
            fail_to_choose(choice, names, "array");
        return *fitting[0];
    }

    network read_sparse(const std::string& prefix) const
    {
        if (m_options.format && !asks_for_matrix(m_options))
            fail_at(0, "--format ", format_name(*m_options.format),
                " does not apply to a sparse matrix");
        check_options(file_format::adjacency_matrix, m_options);
        network_builder out(m_options);
        return out.finish(read_sparse_matrix([&](std::string_view part)
            { return load(concat(prefix, part)); },
            out));
    }

    const archive_file& m_archive;
    const std::string& m_name;
    read_options m_options;
    std::map<std::string, std::size_t> m_members; // by name without .npy
    std::vector<npz_entry> m_entries;
};

} // namespace

network read_npy(std::streambuf& stream, const std::string& name,
    const read_options& options)
{
    npy_input in(stream, options);
    if (options.two_mode && !options.format
        && holds_square_matrices(in.header()) && in.header().shape.size() == 2)
    {
        read_options as_two_modes = options;
        as_two_modes.format = file_format::two_mode_matrix;
        return read_array_table(in.whole(), name, as_two_modes);
    }
    if (!holds_square_matrices(in.header())
        || options.format.value_or(file_format::adjacency_matrix)
            != file_format::adjacency_matrix)
        return read_array_table(in.whole(), name, options);
    check_options(file_format::adjacency_matrix, options);
    network_builder out(options);
    read_square_matrices(in, out);
    return out.finish(file_format::adjacency_matrix);
}

bool is_npz(const archive_file& archive)
{
    const std::vector<std::string>& names = archive.names();
    return !names.empty()
        && std::all_of(names.begin(), names.end(),
            [](const std::string& name)
            { return ends_with(name, npy_ending); });
}

network read_npz(const archive_file& archive, const std::string& name,
    const read_options& options)
{
    return npz_reader(archive, name, options).read(options.network_name);
}

} // namespace core_periphery::io::detail
