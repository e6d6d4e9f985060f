#include "fonts/font.h"

#include "base/compiler.h"

#include <string.h>

enum { OBJECT_HEADER_SIZE = 16 };

const struct font font_table[] = {
#include "fonts/widths.inc"
};

const size_t font_count = COUNT_OF(font_table);

const struct font *font_builtin(const char *name)
{
    for (size_t i = 0; i < font_count; i++) {
        if (strcmp(font_table[i].name, name) == 0)
            return &font_table[i];
    }
    return NULL;
}

bool font_parse(struct font *font, const uint8_t *bytes, size_t length)
{
    if (length < OBJECT_HEADER_SIZE + GLYPH_SLOTS)
        return false;
    memcpy(font->metrics, bytes + OBJECT_HEADER_SIZE, GLYPH_SLOTS);
    return true;
}
