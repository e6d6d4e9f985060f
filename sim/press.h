/* Renders pages as PNG files on several threads, and hands them over in order. */
#ifndef GALLEY_SIM_PRESS_H
#define GALLEY_SIM_PRESS_H

#include "sim/sheet.h"

/* Which pages, and how. */
struct print_run {
    const struct job *job;
    const struct recipe *recipe; /* whose dpi sheet_fits has passed */
    struct typecase *typecase;
    const size_t *pages; /* from 0 */
    size_t page_count;
};

struct press;

/* The run must outlive the press. Signals go to the calling thread alone. */
struct press *press_start(const struct print_run *run, size_t threads);

/* Replaces png with the next page's file, of which there must be one. False if job_read_page
 * failed. */
bool press_take(struct press *press, struct buffer *png);

/* Drops any pages not taken. */
void press_stop(struct press *press);

#endif
