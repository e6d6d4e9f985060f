/* Images to and from PNG files, with the recipe that made them. */
#ifndef GALLEY_SIM_PNG_FILE_H
#define GALLEY_SIM_PNG_FILE_H

#include "base/diag.h"
#include "sim/image.h"
#include "sim/recipe.h"

/* Replaces file. The recipe's dpi must be set. */
void png_file_encode(struct buffer *file, const struct image *image, const struct recipe *recipe);

bool png_file_has_signature(const uint8_t *bytes, size_t length);

/* Reads any kind of PNG as grey on white, and sets the options that the file records and the
 * recipe lacks. False, with a message, on failure. */
bool png_file_decode(const struct buffer *file, const char *name, struct image *image,
                     struct recipe *recipe, struct diag *diag);

#endif
