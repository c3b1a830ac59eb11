// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The labels of the vertices of one mode in a DL file.

#ifndef CORE_PERIPHERY_IO_SRC_FORMATS_UCINET_LABELS_HPP
#define CORE_PERIPHERY_IO_SRC_FORMATS_UCINET_LABELS_HPP

#include "builder/label_index.hpp"
#include "support/failure.hpp"
#include "support/strings.hpp"

namespace core_periphery::io::detail
{

// UCINET ignores the case of labels, and other programs do not. So case counts
// unless that makes more vertices than are declared.
class dl_labels
{
public:
    explicit dl_labels(std::uint64_t declared) : m_declared(declared) { }

    const label_list& spellings() const { return m_spellings.labels(); }

    // The number of a spelling; there may be more than vertices.
    vertex_id insert(std::string_view label)
    {
        const vertex_id spelling = m_spellings.insert(label);
        if (spelling < m_folded_of.size())
            return spelling;
        const vertex_id folded = m_folded.insert(lower(label));
        if (folded >= m_declared)
            fail(excerpt(label), " is one vertex more than the ", m_declared,
                " declared");
        m_folded_of.push_back(folded);
        if (folded == m_first_spelling.size())
            m_first_spelling.push_back(spelling);
        return spelling;
    }

    // For a matrix, which names every vertex before it names one again.
    vertex_id vertex(std::string_view label)
    {
        if (spellings().size() < m_declared)
            return insert(label);
        if (const auto spelling = m_spellings.find(label))
            return *spelling;
        if (const auto folded = m_folded.find(lower(label)))
            return m_first_spelling[*folded];
        fail(excerpt(label), " is one vertex more than the ", m_declared,
            " declared");
    }

    // The vertex of what insert or vertex gave, once all is read.
    vertex_id settled(vertex_id spelling) const
    {
        return folds() ? m_folded_of[spelling] : spelling;
    }

    // Of the vertices that were named.
    label_list labels() const
    {
        if (!folds())
            return spellings();
        label_list first;
        for (const vertex_id spelling : m_first_spelling)
            first.push_back(spellings()[spelling]);
        return first;
    }

private:
    bool folds() const { return spellings().size() > m_declared; }

    std::uint64_t m_declared;
    label_index m_spellings;
    label_index m_folded;
    std::vector<vertex_id> m_folded_of; // by spelling
    std::vector<vertex_id> m_first_spelling; // by folded label
};

} // namespace core_periphery::io::detail

#endif
