/* What the fuzz harnesses share. */
#ifndef GALLEY_TESTS_FUZZ_HARNESS_H
#define GALLEY_TESTS_FUZZ_HARNESS_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* Each harness defines this. It must neither exit nor leak, and aborts to report a fault. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A stream for output that nobody reads. The caller closes it. */
static inline FILE *harness_open_discard(void)
{
    FILE *stream = fopen("/dev/null", "w");
    if (!stream)
        abort();
    return stream;
}

#endif
