/* The equation preprocessor: copies a document, replacing each equation with roff that sets it.
 *
 *     input -> lexer -> parser -> tree -> setter -> roff
 *
 * The setter leaves what differs between the typesetter and a terminal to a layout (layout.h). */
#ifndef GALLEY_PREPROC_EQN_EQN_H
#define GALLEY_PREPROC_EQN_EQN_H

#include "base/diag.h"
#include "base/source.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum eqn_device { EQN_TYPESETTER, EQN_TERMINAL };

/* The code points round an equation in running text. Zero is no delimiter. */
struct eqn_delimiters {
    uint32_t open, close;
};

struct eqn_options {
    enum eqn_device device;
    struct eqn_delimiters delimiters;
    int size;        /* points */
    int script_step; /* points by which a subscript or superscript is smaller */
    char font;       /* as \f takes it */
    bool withhold;   /* leave a display in string 10, for the EN macro alone to print */
};

/* The files of a document. next returns NULL after the last; eqn closes each. */
struct eqn_files {
    struct source *(*next)(void *context);
    void *context;
};

struct eqn_options eqn_default_options(enum eqn_device device);

/* The first two characters of UTF-8 text. */
struct eqn_delimiters eqn_delimiters_from(const char *text);

/* Faults in the document are counted in diag. A failed write ends the run, and is left in the
 * stream's error flag. */
void eqn_translate(const struct eqn_options *options, struct eqn_files files, FILE *out,
                   struct diag *diag);

#endif
