/* Tells what a file holds from its first bytes. */
#ifndef GALLEY_CLI_SIMULATOR_IDENTIFY_H
#define GALLEY_CLI_SIMULATOR_IDENTIFY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum content {
    CONTENT_UNDECIDED, /* more bytes are needed */
    CONTENT_EMPTY,
    CONTENT_CAT,
    CONTENT_TERMINAL,
    CONTENT_PLAIN, /* text that may be a terminal's or may be source */
    CONTENT_SOURCE,
    CONTENT_PNG,
    CONTENT_FOREIGN, /* a format with a name, which Galley does not read */
    CONTENT_BINARY,
};

struct identity {
    enum content content;
    const char *description; /* such as "PostScript" */
};

/* Never undecided if the bytes are the whole file. */
struct identity identify(const uint8_t *bytes, size_t length, bool whole);

#endif
