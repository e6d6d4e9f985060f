/* Translates the input for both devices. */
#include "preproc/eqn/eqn.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static struct source *hand_over(void *context)
{
    struct source **waiting = context;
    struct source *source = *waiting;
    *waiting = NULL;
    return source;
}

static void translate(enum eqn_device device, const uint8_t *data, size_t size, FILE *sink)
{
    struct diag diag = {.program = "eqn", .stream = sink};
    struct eqn_options options = eqn_default_options(device);
    options.delimiters = eqn_delimiters_from("$$");
    struct source *source = source_from_memory("input", data, size, ENCODING_GUESS, &diag);
    eqn_translate(&options, (struct eqn_files){hand_over, &source}, sink, &diag);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *sink = fopen("/dev/null", "w");
    if (!sink)
        abort();
    translate(EQN_TYPESETTER, data, size, sink);
    translate(EQN_TERMINAL, data, size, sink);
    fclose(sink);
    return 0;
}
