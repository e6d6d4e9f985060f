/* The argument of --pages, such as "1,3-5,9-". NULL is a list of every page. */
#ifndef GALLEY_CLI_SIMULATOR_PAGE_LIST_H
#define GALLEY_CLI_SIMULATOR_PAGE_LIST_H

#include "base/diag.h"

#include <stdbool.h>
#include <stddef.h>

/* False, with a message, if it is malformed. */
bool page_list_check(const char *list, struct diag *diag);

/* The number counts from 1, as in the list. */
bool page_list_has(const char *list, size_t number);

/* The first of so many pages that it has, counting from 0; page_count if it has none. */
size_t page_list_first(const char *list, size_t page_count);

void page_list_warn_if_unmet(const char *list, size_t page_count, struct diag *diag);

#endif
