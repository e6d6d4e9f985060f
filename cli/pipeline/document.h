/* The files of a document, and those it includes with .so.
 *
 * The programs of a pipeline are given the files by name when that will do. It will not for a pipe
 * or a gzipped file, nor when an included file has tables or equations, which tbl and eqn would
 * never see, or lies beside the document rather than in the working folder. Then the document is
 * joined into one text, with the markers of base/source.h to say where each line came from. */
#ifndef GALLEY_CLI_PIPELINE_DOCUMENT_H
#define GALLEY_CLI_PIPELINE_DOCUMENT_H

#include "cli/pipeline/guess.h"
#include "cli/pipeline/pipeline.h"

/* Zero it to begin. */
struct document {
    struct guess guess;
    bool joined;
    struct buffer text;     /* if joined; UTF-8 */
    struct buffer included; /* as for pipeline_start */
};

/* False after a message. Free the two buffers in either case. */
bool document_read(struct document *document, const struct pipeline_options *options,
                   const struct pipeline_file files[], size_t count, struct diag *diag);

#endif
