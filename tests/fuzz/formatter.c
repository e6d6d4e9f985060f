/* Formats the input for the typesetter and for a terminal. Its length picks the options. */
#include "formatter/formatter.h"
#include "cat/generator.h"
#include "teletype/emitter.h"
#include "tests/fuzz/harness.h"

/* Loops are easy to stumble on, and at the real limit each would take seconds. */
enum { WORK_LIMIT = 100 * 1000 };

static void format(const struct formatter_options *options, struct device *device, FILE *messages)
{
    formatter_run(options, device, &(struct diag){.program = "formatter", .stream = messages});
    buffer_free(&device->sink->pending);
    device->destroy(device);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *messages = harness_open_discard();
    struct formatter_options options = {
        .document = size ? (const void *)data : "",
        .document_length = size,
        .warn = size % 2,
        .v7_limits = size % 3 == 0,
        .dialect = size % 5 ? DIALECT_V7 : DIALECT_MIRBSD,
        .work_limit = WORK_LIMIT,
    };
    struct sink sink = {.descriptor = SINK_NOWHERE};
    struct cat_generator_options cat = {.single_pass = size % 7 == 0};
    struct tty_emitter_options tty = {.equal_gaps = size % 7 < 2, .output_tabs = size % 5 == 1};
    format(&options, size % 11 ? cat_generator_new(&sink, &cat) : cat_ascii_new(&sink), messages);
    format(&options, tty_emitter_new(&sink, &tty_tables[size % tty_table_count], &tty), messages);
    fclose(messages);
    return 0;
}
