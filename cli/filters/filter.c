#include "cli/filters/filter.h"

#include <errno.h>
#include <string.h>

struct filter filter_new(const char *program)
{
    return (struct filter){.diag = {.program = program, .stream = stderr}};
}

bool filter_match_option(char ***at, const char *name, const char **value)
{
    const char *word = **at;
    size_t length = strlen(name);
    if (strncmp(word, name, length) != 0 || (word[length] != '\0' && word[length] != '='))
        return false;
    *value = word[length] ? word + length + 1 : (*at)[1];
    *at += !word[length] && *value;
    return true;
}

bool filter_read_long_option(struct filter *filter, char ***at)
{
    const char *name = NULL;
    if (strcmp(**at, "--help") == 0)
        filter->question = FILTER_HELP;
    else if (strcmp(**at, "--version") == 0)
        filter->question = FILTER_VERSION;
    else if (!filter_match_option(at, "--encoding", &name))
        diag_error(&filter->diag, NOWHERE, "unknown option %s; try --help", **at);
    else if (!name)
        diag_error(&filter->diag, NOWHERE, "--encoding needs a name: " ENCODING_NAMES);
    else if (!encoding_from_name(name, &filter->encoding))
        diag_error(&filter->diag, NOWHERE, "unknown encoding %s; use " ENCODING_NAMES, name);
    return filter->diag.errors == 0;
}

bool filter_answer(const struct filter *filter, const char *help)
{
    if (filter->question == FILTER_HELP)
        fputs(help, stdout);
    else if (filter->question == FILTER_VERSION)
        printf("%s (" PACKAGE_NAME ") " PACKAGE_VERSION "\n", filter->diag.program);
    return filter->question != FILTER_NO_QUESTION;
}

int filter_finish(struct filter *filter)
{
    /* A closed pipe comes to this only in a program that has chosen to outlive its reader. */
    if ((fflush(stdout) != 0 || ferror(stdout)) && errno != EPIPE) {
        diag_error(&filter->diag, NOWHERE, "cannot write: %s", strerror(errno));
        return STATUS_TROUBLE;
    }
    return filter->diag.errors > 0 ? STATUS_FAULTY_INPUT : 0;
}
