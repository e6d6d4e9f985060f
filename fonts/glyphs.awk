# glyphs.tsv and aliases.tsv as one of the three tables of glyph.c, chosen by the variable "part".
function code_point(text) { return text ~ /^U\+/ ? "0x" substr(text, 3) : 0 }

field("slot") == "-" { next }
{
    slot = field("slot")
    input = field("input")
    alias = FILENAME ~ /aliases/
    layout = field("layout") == "-" ? "LAYOUT_NONE" : "LAYOUT_" toupper(field("layout"))
    upper = field("half") == "upper" ? "true" : "false"
    flash = field("flash") == "-" ? 0 : "0x" field("flash")
}
!alias { unicode[input] = code_point(field("unicode")) ", " code_point(field("alternative")) }

part == "slots" && !(slot in written) {
    written[slot] = 1
    same = alias ? field("same_as") : input
    ascii = field("troff_a")
    ascii = ascii == "nothing" ? "" : ascii == "space" ? " " : ascii
    sub(/space/, " ", input)
    printf "[%d] = {%s, %s, %s, %s, %s, %s},\n", slot, quoted(input), quoted(ascii),
        same in unicode ? unicode[same] : "0, 0", layout, upper, flash
}
part == "positions" && !alias { printf "[%s][%s][%s] = %d,\n", layout, upper, flash, slot }
part == "names" && substr(input, 1, 2) == "\\(" {
    printf "case NAME('%s', '%s'): return %d;\n",
        escaped(substr(input, 3, 1)), escaped(substr(input, 4, 1)), slot
}
