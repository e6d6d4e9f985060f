/* Pages as a vector PDF file whose text can be searched and copied. */
#ifndef GALLEY_SIM_PDF_H
#define GALLEY_SIM_PDF_H

#include "base/mark.h"
#include "sim/typecase.h"
#include "sim/whole_file.h"

struct pdf;

/* NULL, with a message, if Galley was built without cairo. */
struct pdf *pdf_begin(struct whole_file *file, const struct paper *paper, struct typecase *typecase,
                      struct diag *diag);

/* False if there is no point in going on. */
bool pdf_add_page(struct pdf *pdf, const struct mark_list *marks);

/* Frees the pdf. False if the file is no good; a failed write is left for the file to report. */
bool pdf_end(struct pdf *pdf);

#endif
