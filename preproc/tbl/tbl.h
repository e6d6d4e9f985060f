/* tbl: copies a document, replacing what lies between .TS and .TE with roff that sets a table. */
#ifndef GALLEY_PREPROC_TBL_TBL_H
#define GALLEY_PREPROC_TBL_TBL_H

#include "base/source.h"

#include <stdbool.h>
#include <stdio.h>

struct tbl;

/* Faults in the document go to diag; the caller checks out for errors. With line_printer (-TX),
 * rules are single and take a whole line. */
struct tbl *tbl_begin(FILE *out, bool line_printer, struct diag *diag);

/* Tells the document which file comes next, in the string f. */
void tbl_announce_file(struct tbl *tbl, const char *name);

/* Has the formatter read a macro package, given what follows -m. It knows where they are. */
void tbl_load_package(struct tbl *tbl, const char *name);

/* Reads a source to its end, or until a write fails. A table may run on into the next source. */
void tbl_read(struct tbl *tbl, struct source *source);

/* Ends the document, and frees tbl. */
void tbl_end(struct tbl *tbl);

#endif
