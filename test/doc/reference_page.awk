# Usage: awk -f reference_page.awk PAGE
# Prints each way in which a reference page departs from the template.

function complain(what) { print FILENAME ": " what }

function squeezed(text) { gsub(/[ \n]/, "", text); return text }

function read_header(file,    line) {
    while ((getline line <file) > 0) code = code squeezed(line)
    if (close(file)) complain("there is no " file)
    defined_in[file]
}

# Splits at the commas that are outside angle brackets.
function note_parameters(signature,    i, c, depth, parameter) {
    sub(/^[^(]*\(/, "", signature)
    for (i = 1; i <= length(signature); i++) {
        c = substr(signature, i, 1)
        depth += (c ~ /[<(]/) - (c ~ /[>)]/)
        if (depth > 0 || (depth == 0 && c != ",")) { parameter = parameter c; continue }
        sub(/ =.*/, "", parameter)
        gsub(/ +/, " ", parameter)
        sub(/^ /, "", parameter)
        if (parameter != "") taken[parameter]
        if (depth < 0) return
        parameter = ""
    }
}

/^\*Complexity:\* / { has_complexity = 1 }
/^\*Defined in:\* / {
    for (rest = $0; match(rest, /<[^>]*>/); rest = substr(rest, RSTART + RLENGTH))
        read_header(substr(rest, RSTART + 1, RLENGTH - 2))
}
/^== / { section = substr($0, 4); sections = sections " " section; next }

section == "Example" && /^\/\/ quote: example\/[a-z_]*\.cpp$/ { example = $3 }
section == "Example" && /^\/\/ quote: example\/output\// { output = $3 }

section == "Overloads" && /^\/\/ quote: / {
    quoted = 1
    if (!($3 in defined_in)) complain("\"Defined in\" lacks " $3)
}
section == "Overloads" && /^----$/ { in_code = !in_code; quoted = quoted && in_code; next }
section == "Overloads" && in_code {
    signature = signature " " $0
    if (!sub(/;$/, "", signature)) next
    signatures++
    # Constructors cannot be quoted, and are typed by hand.
    if (!quoted && !index(code, squeezed(signature)))
        complain("no header has" signature)
    note_parameters(signature)
    signature = ""
}

section == "Parameters" && /^[|](IN|OUT|IN\/OUT|IN or OUT) [|]`/ {
    split($0, cells, "`")
    described[cells[2]]
    if (cells[2] ~ /^[A-Za-z]*Map / && $0 !~ /Property Map/)
        complain("`" cells[2] "` names no concept")
}

section == "References" && /^\* / {
    references++
    if ($0 !~ /\([12][0-9][0-9][0-9]\)/) complain("a reference has no year")
}

END {
    template = " Example Overloads Parameters Description Returns Throws References"
    if (sections != template) complain("the sections must be" template)
    if (!has_complexity) complain("no complexity")
    if (code == "") complain("no header under \"Defined in\"")
    sub(/\/output\//, "/", output)
    sub(/txt$/, "cpp", output)
    if (example == "" || output != example) complain("no example with its output")
    if (!signatures) complain("no signature")
    if (!references) complain("no reference")
    for (parameter in taken)
        if (!(parameter in described)) complain("`" parameter "` is not marked IN or OUT")
    for (parameter in described)
        if (!(parameter in taken)) complain("no overload takes `" parameter "`")
}
