/* troff -a: the characters of each line, with one space for any motion. */
#include "cat/generator.h"

#include "base/memory.h"
#include "cat/traits.h"
#include "fonts/glyph.h"

#include <stdlib.h>

static struct device_outcome put_line(struct device *device, const struct device_line *line)
{
    struct buffer *out = &device->sink->pending;
    for (size_t i = 0; i < line->count; i++) {
        int code = token_code(line->tokens[i]);
        if (token_is_motion(line->tokens[i]))
            buffer_add_byte(out, ' ');
        else if (code < CODE_SIXTH_EM)
            buffer_add_byte(out, (char)code);
        else
            buffer_add_string(out, glyph_table[code - CODE_SPACE].ascii);
    }
    buffer_add_byte(out, '\n');
    sink_drain(device->sink);
    return (struct device_outcome){0};
}

static void stop(struct device *device, const struct font_setup *fonts)
{
    (void)device;
    (void)fonts;
}

static void finish(struct device *device, enum device_ending ending)
{
    (void)ending;
    sink_flush(device->sink);
}

static void destroy(struct device *device)
{
    free(device);
}

struct device *cat_ascii_new(struct sink *sink)
{
    struct device *device = memory_new(1, sizeof *device);
    *device = cat_traits(sink);
    device->prints_ascii = true;
    device->put_line = put_line;
    device->put_bytes = device_put_bytes_plainly;
    device->flush = device_flush_plainly;
    device->stop = stop;
    device->finish = finish;
    device->destroy = destroy;
    return device;
}
