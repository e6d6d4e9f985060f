/* The roff being written, with line markers wherever they are needed. */
#ifndef GALLEY_PREPROC_TBL_OUTPUT_H
#define GALLEY_PREPROC_TBL_OUTPUT_H

#include "preproc/places.h"
#include "preproc/tbl/table.h"

/* Zero it and set the first two to begin. */
struct tbl_output {
    FILE *stream;
    bool line_printer; /* -TX: the device cannot feed part of a line */
    struct place_tracker place;
};

/* Writes one of the user's lines as it is. */
void tbl_output_copy(struct tbl_output *output, const struct tbl_line *line);

/* Says which of the user's lines the generated lines from here on stand for. */
void tbl_output_locate(struct tbl_output *output, struct location where);

/* Says that they stand for none, so that eqn takes nothing in a file's name for a delimiter. */
void tbl_output_about_file(struct tbl_output *output, const char *name);

PRINTF_LIKE(2, 3) void tbl_put(struct tbl_output *output, const char *format, ...);

/* Writes a file's name so that it stays on one line and starts no escape. */
void tbl_put_file_name(struct tbl_output *output, const char *name);

#endif
