/* The roff language, from input files to lines on a device. */
#ifndef GALLEY_FORMATTER_FORMATTER_H
#define GALLEY_FORMATTER_FORMATTER_H

#include "base/decode.h"
#include "base/device.h"
#include "base/diag.h"

#include <stdbool.h>
#include <stddef.h>

/* Options whose argument is written in the roff language. They take effect in order. */
enum formatter_setting_kind {
    SETTING_PAGE_NUMBER, /* -n */
    SETTING_REGISTER,    /* -r: a one-letter name, then the value */
    SETTING_PAGE_LIST,   /* -o */
    SETTING_FIRST_PAGE,  /* +N */
    SETTING_LAST_PAGE,   /* -N */
    SETTING_STOP_EVERY,  /* -s */
};

struct formatter_setting {
    enum formatter_setting_kind kind;
    const char *text;
};

enum formatter_dialect { DIALECT_V7, DIALECT_MIRBSD };

struct formatter_date {
    int year, month, day; /* in full, from 1, from 1 */
    int weekday;          /* Sunday is 1 */
};

struct formatter_options {
    const char *package; /* -m, or NULL */
    const char *const *files;
    size_t file_count;
    bool standard_input_last; /* -i; implied when there are no files */

    /* If not NULL, this is read in place of the files, and may open none but built-in ones. */
    const void *document;
    size_t document_length;

    const struct formatter_setting *settings;
    size_t setting_count;
    struct formatter_date date;
    const char *root; /* a historical tree, or NULL */
    enum encoding encoding;
    enum formatter_dialect dialect;

    bool stop_before_first_page; /* -g */
    bool silent;                 /* -z */
    bool quiet_insertions;       /* -q */
    bool terminal_named;         /* -T */
    bool announce_fonts;         /* an operator has to mount them */
    bool v7_limits;
    bool warn;
    size_t work_limit; /* in place of LIMIT_IDLE_WORK, unless 0 */

    FILE *cues; /* where to write those of cues.h, or NULL */

    /* For .pi: sends the sink's output through a program. Returns NULL, or why it did not. */
    const char *(*pipe_output)(void *context, const char *program);
    void *pipe_context;
};

/* Runs a whole job. Messages from .tm go to diag's stream. False if an error was reported. */
bool formatter_run(const struct formatter_options *options, struct device *device,
                   struct diag *diag);

#endif
