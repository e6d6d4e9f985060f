/* The files of a job, in order: the macro package, those named, and any that .so and .nx add. */
#ifndef GALLEY_FORMATTER_FILES_H
#define GALLEY_FORMATTER_FILES_H

#include "base/source.h"
#include "formatter/input.h"

struct input_file {
    struct cursor cursor;
    struct tokens piece; /* the part of the file in hand */
    struct location piece_start;
    bool one_place; /* as in struct source_piece */
    struct source *source;
    bool exhausted;

    struct input_file *parent;   /* which named it in .so */
    struct playback interrupted; /* the macro that did so, if any */
    int depth;
    bool standard_input;
    bool in_package;
    bool reread; /* and so counts as work, not as new input */
};

struct files {
    struct input_file *current; /* kept after the last has ended, for its name */
    bool package_opened, standard_input_opened, any_opened;
    size_t next_named;
    bool line_unfinished;     /* the last byte read was not a newline */
    struct buffer name;       /* the argument of the request in hand */
    struct buffer names_read; /* each with a zero after it */
    int insertion_newlines;   /* see insertion.c */
};

/* The current file's cursor is spent: finds more input, or ends the job. */
void files_refill(struct formatter *f);

/* Of the last token read from a file. */
struct location files_location(const struct formatter *f);

/* Reads a request's argument into files.name. Empty if there is none. */
const char *files_read_name(struct formatter *f);

void files_free(struct formatter *f);

#endif
