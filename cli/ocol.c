/* ocol: filter reverse line feeds. */
#include "base/diag.h"
#include "teletype/col/col.h"

#include <errno.h>
#include <string.h>

enum { STATUS_TROUBLE = 2 };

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

static int finish(struct diag *diag)
{
    if (fflush(stdout) != 0 || ferror(stdout))
        diag_error(diag, NOWHERE, "cannot write: %s", strerror(errno));
    return diag->errors ? STATUS_TROUBLE : 0;
}

int main(int argc, char **argv)
{
    struct diag diag = {.program = "ocol", .stream = stderr};
    struct col_options options = {0};
    for (int i = 1; i < argc; i++) {
        bool wants_help = strcmp(argv[i], "--help") == 0;
        if (wants_help || strcmp(argv[i], "--version") == 0) {
            (void)fputs(wants_help ? help : "ocol (" PACKAGE_NAME ") " PACKAGE_VERSION "\n",
                        stdout);
            return finish(&diag);
        }
        if (read_flags(&options, argv[i]))
            continue;
        if (argv[i][0] == '-')
            diag_error(&diag, NOWHERE, "unknown option %s; try --help", argv[i]);
        else
            diag_error(&diag, NOWHERE, "only standard input is read: use ocol < %s", argv[i]);
        return STATUS_TROUBLE;
    }
    col_filter(&options, stdin, stdout, &diag);
    return finish(&diag);
}
