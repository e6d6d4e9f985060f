/* The options behind an image, which a PNG file records so that it can be made again. */
#ifndef GALLEY_SIM_RECIPE_H
#define GALLEY_SIM_RECIPE_H

#include "base/buffer.h"

#include <stdbool.h>

enum { RECIPE_WORD = 32, RECIPE_FACES = 1024 };

/* Each option is as the command line spells it. Zero or an empty string is the default. */
struct recipe {
    int dpi;
    int page; /* the one that the image shows, from 1 */
    int cued; /* 1 if the source changes fonts or page length in mid-job, so must be followed */
    char device[RECIPE_WORD];
    char fonts[RECIPE_WORD];
    char page_length[RECIPE_WORD];
    char page_width[RECIPE_WORD];
    char margin[RECIPE_WORD];
    char faces[RECIPE_FACES];
};

/* Sets the option with this long name, such as "dpi". False if there is none, or the value does
 * not fit. */
bool recipe_set(struct recipe *recipe, const char *name, const char *value);

/* Appends a line of the form "name=value" for each option that is set. */
void recipe_write(const struct recipe *recipe, struct buffer *text);

/* Sets the options that such a text has and the recipe lacks. */
void recipe_read(struct recipe *recipe, const char *text);

#endif
