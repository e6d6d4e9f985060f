# The two hyphenation tables as the arrays of hyphenation.c.
BEGIN { alphabet = "abcdefghijklmnopqrstuvwxyz" }

FILENAME ~ /suffixes/ {
    pattern = field("pattern")
    reversed = ""
    cuts = 0
    for (i = length(pattern); i > 0; i--) {
        c = substr(pattern, i, 1)
        if (index(alphabet, c))
            reversed = reversed c
        else
            cuts += 2 ^ length(reversed)
    }
    letter = index(alphabet, field("last"))
    rules[letter] = rules[letter] sprintf("{\"%s\", %d, %s, %s},\n", reversed, cuts,
        index(pattern, "|") ? "true" : "false", field("then") == "stop" ? "true" : "false")
    count[letter]++
    next
}
{
    row = field("first") == "-" ? 0 : index(alphabet, field("first")) - 1
    weights = weights sprintf("[PAIR_%s][%d] = {", toupper(field("table")), row)
    for (i = column["a"]; i <= columns; i++)
        weights = weights $i ","
    weights = weights "},\n"
}
END {
    print "static const struct ending_rule ending_rules[] = {"
    for (letter = 1; letter <= 26; letter++) {
        printf "%s", rules[letter]
        starts = starts ", " (total += count[letter])
    }
    print "};\nstatic const int16_t rules_from[LETTERS + 1] = {0" starts "};"
    print "static const uint8_t pair_weights[PAIR_TABLES][LETTERS][LETTERS] = {\n" weights "};"
}
