# Usage: awk [-v name=FUNCTION] -f signatures.awk HEADER...
# Prints the overloads of a public function as the manual shows them, shortest
# first. Without a name, prints the name of each overload instead.
#
# It relies on .clang-format: a definition starts in the first column, and the
# brace of its body stands alone on a line.

# What is directly in namespace boost is BGL's interface, which BGL documents.
/^namespace / { scope = scope "::" $2 }
/^} \/\/ namespace / { sub(/::[a-z_]*$/, "", scope) }
scope != "::boost::graph" { next }

/^\{/ {
    if (head != "" && head !~ /(^|\n)(struct|class|enum) /) keep(head)
    head = ""
    next
}
head != "" || (/^[a-z]/ && !/^namespace/) {
    head = head (head == "" ? "" : "\n") $0
    if (/[;}]$/) head = ""
}

function keep(text,    found) {
    # Parameters that only steer overload resolution are nothing to a caller.
    gsub(/,[ \n]+cp_detail::[a-z_]+<[A-Za-z, ]*> = 0/, "", text)
    sub(/^inline /, "", text)
    match(text, /[a-z_]+\(/)
    found = substr(text, RSTART, RLENGTH - 1)
    if (name == "") print found
    else if (found == name) overloads[++count] = text ";"
}

function commas(text) { return gsub(/,/, ",", text) }

END {
    for (size = 0; shown < count; size++)
        for (i = 1; i <= count; i++)
            if (commas(overloads[i]) == size)
                print (shown++ ? "\n" : "") overloads[i]
}
