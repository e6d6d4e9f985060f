#include "preproc/tbl/text.h"

#include "base/utf8.h"

#include <string.h>

struct tbl_text tbl_text_of(const char *string)
{
    return (struct tbl_text){string, strlen(string)};
}

char tbl_text_at(struct tbl_text text, size_t offset)
{
    if (offset >= text.length)
        return '\0';
    return text.bytes[offset];
}

bool tbl_text_has_digit_at(struct tbl_text text, size_t offset)
{
    char byte = tbl_text_at(text, offset);
    return byte >= '0' && byte <= '9';
}

bool tbl_text_is(struct tbl_text text, const char *string)
{
    return tbl_text_skip(&text, tbl_text_of(string)) && text.length == 0;
}

bool tbl_text_starts(struct tbl_text text, const char *prefix)
{
    return tbl_text_skip(&text, tbl_text_of(prefix));
}

size_t tbl_text_find(struct tbl_text text, struct tbl_text part)
{
    for (size_t at = 0; part.length > 0 && at + part.length <= text.length; at++) {
        if (text.bytes[at] == part.bytes[0] &&
            memcmp(text.bytes + at, part.bytes, part.length) == 0)
            return at;
    }
    return text.length;
}

struct tbl_text tbl_text_take(struct tbl_text *text, size_t length)
{
    struct tbl_text front = {text->bytes, length < text->length ? length : text->length};
    if (front.length > 0)
        *text = (struct tbl_text){text->bytes + front.length, text->length - front.length};
    return front;
}

struct tbl_text tbl_text_take_character(struct tbl_text *text)
{
    uint32_t code_point = 0;
    size_t length = utf8_decode(text->bytes, text->length, &code_point);
    return tbl_text_take(text, length ? length : 1);
}

struct tbl_text tbl_text_take_while(struct tbl_text *text, const char *set)
{
    size_t length = 0;
    while (length < text->length && strchr(set, text->bytes[length]))
        length++;
    return tbl_text_take(text, length);
}

bool tbl_text_skip(struct tbl_text *text, struct tbl_text prefix)
{
    if (prefix.length == 0 || prefix.length > text->length ||
        memcmp(text->bytes, prefix.bytes, prefix.length) != 0)
        return false;
    tbl_text_take(text, prefix.length);
    return true;
}
