/* Formats the input for the typesetter or a terminal, with the short cuts and without, and compares
 * the two streams. Its length picks the device and the options. */
#include "formatter/formatter.h"
#include "cat/generator.h"
#include "teletype/emitter.h"
#include "tests/fuzz/harness.h"

#include <stdlib.h>
#include <string.h>

/* Loops are easy to stumble on, and at the real limit each would take seconds. */
enum { WORK_LIMIT = 100 * 1000 };

static struct device *new_device(struct sink *sink, size_t size)
{
    struct cat_generator_options cat = {.single_pass = size % 7 == 0};
    struct tty_emitter_options tty = {.equal_gaps = size % 7 < 2, .output_tabs = size % 5 == 1};
    if (size % 2)
        return tty_emitter_new(sink, &tty_tables[size / 2 % tty_table_count], &tty);
    return size % 11 ? cat_generator_new(sink, &cat) : cat_ascii_new(sink);
}

/* False if the job failed. The two ways count work differently, so a limit may end only one. */
static bool format(const uint8_t *data, size_t size, bool warn, struct buffer *stream)
{
    struct formatter_options options = {
        .document = size ? (const void *)data : "",
        .document_length = size,
        .warn = warn,
        .v7_limits = size % 13 == 0,
        .dialect = size % 5 ? DIALECT_V7 : DIALECT_MIRBSD,
        .work_limit = WORK_LIMIT,
    };
    struct diag diag = {.program = "formatter", .stream = harness_open_discard()};
    struct sink sink = {.descriptor = SINK_MEMORY};
    struct device *device = new_device(&sink, size);
    bool completed = formatter_run(&options, device, &diag);
    device->destroy(device);
    fclose(diag.stream);
    *stream = sink.pending;
    return completed;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct buffer with = {0};
    struct buffer without = {0};
    if (format(data, size, false, &with) && format(data, size, true, &without) &&
        (with.length != without.length ||
         memcmp(buffer_string(&with), buffer_string(&without), with.length) != 0))
        abort();
    buffer_free(&with);
    buffer_free(&without);
    return 0;
}
