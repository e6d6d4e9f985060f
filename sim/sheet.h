/* One page of a job as a PNG file that records how it was made. */
#ifndef GALLEY_SIM_SHEET_H
#define GALLEY_SIM_SHEET_H

#include "sim/job.h"
#include "sim/typecase.h"

enum { SHEET_DEFAULT_DPI = 300 };

/* The options behind an image, as the command line spells them. An empty string is the default. */
struct recipe {
    int dpi;
    char device[16];      /* -T */
    char fonts[32];       /* --fonts */
    char page_length[24]; /* --page-length */
};

/* Renders a page (from 0) and writes it whole or not at all. False, with a message, on failure. */
bool sheet_save(const struct job *job, size_t page, const struct recipe *recipe,
                struct typecase *typecase, const char *path, struct diag *diag);

#endif
