#include "base/utf8.h"

size_t utf8_decode(const void *bytes, size_t length, uint32_t *code_point)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t *text = bytes;
    if (length == 0)
        return 0;
    if (text[0] < 0x80) {
        *code_point = text[0];
        return 1;
    }
    size_t count = text[0] >= 0xF0 ? 4 : text[0] >= 0xE0 ? 3 : 2;
    if (text[0] < 0xC0 || text[0] > 0xF4 || count > length)
        return 0;
    uint32_t value = text[0] & (0x7FU >> count);
    for (size_t i = 1; i < count; i++) {
        if ((text[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (text[i] & 0x3FU);
    }
    if (value < smallest[count] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
        return 0;
    *code_point = value;
    return count;
}

void utf8_append(struct buffer *buffer, uint32_t code_point)
{
    static const uint8_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    unsigned trailing = code_point < 0x80      ? 0
                        : code_point < 0x800   ? 1
                        : code_point < 0x10000 ? 2
                                               : 3;
    buffer_add_byte(buffer, (char)(lead[trailing] | code_point >> (6 * trailing)));
    while (trailing-- > 0)
        buffer_add_byte(buffer, (char)(0x80 | ((code_point >> (6 * trailing)) & 0x3F)));
}
