/* A document being read: decoded (decode.h), in constant memory, with the place of every line.
 *
 * A preprocessor tells the next program where its lines came from with a marker line,
 *
 *     .\"#line 12 paper.ms
 *
 * which this layer obeys and removes, so that no document can see it. To any other troff it is a
 * comment. With a line of the form "=12" every following line has that one number, which suits a
 * run of generated requests. */
#ifndef GALLEY_BASE_SOURCE_H
#define GALLEY_BASE_SOURCE_H

#include "base/buffer.h"
#include "base/decode.h"
#include "base/diag.h"

#include <stdbool.h>
#include <stddef.h>

struct source;

/* "-" is standard input. Returns NULL, with errno set, if the file cannot be opened. */
struct source *source_open(const char *path, enum encoding encoding, struct diag *diag);

/* Reads bytes that the caller keeps alive. */
struct source *source_from_memory(const char *name, const void *bytes, size_t length,
                                  enum encoding encoding, struct diag *diag);

/* For a first look at a file that will be read again: leaves any warning until then. */
void source_hold_warnings(struct source *source);

/* As it was opened, whatever markers have said since. */
const char *source_name(const struct source *source);

/* The file names in locations last until this call. */
void source_close(struct source *source);

/* Some whole lines, or a part of a very long one. Valid until the next read. */
struct source_piece {
    const char *text;
    size_t length; /* never 0 */
    struct location start;
    bool one_place; /* all its lines are at start */
};

/* Both return false at the end. A read error is reported through diag and acts as the end.
 * Use one or the other on a source, not both. */
bool source_read(struct source *source, struct source_piece *piece);

/* Replaces line with the next line, less its newline, which the last line need not have. */
bool source_read_line(struct source *source, struct buffer *line, struct location *where);

/* Appends a marker saying that the next line comes from where. */
void source_add_marker(struct buffer *out, struct location where, bool one_place);

#endif
