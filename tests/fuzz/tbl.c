/* Translates the input, for a line printer if its length is odd. */
#include "preproc/tbl/tbl.h"
#include "tests/fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *discard = harness_open_discard();
    struct diag diag = {.program = "tbl", .stream = discard};
    struct tbl *tbl = tbl_begin(discard, size % 2 == 1, &diag);
    struct source *source = source_from_memory("input", data, size, ENCODING_GUESS, &diag);
    tbl_read(tbl, source);
    source_close(source);
    tbl_end(tbl);
    fclose(discard);
    return 0;
}
