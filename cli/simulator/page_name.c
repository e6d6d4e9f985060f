#include "cli/simulator/page_name.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH_DIGITS = 2 };

bool page_name(struct buffer *name, const char *pattern, size_t number)
{
    bool numbered = false;
    name->length = 0;
    for (const char *at = pattern; *at; at++) {
        size_t digits = *at == '%' ? strspn(at + 1, "0123456789") : 0;
        if (*at == '%' && digits <= WIDTH_DIGITS && at[1 + digits] == 'd') {
            buffer_printf(name, "%0*zu", (int)strtol(at + 1, NULL, 10), number);
            numbered = true;
            at += 1 + digits;
        } else {
            buffer_add_byte(name, *at);
            at += at[0] == '%' && at[1] == '%';
        }
    }
    return numbered;
}

bool page_name_has_number(const char *pattern)
{
    struct buffer name = {0};
    bool numbered = page_name(&name, pattern, 1);
    buffer_free(&name);
    return numbered;
}
