/* Filters the input, and checks that the paper never goes back. Its length picks the options. */
#include "teletype/col/col.h"

#include "base/memory.h"
#include "tests/fuzz/harness.h"

static void check(const struct col_options *options, const char *output, size_t length)
{
    for (size_t at = 0; at < length; at++) {
        if (output[at] == '\v' || (output[at] == '\033' && output[at + 1] != '9') ||
            (output[at] == '\b' && options->no_backspaces) ||
            (output[at] == '\t' && options->no_tabs))
            abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0) /* which fmemopen may refuse */
        return 0;
    struct col_options options = {
        .no_backspaces = size & 1, .half_lines = size & 2, .no_tabs = size & 4};
    char *input = memory_copy_bytes(data, size);
    char *output = NULL;
    size_t length = 0;
    FILE *in = fmemopen(input, size, "r");
    FILE *out = open_memstream(&output, &length);
    FILE *discard = harness_open_discard();
    if (!in || !out)
        abort();
    col_filter(&options, in, out, &(struct diag){.program = "col", .stream = discard});
    fclose(in);
    fclose(out);
    fclose(discard);
    check(&options, output, length);
    free(input);
    free(output);
    return 0;
}
