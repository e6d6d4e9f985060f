/* Takes what the formatter says of a document (formatter/cues.h) to the machine that prints it. */
#ifndef GALLEY_CLI_SIMULATOR_CUE_READER_H
#define GALLEY_CLI_SIMULATOR_CUE_READER_H

#include "base/diag.h"
#include "base/machine.h"
#include "sim/recipe.h"

struct cue_reader;

/* If follow is true, the machine gets the fonts and page lengths that the recipe leaves open, and
 * the recipe records them. The files that the formatter reads are appended to included, each with
 * a zero after it. All three must outlive the reader, and the reader every copy of the machine. */
struct cue_reader *cue_reader_new(struct machine *machine, struct recipe *recipe, bool follow,
                                  struct buffer *included, struct diag *diag);
void cue_reader_free(struct cue_reader *reader);

/* For the formatter to write to; -1, after a warning, if no temporary file could be made. */
int cue_reader_descriptor(const struct cue_reader *reader);

/* Call this between reading bytes of the stream and running them. */
void cue_reader_catch_up(struct cue_reader *reader);

#endif
