#include "base/diag.h"

#include "base/buffer.h"
#include "base/utf8.h"

#include <stdbool.h>

static bool is_control(uint32_t code_point)
{
    return code_point < 0x20 || (code_point >= 0x7F && code_point < 0xA0);
}

static void add_defused(struct buffer *line, const struct buffer *text)
{
    for (size_t at = 0; at < text->length;) {
        uint32_t code_point = 0;
        size_t length = utf8_decode(text->bytes + at, text->length - at, &code_point);
        if (length == 0 || is_control(code_point)) {
            buffer_printf(line, "\\x%02X", (unsigned char)text->bytes[at++]);
        } else {
            buffer_add(line, text->bytes + at, length);
            at += length;
        }
    }
}

PRINTF_LIKE(4, 0)
static void report(const struct diag *diag, struct location where, const char *label,
                   const char *format, va_list arguments)
{
    struct buffer text = {0};
    buffer_printf(&text, "%s: ", diag->program);
    if (where.file && where.line > 0)
        buffer_printf(&text, "%s:%ld: ", where.file, where.line);
    else if (where.file)
        buffer_printf(&text, "%s: ", where.file);
    buffer_add_string(&text, label);
    buffer_vprintf(&text, format, arguments);

    /* One write, so that the programs of a pipeline do not interleave their lines. */
    struct buffer line = {0};
    add_defused(&line, &text);
    buffer_add_byte(&line, '\n');
    (void)fwrite(line.bytes, 1, line.length, diag->stream);
    buffer_free(&line);
    buffer_free(&text);
}

void diag_verror(struct diag *diag, struct location where, const char *format, va_list arguments)
{
    diag->errors++;
    report(diag, where, "", format, arguments);
}

void diag_error(struct diag *diag, struct location where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    diag_verror(diag, where, format, arguments);
    va_end(arguments);
}

void diag_warning(struct diag *diag, struct location where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(diag, where, "warning: ", format, arguments);
    va_end(arguments);
}
