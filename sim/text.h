/* A page's marks as UTF-8 in reading order, with ligatures spelt out. */
#ifndef GALLEY_SIM_TEXT_H
#define GALLEY_SIM_TEXT_H

#include "base/buffer.h"
#include "base/mark.h"

/* The bytes that one mark stands for. */
struct text_span {
    size_t start, length; /* in utf8 */
    size_t mark;          /* an index into the page's marks */
};

/* A zeroed struct is ready for use. */
struct page_text {
    struct buffer utf8;      /* lines, each ended by a newline; gaps are one space or more */
    struct text_span *spans; /* by start. Spaces have none; nor have underlines and restrikes */
    size_t span_count, span_capacity;
};

/* Replaces the text with that of the marks, which are one page's in stream order. */
void text_read(struct page_text *text, const struct paper *paper, const struct mark_list *marks);
void text_free(struct page_text *text);

#endif
