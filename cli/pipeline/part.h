/* One file of a document, ready to be read more than once. */
#ifndef GALLEY_CLI_PIPELINE_PART_H
#define GALLEY_CLI_PIPELINE_PART_H

#include "base/source.h"
#include "cli/pipeline/pipeline.h"

struct part {
    char *name;
    bool in_memory; /* because it came from a pipe, or was gzipped */
    struct buffer bytes;
};

/* False after a message. Call part_free in either case. */
bool part_load(struct part *part, struct pipeline_file file, struct diag *diag);
void part_free(struct part *part);

/* NULL after a message. */
struct source *part_open(const struct part *part, enum encoding encoding, struct diag *diag);

/* The ordinary file that ".so name" means in the part, for the caller to free, or NULL. The root
 * may be NULL. Sets *plainly if the formatter would find and read that file by itself. Appends to
 * missed each path that it tried in vain, with a zero after it. */
char *part_find_included(const struct part *part, const char *name, const char *root, bool *plainly,
                         struct buffer *missed);

#endif
