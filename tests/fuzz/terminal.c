/* Runs the input on a terminal. Its first byte chooses which, and the page length. */
#include "teletype/terminal.h"
#include "tests/fuzz/machine.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    int page_length = (int)(data[0] / tty_table_count) * 40;
    exercise(terminal_new(&tty_tables[data[0] % tty_table_count], page_length), data + 1, size - 1);
    return 0;
}
