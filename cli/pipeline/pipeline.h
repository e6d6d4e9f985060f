/* From roff source to a device stream: works out what a document needs, then runs Galley's own
 * tbl, eqn, formatter and col on it, with no shell involved. */
#ifndef GALLEY_CLI_PIPELINE_PIPELINE_H
#define GALLEY_CLI_PIPELINE_PIPELINE_H

#include "base/buffer.h"
#include "base/decode.h"
#include "base/diag.h"

#include <stdbool.h>
#include <stddef.h>

enum pipeline_switch { PIPELINE_GUESS, PIPELINE_ON, PIPELINE_OFF };

/* Zero it, set the first three, and fill in the rest with pipeline_take_option. */
struct pipeline_options {
    const char *argv0;    /* for finding the other programs */
    const char *terminal; /* as -T names it; NULL for the typesetter */
    int cues;             /* a descriptor for the formatter's --cues, or -1 */

    bool verbose;
    enum pipeline_switch tbl, eqn;
    bool col;                      /* never guessed: the simulated terminals can move backwards */
    bool package_chosen;           /* by -m or --no-macros */
    const struct package *lacking; /* named by -m, but not one of Galley's */
    enum encoding encoding;
    const char *encoding_name;
    const char *root;
    char **passed_on; /* arguments for the formatter */
    size_t passed_on_count, passed_on_capacity;
};

/* For a command's --help. */
#define PIPELINE_HELP                                                                    \
    "For roff source (what it needs is worked out from the text):\n"                     \
    "  -m NAME, --no-macros  use this macro package (-ms, -man), or none\n"              \
    "  --tbl, --eqn          run this preprocessor; --no-tbl, --no-eqn: do not\n"        \
    "  --col                 pass a terminal's stream through col\n"                     \
    "  -r XN                 set number register X to N\n"                               \
    "  --root DIR            take macros and fonts from a historical Unix tree first\n"  \
    "  --date YYYY-MM-DD     the date the document sees\n"                               \
    "  --encoding NAME       utf-8, utf-16le, utf-16be, windows-1252, latin-1 or 7bit\n" \
    "  --dialect mirbsd, --v7-limits, --warn, -U\n"                                      \
    "                        as in otroff(1)\n"                                          \
    "  -v                    print the pipeline that is run\n"

/* Looks at the start of a NULL-terminated argument list, which must outlive the options. Returns
 * how many arguments it used, 0 if the first is not in PIPELINE_HELP, or -1 after a message. */
int pipeline_take_option(struct pipeline_options *options, char *const arguments[],
                         struct diag *diag);

/* The historical tree that the formatter will use, or NULL. */
const char *pipeline_root(const struct pipeline_options *options);

void pipeline_options_free(struct pipeline_options *options);

/* One file of a document, plain or gzipped, in any encoding that decode.h knows. */
struct pipeline_file {
    const char *name;  /* "-" is standard input */
    const void *bytes; /* NULL to have it read; for a pipe already read, all of it, unzipped */
    size_t length;
};

struct pipeline;

/* Starts formatting the files (one at least) as one document. The programs write their own
 * diagnostics to standard error. Returns NULL after a message. In either case it appends to
 * included the paths of the files brought in by .so, or sought in vain, each with a zero after it.
 */
struct pipeline *pipeline_start(const struct pipeline_options *options,
                                const struct pipeline_file files[], size_t count,
                                struct buffer *included, struct diag *diag);

/* Where the stream comes out: the read end of a pipe, which stays the pipeline's to close. */
int pipeline_output(const struct pipeline *pipeline);

/* Waits for the programs and frees the pipeline. Returns false, and counts an error in the diag,
 * if any of them failed; what was read is still worth showing. Read to the end first. */
bool pipeline_finish(struct pipeline *pipeline);

/* Stops the programs in silence and frees the pipeline, when the rest is not wanted. */
void pipeline_cancel(struct pipeline *pipeline);

#endif
