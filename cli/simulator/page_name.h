/* Output names such as page-%d.png. They are parsed here, and never reach printf. */
#ifndef GALLEY_CLI_SIMULATOR_PAGE_NAME_H
#define GALLEY_CLI_SIMULATOR_PAGE_NAME_H

#include "base/buffer.h"

#include <stdbool.h>

/* Replaces name with the pattern, in which %d or %03d is the number and %% is %. Any other % is
 * itself. Returns whether the number was used. */
bool page_name(struct buffer *name, const char *pattern, size_t number);

bool page_name_has_number(const char *pattern);

#endif
