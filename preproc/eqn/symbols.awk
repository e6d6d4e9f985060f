# symbols.tsv as the rows of an array of struct symbol.
{
    terminal = quoted(field("terminal") != "" ? field("terminal") : field("typesetter"))
    sub(/<BS>/, "\\\\b", terminal)
    printf "{%s, %s, %s},\n", quoted(field("word")), quoted(field("typesetter")), terminal
}
