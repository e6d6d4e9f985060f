/* The pages of a job that were looked at lately, kept as marks and as text. */
#ifndef GALLEY_SIM_VIEW_SHELF_H
#define GALLEY_SIM_VIEW_SHELF_H

#include "sim/job.h"
#include "sim/text.h"

enum { SHELF_PAGES = 32 };

struct shelved_page {
    size_t number;
    struct mark_list marks;
    bool has_text;
    struct page_text text;
};

/* A zeroed struct has no job, and so no pages. */
struct shelf {
    const struct job *job;
    struct shelved_page pages[SHELF_PAGES]; /* by the number's remainder */
};

/* Forgets every page and frees them. The job may be NULL. */
void shelf_reset(struct shelf *shelf, const struct job *job);

size_t shelf_page_count(const struct shelf *shelf);

/* Pages count from 0, and those past the end are blank. The results last until another page is
 * asked for. The text is zero-terminated. */
const struct mark_list *shelf_marks(struct shelf *shelf, size_t page);
const struct page_text *shelf_text(struct shelf *shelf, size_t page);

#endif
