/* A main for a fuzz harness, so that any compiler can build it: runs each file named through it. */
#include "base/buffer.h"
#include "base/memory.h"
#include "tests/fuzz/harness.h"

#include <stdbool.h>

static bool read_file(const char *path, struct buffer *contents)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    while (!feof(file) && !ferror(file))
        contents->length += fread(buffer_reserve(contents, BUFSIZ), 1, BUFSIZ, file);
    bool failed = ferror(file);
    return fclose(file) == 0 && !failed;
}

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        struct buffer contents = {0};
        if (!read_file(argv[i], &contents)) {
            perror(argv[i]);
            buffer_free(&contents);
            return 2;
        }
        /* With no room to spare, so that a sanitizer sees a read past the end. */
        uint8_t *exact = memory_resize(contents.bytes, contents.length, 1);
        LLVMFuzzerTestOneInput(exact, contents.length);
        free(exact);
    }
    return 0;
}
