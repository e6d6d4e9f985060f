# widths.tsv as the rows of an array of struct font.
{
    for (i = column["R"]; i <= columns; i++) {
        if (split($i, parts, "/") == 2)
            metrics[i] = metrics[i] sprintf("[%d] = %d, ", field("slot"), parts[1] + 64 * parts[2])
    }
}
END {
    for (i = column["R"]; i <= columns; i++)
        printf "{%s, {%s}},\n", quoted(heading[i]), metrics[i]
}
