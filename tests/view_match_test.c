/* What the viewer's search takes for a match. */
#include "base/buffer.h"
#include "sim/view/match.h"
#include "tests/tap.h"

#include <string.h>

static const struct {
    const char *name;
    const char *phrase;
    const char *text;
    const char *matches; /* each in brackets */
} cases[] = {
    {"small letters match either case", "cat", "Cat CAT cat", "[Cat][CAT][cat]"},
    {"a capital makes case matter", "Cat", "Cat CAT cat", "[Cat]"},
    {"Greek has case too", "ω", "Ω ω", "[Ω][ω]"},
    {"matches do not overlap", "aa", "aaaaa", "[aa][aa]"},
    {"a space matches any gap", "a b", "a    b a\n   b ab", "[a    b][a\n   b]"},
    {"and so do two", "a  b", "a b", "[a b]"},
    {"a broken word", "typesetter", "type‐\n   setter", "[type‐\n   setter]"},
    {"a compound broken at its hyphen", "half-line", "half‐\n  line", "[half‐\n  line]"},
    {"a hyphen inside a line stays", "halfline", "half‐line", ""},
    {"a match does not start in a break", "setter", "type‐\nsetter", "[setter]"},
    {"nor run on past a final hyphen", "type-", "type‐\nsetter", "[type‐]"},
    {"typed quotes", "``it's''", "‘‘it’s’’", "[‘‘it’s’’]"},
    {"a double quote is two singles", "\"so”", "‘‘so’’ ‘so’", "[‘‘so’’]"},
    {"an accented letter", "café au", "cafe\u0301 au", "[cafe\u0301 au]"},
    {"whose accent need not be typed", "naive", "nai\u0308ve", "[nai\u0308ve]"},
    {"typed dashes", "-t", "−t ‐t —t", "[−t][‐t][—t]"},
    {"the text may end first", "longer", "long", ""},
    {"or end in a break", "longer", "long‐\n", ""},
    {"nothing matches nothing", "", "text", ""},
    {"nor do spaces alone", "  ", "a b", ""},
};

int main(void)
{
    struct tap tap = {0};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct buffer found = {0};
        const char *text = cases[i].text;
        for (struct match match = {0}; match_next(cases[i].phrase, text, &match);)
            buffer_printf(&found, "[%.*s]", (int)(match.end - match.start), text + match.start);
        tap_ok(&tap, strcmp(buffer_string(&found), cases[i].matches) == 0, "%s", cases[i].name);
        buffer_free(&found);
    }
    return tap_finish(&tap);
}
