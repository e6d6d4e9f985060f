/* What the six filters have in common: the long options, and how a run ends. */
#ifndef GALLEY_CLI_FILTERS_FILTER_H
#define GALLEY_CLI_FILTERS_FILTER_H

#include "base/decode.h"
#include "base/diag.h"

#include <stdbool.h>

enum { STATUS_FAULTY_INPUT = 1, STATUS_TROUBLE = 2 };

enum filter_question { FILTER_NO_QUESTION, FILTER_HELP, FILTER_VERSION };

struct filter {
    struct diag diag;
    enum filter_question question;
    enum encoding encoding;
};

struct filter filter_new(const char *program);

/* If the word at *at is --name or --name=VALUE, sets *value, moving *at on if that is a word of its
 * own. *value is NULL if the command line ends first. */
bool filter_match_option(char ***at, const char *name, const char **value);

/* Takes --help, --version or --encoding. Anything else is reported, and gives false. */
bool filter_read_long_option(struct filter *filter, char ***at);

/* If a question was asked, answers it and returns true. */
bool filter_answer(const struct filter *filter, const char *help);

/* Flushes standard output, and returns the exit status. */
int filter_finish(struct filter *filter);

#endif
