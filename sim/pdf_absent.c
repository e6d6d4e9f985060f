/* Stands in for pdf.c in a build without cairo. */
#include "sim/pdf.h"

struct pdf *pdf_begin(struct whole_file *file, const struct paper *paper, struct typecase *typecase,
                      struct diag *diag)
{
    (void)file;
    (void)paper;
    (void)typecase;
    diag_error(diag, NOWHERE, "PDF output was left out of this build, as it needs cairo");
    return NULL;
}

bool pdf_add_page(struct pdf *pdf, const struct mark_list *marks)
{
    (void)pdf;
    (void)marks;
    return false;
}

bool pdf_end(struct pdf *pdf)
{
    (void)pdf;
    return false;
}
