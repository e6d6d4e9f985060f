/* The viewer's own text, as opposed to the job's: one line at a time, in the desktop's fonts. */
#ifndef GALLEY_SIM_VIEW_LETTERING_H
#define GALLEY_SIM_VIEW_LETTERING_H

#include "sim/view/canvas.h"

enum lettering_face { LETTERING_PLAIN, LETTERING_BOLD, LETTERING_FIXED, LETTERING_FACES };

struct lettering;

/* Fonts are opened on first use. Text in one that cannot be opened is left out. */
struct lettering *lettering_new(void);
void lettering_free(struct lettering *lettering);

/* The size of the type, in pixels to the em. */
void lettering_set_size(struct lettering *lettering, int pixels);

/* The text is UTF-8. Lengths are in pixels. */
int lettering_width(struct lettering *lettering, enum lettering_face face, const char *text);

/* Writes at the left of the line, centred in its height and cut off at its right. Returns the
 * width of the text. */
int lettering_draw(struct lettering *lettering, enum lettering_face face, const char *text,
                   const struct canvas *canvas, struct rect line, struct colour colour);

#endif
