/* What a document is guessed to need. */
#include "cli/pipeline/guess.h"

#include "base/buffer.h"
#include "tests/tap.h"

#include <string.h>

static const struct {
    const char *name, *document, *needs;
} cases[] = {
    {"plain text", "Hello.\n.sp\n", ""},
    {"a paper", ".TL\nTitle\n.PP\n", "-ms"},
    {"paragraphs alone", ".PP\nText\n", "-ms"},
    {"no space after a name", ".IP(a)\n", "-ms"},
    {"the no-break control character", "'  PP\n", "-ms"},
    {"a manual page", ".TH LS 1\n.SH NAME\n", "-man"},
    {"a manual page full of -ms names", ".TH MS 7\n.TL\n.AU\n.AB\n", "-man"},
    {"part of a manual page", ".SH OPTIONS\n.TP\n.BR a b\n", "-man"},
    {"a table's repeated heading", ".PP\n.TS H\nl.\na\n.TH N\nb\n.TE\n", "tbl -ms"},
    {"-me", ".sh 1 Title\n.pp\n", "-me"},
    {"-mm, which shares names with -ms", ".TL\n.AU\n.MT\n.H 1 Title\n.P\n", "-mm"},
    {"-mdoc", ".Dd today\n.Dt LS 1\n.Sh NAME\n", "-mdoc"},

    {"macros of its own", ".de PP\n.sp\n..\n.PP\n.de TH\n..\n.TH x\n", ""},
    {"a macro defined on a condition", ".if t .de pp\n..\n.pp\n", ""},
    {"a renamed macro", ".rn sp PP\n.PP\n", ""},
    {"a macro added to", ".am PP\n..\n.PP\n", "-ms"},
    {"a call from a macro of its own", ".de pp\n.PP\n..\n.pp\n", "-ms"},
    {"ignored lines", ".ig\n.TH LS 1\n..\n.ig xx\n..\n.TH LS 1\n.xx\n.PP\n", "-ms"},
    {"a package that it loads itself", ".so /usr/lib/tmac/tmac.s\n.PP\n", ""},
    {"bytes beyond ASCII", ".\xC3\xA9\n.de \xFF\n..\n.\n", ""},

    {"a table", ".TS\nl.\na\n.TE\n", "tbl"},
    {"an equation", ".EQ\nx\n.EN\n", "eqn"},
    {"an empty equation", ".EQ\n.EN\n", "eqn"},
    {"an equation that starts with a point", ".EQ\n.5 x\n.EN\n", "eqn"},
    {"an equation in a table", ".TS\nl.\nT{\n.EQ\nx\n.EN\nT}\n.TE\n", "tbl eqn"},
    {"a table that has been through tbl", ".TS\n.nr 35 0\n.TE\n", ""},
    {"an equation that has been through eqn", ".EQ\n.nr 99 0\n.EN\n", ""},
    {"a list of requests", ".EN\tends\nit\n.EQ\tbegins\nit\n", ""},
};

static void describe_needs(const char *document, struct buffer *needs)
{
    struct guess guess = {0};
    struct buffer line = {0};
    for (const char *at = document; *at; at += line.length + 1) {
        line.length = 0;
        buffer_add(&line, at, strcspn(at, "\n"));
        guess_line(&guess, buffer_string(&line));
    }
    buffer_free(&line);

    int evidence = 0;
    const struct package *package = guess_package(&guess, &evidence);
    buffer_printf(needs, "%s%s", guess.tables ? "tbl " : "", guess.equations ? "eqn " : "");
    if (package)
        buffer_printf(needs, "-m%s ", package->name);
    needs->length -= needs->length > 0;
}

int main(void)
{
    struct tap tap = {0};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct buffer needs = {0};
        describe_needs(cases[i].document, &needs);
        if (!tap_ok(&tap, strcmp(buffer_string(&needs), cases[i].needs) == 0, "%s", cases[i].name))
            printf("# got \"%s\", wanted \"%s\"\n", needs.bytes, cases[i].needs);
        buffer_free(&needs);
    }
    return tap_finish(&tap);
}
