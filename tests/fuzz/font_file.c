/* Reads the input as a V7 font file, and sets every character of it. */
#include "cat/generator.h"
#include "fonts/setup.h"
#include "tests/fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct font_setup fonts;
    font_setup_init(&fonts);
    if (!font_parse(&fonts.positions[size % FONT_POSITIONS].font, data, size))
        return 0;
    struct sink sink = {.descriptor = SINK_NOWHERE};
    struct device *device = cat_generator_new(&sink, &(struct cat_generator_options){0});
    token tokens[GLYPH_SLOTS];
    for (int slot = 0; slot < GLYPH_SLOTS; slot++) {
        int point_size = 1 + data[slot / 16] % device->size_count;
        tokens[slot] =
            (token)(slot + CODE_SPACE) | token_style((int)(size % FONT_POSITIONS), point_size);
    }
    device->put_line(
        device, &(struct device_line){.tokens = tokens, .count = GLYPH_SLOTS, .fonts = &fonts});
    device->finish(device, DEVICE_COMPLETED);
    device->destroy(device);
    buffer_free(&sink.pending);
    return 0;
}
