/* The roff being written, with the line markers of base/source.h wherever they are needed. */
#ifndef GALLEY_PREPROC_TBL_OUTPUT_H
#define GALLEY_PREPROC_TBL_OUTPUT_H

#include "base/buffer.h"
#include "preproc/tbl/table.h"

/* Zero it and set the first two to begin. File names are compared by address. */
struct tbl_output {
    FILE *stream;
    bool line_printer;    /* -TX: the device cannot feed part of a line */
    struct location next; /* where a reader will take the next line to come from */
    bool one_place;
    struct buffer marker;
};

void tbl_output_free(struct tbl_output *output);

/* Writes one of the user's lines as it is. */
void tbl_output_copy(struct tbl_output *output, const struct tbl_line *line);

/* Says which of the user's lines the generated lines from here on stand for. */
void tbl_output_locate(struct tbl_output *output, struct location where);

PRINTF_LIKE(2, 3) void tbl_put(struct tbl_output *output, const char *format, ...);

/* Writes a file's name so that it stays on one line and starts no escape. */
void tbl_put_file_name(struct tbl_output *output, const char *name);

#endif
