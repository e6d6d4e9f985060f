/* The command line of galley and of its viewer. */
#ifndef GALLEY_CLI_SIMULATOR_OPTIONS_H
#define GALLEY_CLI_SIMULATOR_OPTIONS_H

#include "base/diag.h"
#include "cli/pipeline/pipeline.h"
#include "sim/sheet.h"

enum command {
    COMMAND_RENDER,
    COMMAND_VIEW,
    COMMAND_DUMP,
    COMMAND_TEXT,
    COMMAND_DIFF,
    COMMAND_CHECK,
    COMMAND_COUNT,
};

enum exit_status { STATUS_YES, STATUS_NO, STATUS_TROUBLE };

enum input_form { FORM_GUESS, FORM_STREAM, FORM_SOURCE };

struct options {
    struct recipe recipe; /* its dpi is 0 unless given */
    enum input_form form;
    bool ignore_cues; /* run source just as its stream would be, unless the recipe is cued */
    struct pipeline_options pipeline;
    const char *pages; /* see page_list.h */

    const char *output; /* render -o */
    const char *format; /* render --format */
    int threads;        /* render --threads; 0 for one a core */
    bool codes;         /* dump --codes */
    const char *image;  /* diff --image */
    bool tap;           /* diff --tap */
    int tolerance;      /* diff --tolerance, per cent; -1 unless given */
    bool replay;        /* view --replay */

    char **files;
    size_t file_count;
};

enum options_result {
    OPTIONS_READY,
    OPTIONS_ANSWERED, /* --help or --version was printed: exit with STATUS_YES */
    OPTIONS_WRONG,    /* and has been reported: exit with STATUS_TROUBLE */
};

/* argv[0] is the running program, and the rest are the words after the command's name. Call
 * options_free in any case. */
enum options_result options_parse(struct options *options, enum command command, int argc,
                                  char **argv, struct diag *diag);
void options_free(struct options *options);

const char *command_name(enum command command);

#endif
