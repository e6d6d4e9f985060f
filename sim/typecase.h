/* The shapes of all glyphs: stand-ins from installed outline fonts, and those Galley draws itself.
 * Fonts are opened on first use. One typecase may serve many threads. */
#ifndef GALLEY_SIM_TYPECASE_H
#define GALLEY_SIM_TYPECASE_H

#include "base/buffer.h"
#include "base/diag.h"
#include "base/mark.h"

struct shape;
struct typecase;

/* NULL, with a message, if the system has no outline font at all. */
struct typecase *typecase_open(struct diag *diag);
void typecase_close(struct typecase *typecase);

/* Replaces stand-ins by a list such as "R=P052-Roman,I=P052-Italic" of PostScript names. Call it
 * before any glyph is used. False, with a message, if a font is unknown or a face not installed. */
bool typecase_choose_faces(struct typecase *typecase, const char *list);

/* Appends such a list for the fonts that the marks use. */
void typecase_list_faces(struct typecase *typecase, const struct mark_list *marks,
                         struct buffer *list);

/* The font and glyph are as in a mark. The shape (shape.h) lasts as long as the typecase. */
const struct shape *typecase_shape(struct typecase *typecase, uint8_t font, uint8_t glyph);

#endif
