#include "cli/simulator/page_list.h"

#include <limits.h>
#include <stdlib.h>

struct page_range {
    unsigned long first, last;
};

static bool read_page_number(const char **text, unsigned long *number)
{
    if (**text < '0' || **text > '9')
        return false;
    char *end = NULL;
    *number = strtoul(*text, &end, 10);
    *text = end;
    return true;
}

/* Returns what follows the range and its comma, or NULL if there is no range. */
static const char *read_page_range(const char *text, struct page_range *range)
{
    *range = (struct page_range){1, ULONG_MAX};
    bool bounded = read_page_number(&text, &range->first);
    if (*text == '-') {
        text++;
        bounded |= read_page_number(&text, &range->last);
    } else {
        range->last = range->first;
    }
    if (!bounded || range->first == 0 || range->first > range->last || (*text && *text != ','))
        return NULL;
    return *text ? text + 1 : text;
}

bool page_list_has(const char *list, size_t number)
{
    struct page_range range;
    for (const char *rest = list; rest && *rest;) {
        rest = read_page_range(rest, &range);
        if (rest && number >= range.first && number <= range.last)
            return true;
    }
    return !list;
}

bool page_list_check(const char *list, struct diag *diag)
{
    struct page_range range;
    const char *rest = list;
    while (rest && *rest)
        rest = read_page_range(rest, &range);
    if (!rest)
        diag_error(diag, NOWHERE, "--pages: '%s' is not a list such as 2,5-7,10-", list);
    return rest;
}

size_t page_list_first(const char *list, size_t page_count)
{
    size_t page = 0;
    while (page < page_count && !page_list_has(list, page + 1))
        page++;
    return page;
}

void page_list_warn_if_unmet(const char *list, size_t page_count, struct diag *diag)
{
    if (list && page_list_first(list, page_count) == page_count)
        diag_warning(diag, NOWHERE, "no page matches --pages %s: the last is %zu", list,
                     page_count);
}
