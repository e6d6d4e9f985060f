/* A printing terminal, as a machine that runs escapes. docs/teletype.md describes them. */
#ifndef GALLEY_TELETYPE_TERMINAL_H
#define GALLEY_TELETYPE_TERMINAL_H

#include "base/machine.h"
#include "teletype/table.h"

/* The terminal that a built-in table drives. The page length is in units; 0 means 11 inches.
 * For free(). */
struct machine *terminal_new(const struct tty_table *table, int page_length);

/* The daisy wheel whose prologue starts the stream, or NULL. Where two tables share a prologue,
 * the first. */
const struct tty_table *terminal_of(const uint8_t *bytes, size_t length);

#endif
