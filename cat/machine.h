/* The C/A/T phototypesetter, as a machine that runs codewords. docs/cat.md describes it. */
#ifndef GALLEY_CAT_MACHINE_H
#define GALLEY_CAT_MACHINE_H

#include "base/machine.h"

enum { CAT_FONT_POSITIONS = 8 };

enum cat_model {
    CAT_MODEL_UNKNOWN, /* the four-font machine, until a tilt code shows otherwise */
    CAT_MODEL_FOUR_FONT,
    CAT_MODEL_EIGHT_FONT,
};

/* What a stream does not say. A zeroed struct gives the usual machine. */
struct cat_setup {
    enum cat_model model;
    int page_length;                   /* in units; 0 for 11 inches */
    char fonts[CAT_FONT_POSITIONS][3]; /* by position; an empty name leaves it to the stream */
};

/* For free(). */
struct machine *cat_machine_new(const struct cat_setup *setup);

/* The model that a stream beginning with these bytes needs, if they show it. */
enum cat_model cat_model_of(const uint8_t *bytes, size_t length);

#endif
