/* A stretch of a table's source, which someone else owns. A zeroed struct is empty. */
#ifndef GALLEY_PREPROC_TBL_TEXT_H
#define GALLEY_PREPROC_TBL_TEXT_H

#include <stdbool.h>
#include <stddef.h>

struct tbl_text {
    const char *bytes;
    size_t length;
};

/* The arguments for printf's "%.*s". */
#define TBL_SHOW(text) (int)(text).length, (text).length ? (text).bytes : ""

struct tbl_text tbl_text_of(const char *string);

/* The byte at an offset, or 0 past the end. */
char tbl_text_at(struct tbl_text text, size_t offset);
bool tbl_text_has_digit_at(struct tbl_text text, size_t offset);

bool tbl_text_is(struct tbl_text text, const char *string);
bool tbl_text_starts(struct tbl_text text, const char *prefix);

/* Where part first occurs, or text.length. An empty part occurs nowhere. */
size_t tbl_text_find(struct tbl_text text, struct tbl_text part);

/* These cut something off the front of *text. */
struct tbl_text tbl_text_take(struct tbl_text *text, size_t length);
struct tbl_text tbl_text_take_character(struct tbl_text *text);
struct tbl_text tbl_text_take_while(struct tbl_text *text, const char *set);
bool tbl_text_skip(struct tbl_text *text, struct tbl_text prefix);

#endif
