# terminals.tsv as the rows of an array of struct tty_table, or terminal-chars.tsv as the arrays
# that those rows point to.
BEGIN { step["right"] = 128; step["left"] = 160; step["down"] = 192; step["up"] = 224 }

function bytes(list,    count, items, i, name, out) {
    count = list == "-" ? 0 : split(list, items, " ")
    out = ""
    for (i = 1; i <= count; i++) {
        name = items[i]
        sub(/[0-9]+$/, "", name)
        if (name == "plot")
            out = out "\\x80"
        else if (name in step)
            out = out sprintf("\\x%02x", step[name] + substr(items[i], length(name) + 1))
        else
            out = out "\\x" items[i]
    }
    return "\"" out "\""
}

"prologue" in column {
    printf "{%s, %s, %s, ", quoted(field("name")), quoted(field("device")),
        field("mode_clear") == 0 ? "false" : "true"
    printf "%d, %d, %d, %d, %d, %d, %d, {", field("h_res"), field("v_res"), field("line_pitch"),
        field("half_pitch"), field("cell"), field("space_width"), field("gap_unit")
    for (i = column["prologue"]; i <= columns; i++)
        printf "%s, ", bytes($i)
    printf "}, characters_%s},\n", field("chars")
    next
}
{
    for (i = column["input"] + 1; i <= columns; i++) {
        split($i, parts, ";")
        rows[i] = rows[i] sprintf("[%d] = {%s, %d, %s},\n", field("slot"), bytes(parts[3]),
            parts[1], parts[2] == "u" ? "true" : "false")
    }
}
END {
    for (i = 1; i <= columns; i++) {
        if (i in rows)
            printf "static const struct tty_character characters_%s[GLYPH_SLOTS] = {\n%s};\n",
                heading[i], rows[i]
    }
}
