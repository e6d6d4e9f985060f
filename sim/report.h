/* A comparison's findings in words. */
#ifndef GALLEY_SIM_REPORT_H
#define GALLEY_SIM_REPORT_H

#include "sim/compare.h"
#include "sim/job.h"

/* Appends a line that says where and what, then the words around it in each job, A and B. */
void report_finding(struct buffer *report, const struct finding *finding, const struct job *first,
                    const struct job *second);

/* Appends a line of the words nearest to a place, after the label; or nothing if there are none. */
void report_words(struct buffer *report, const char *label, const struct job *job, struct place at);

#endif
