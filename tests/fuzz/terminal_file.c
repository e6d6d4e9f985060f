/* Reads the input as a V7 terminal file, and formats a document for that terminal. */
#include "formatter/formatter.h"
#include "teletype/emitter.h"
#include "tests/fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char document[] =
        ".pl 9\n.ll 2i\nPlain, \\fBbold\\fP and \\fIitalic\\fP words\\u2\\d that need hyphenation\t"
        "\\(*a\\(sq\\(lh\\o'ab'\\b'xyz'\\l'1i'\\L'-2'\\h'-7u'\\zq\\v'3u'end\n.tl 'a'%'c'\n";
    struct tty_table *table = tty_table_parse(data, size);
    if (!table)
        return 0;
    struct sink sink = {.descriptor = SINK_NOWHERE};
    struct tty_emitter_options tty = {.equal_gaps = size % 2, .output_tabs = size % 3 == 0};
    struct device *device = tty_emitter_new(&sink, table, &tty);
    struct formatter_options options = {.document = document,
                                        .document_length = sizeof document - 1};
    formatter_run(&options, device, &(struct diag){.program = "formatter", .stream = stderr});
    device->destroy(device);
    buffer_free(&sink.pending);
    free(table);
    return 0;
}
