/* Translates the input, for a line printer if its length is odd. */
#include "preproc/tbl/tbl.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *sink = fopen("/dev/null", "w");
    if (!sink)
        abort();
    struct diag diag = {.program = "tbl", .stream = sink};
    struct tbl *tbl = tbl_begin(sink, size % 2 == 1, &diag);
    struct source *source = source_from_memory("input", data, size, ENCODING_GUESS, &diag);
    tbl_read(tbl, source);
    source_close(source);
    tbl_end(tbl);
    fclose(sink);
    return 0;
}
