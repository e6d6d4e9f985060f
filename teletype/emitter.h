/* nroff's device: turns lines into the characters and escapes of a terminal. */
#ifndef GALLEY_TELETYPE_EMITTER_H
#define GALLEY_TELETYPE_EMITTER_H

#include "base/device.h"
#include "teletype/table.h"

#include <stdbool.h>

struct tty_emitter_options {
    bool equal_gaps;  /* -e: space words at the terminal's full resolution */
    bool output_tabs; /* -h */
};

/* The table must outlive the device. */
struct device *tty_emitter_new(struct sink *sink, const struct tty_table *table,
                               const struct tty_emitter_options *options);

#endif
