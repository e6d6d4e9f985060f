/* The viewer's state in words, for the status bar and the window's title. Each appends to text. */
#ifndef GALLEY_SIM_VIEW_CAPTION_H
#define GALLEY_SIM_VIEW_CAPTION_H

#include "sim/view/viewer.h"

/* "page 3 of 12", with a + while more may come; or why there is no page. */
void caption_page(const struct viewer *viewer, struct buffer *text);

/* A side's name without its folder, unless that alone tells it from the other's. */
void caption_name(const struct viewer *viewer, size_t side, struct buffer *text);

/* Always valid UTF-8, free of control characters. */
void caption_title(const struct viewer *viewer, struct buffer *text);

/* The most pressing of: the prompt, a notice, the glyph pointed at, the search. False, with nothing
 * appended, if there is none of those. */
bool caption_message(struct viewer *viewer, struct buffer *text);

#endif
