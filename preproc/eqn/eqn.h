/* The equation preprocessor: copies a document, replacing each equation with roff that sets it.
 *
 *     input -> lexer -> parser -> tree -> setter -> roff
 *
 * The setter leaves what differs between the typesetter and a terminal to a layout (layout.h). */
#ifndef GALLEY_PREPROC_EQN_EQN_H
#define GALLEY_PREPROC_EQN_EQN_H

#include "base/diag.h"
#include "base/source.h"
#include "preproc/eqn/options.h"

#include <stdio.h>

/* The files of a document. next returns NULL after the last; eqn closes each. */
struct eqn_files {
    struct source *(*next)(void *context);
    void *context;
};

/* Faults in the document are counted in diag. A failed write ends the run, and is left in the
 * stream's error flag. */
void eqn_translate(const struct eqn_options *options, struct eqn_files files, FILE *out,
                   struct diag *diag);

#endif
