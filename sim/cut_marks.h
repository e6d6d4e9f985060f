/* -ms and -man print dashes at the edges of the roll, at the top of each page, to show where to cut
 * it. The cut that ends the last page has them too, and they fall on a sheet of their own. */
#ifndef GALLEY_SIM_CUT_MARKS_H
#define GALLEY_SIM_CUT_MARKS_H

#include "sim/job.h"

/* Whether the page (from 0) has cut marks and nothing else. */
bool cut_marks_alone(const struct job *job, size_t page);

#endif
