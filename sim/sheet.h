/* One page of a job as a PNG file that records how it was made. */
#ifndef GALLEY_SIM_SHEET_H
#define GALLEY_SIM_SHEET_H

#include "sim/job.h"
#include "sim/painter.h"
#include "sim/recipe.h"

enum { SHEET_DEFAULT_DPI = 300 };

/* The means to make sheets, one after another, in one thread. */
struct sheet {
    struct typecase *typecase;
    struct painter *painter;
    struct mark_list marks; /* of the latest page */
    struct image image;
};

void sheet_begin(struct sheet *sheet, struct typecase *typecase);
void sheet_end(struct sheet *sheet);

/* False, with a message, if a page would be past the limit on image size. */
bool sheet_fits(const struct job *job, int dpi, struct diag *diag);

/* Renders a page (from 0) into the sheet's image. False if job_read_page fails. */
bool sheet_paint(struct sheet *sheet, const struct job *job, size_t page, int dpi);

/* Replaces png with the file for the page just painted. */
void sheet_encode(struct sheet *sheet, const struct recipe *recipe, size_t page,
                  struct buffer *png);

/* All of the above for one page, written whole or not at all. False, with a message, on failure. */
bool sheet_save(const struct job *job, size_t page, const struct recipe *recipe,
                struct typecase *typecase, const char *path, struct diag *diag);

#endif
