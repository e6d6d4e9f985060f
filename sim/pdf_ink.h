/* The marks of a PDF page that are drawn as paths: rules, brackets, emblems and overstrikes. */
#ifndef GALLEY_SIM_PDF_INK_H
#define GALLEY_SIM_PDF_INK_H

#include "sim/shape.h"
#include "sim/typecase.h"

#include <cairo.h>

/* In points from the page's top left. */
struct pdf_point {
    double x, y;
};

struct pdf_point pdf_origin(const struct paper *paper, const struct mark *mark);

/* Draws each mark that is not yet inked. */
void pdf_ink(cairo_t *cairo, const struct paper *paper, struct typecase *typecase,
             const struct mark_list *marks, const bool *inked);

#endif
