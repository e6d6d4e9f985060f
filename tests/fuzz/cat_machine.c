/* Runs the input as C/A/T code. Its first byte chooses the model and the page length. */
#include "cat/machine.h"
#include "tests/fuzz/machine.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    struct cat_setup setup = {.model = data[0] % 3, .page_length = data[0] / 3 * 40};
    exercise(cat_machine_new(&setup), data + 1, size - 1);
    return 0;
}
