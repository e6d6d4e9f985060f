/* ocol: filter reverse line feeds. */
#include "cli/filters/filter.h"
#include "teletype/col/col.h"

#include <string.h>

static const char help[] = "Usage: ocol [-bfx]\n"
                           "Copy nroff's output from standard input so that the paper never moves "
                           "backwards.\n"
                           "\n"
                           "  -b         no backspaces: keep the last character in each place\n"
                           "  -f         keep forward half-line feeds\n"
                           "  -x         write spaces, not tabs\n"
                           "  --help     print this help\n"
                           "  --version  print the version\n";

static bool read_flags(struct col_options *options, const char *argument)
{
    if (argument[0] != '-' || argument[1 + strspn(argument + 1, "bfx")] != '\0')
        return false;
    options->no_backspaces |= strchr(argument, 'b') != NULL;
    options->half_lines |= strchr(argument, 'f') != NULL;
    options->no_tabs |= strchr(argument, 'x') != NULL;
    return true;
}

int main(int argc, char **argv)
{
    struct filter filter = filter_new("ocol");
    struct col_options options = {0};
    for (char **at = argv + (argc > 0); *at && !filter.question; at++) {
        if (read_flags(&options, *at))
            continue;
        if (**at != '-')
            diag_error(&filter.diag, NOWHERE, "only standard input is read: use ocol < %s", *at);
        else
            filter_read_long_option(&filter, &at);
        if (filter.diag.errors)
            return STATUS_TROUBLE;
    }
    if (!filter_answer(&filter, help))
        col_filter(&options, stdin, stdout, &filter.diag);
    return filter_finish(&filter) ? STATUS_TROUBLE : 0;
}
