/* Translates the input for both devices. */
#include "preproc/eqn/eqn.h"
#include "tests/fuzz/harness.h"

static struct source *hand_over(void *context)
{
    struct source **waiting = context;
    struct source *source = *waiting;
    *waiting = NULL;
    return source;
}

static void translate(enum eqn_device device, const uint8_t *data, size_t size, FILE *discard)
{
    struct diag diag = {.program = "eqn", .stream = discard};
    struct eqn_options options = eqn_default_options(device);
    options.delimiters = eqn_delimiters_from("$$");
    struct source *source = source_from_memory("input", data, size, ENCODING_GUESS, &diag);
    eqn_translate(&options, (struct eqn_files){hand_over, &source}, discard, &diag);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *discard = harness_open_discard();
    translate(EQN_TYPESETTER, data, size, discard);
    translate(EQN_TERMINAL, data, size, discard);
    fclose(discard);
    return 0;
}
