/* What a stream cannot say, written a line at a time for whoever runs the machine (--cues):
 *
 *     font OFFSET POSITION NAME         .fp, on the typesetter
 *     length OFFSET PAGE LENGTH USED    .pl, on a page (from 0) of which so much is used, in units
 *     file NAME                         .so or .nx, the first time
 *
 * OFFSET counts the bytes of the stream before the request, and is 0 before the first page. A cue
 * is written before any byte that it concerns. */
#ifndef GALLEY_FORMATTER_CUES_H
#define GALLEY_FORMATTER_CUES_H

struct formatter;

/* The position counts from 0. */
void cues_font(struct formatter *f, int position, const char *name);
void cues_page_length(struct formatter *f);
void cues_file(struct formatter *f, const char *name);

#endif
