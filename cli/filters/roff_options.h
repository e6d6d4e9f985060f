/* The command line of otroff and onroff. */
#ifndef GALLEY_CLI_FILTERS_ROFF_OPTIONS_H
#define GALLEY_CLI_FILTERS_ROFF_OPTIONS_H

#include "cat/generator.h"
#include "cli/filters/filter.h"
#include "formatter/formatter.h"
#include "teletype/emitter.h"

struct roff_options {
    enum device_kind kind;
    struct formatter_options formatter;
    struct cat_generator_options generator;
    struct tty_emitter_options emitter;
    const char *terminal;
    const char *date;
    bool ascii;               /* -a */
    bool to_standard_output;  /* -t */
    bool wait_for_typesetter; /* -w */
    bool ask_if_busy;         /* -b */
    bool any_program;         /* -U */

    /* What formatter points to. */
    const char **files;
    struct formatter_setting *settings;
};

/* False after reporting a fault. Either way the options are to be freed. */
bool roff_options_read(struct roff_options *options, enum device_kind kind, int argc, char **argv,
                       struct filter *filter);
void roff_options_free(struct roff_options *options);

const char *roff_help(enum device_kind kind);

#endif
