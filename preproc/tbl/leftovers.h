/* V7 quirk: it kept its rows in arrays that were never cleared, and in two places read an element
 * that the current table had not set. Either can move the end of a rule by a point, so a table's
 * stream depends a little on the tables before it. */
#ifndef GALLEY_PREPROC_TBL_LEFTOVERS_H
#define GALLEY_PREPROC_TBL_LEFTOVERS_H

#include "preproc/tbl/table.h"

enum { TBL_V7_ROWS = 200 }; /* the length of those arrays */

/* Zero it to begin a document. */
struct tbl_leftovers {
    struct tbl_leftover {
        bool is_request, is_double_rule;
        size_t format;
    } rows[TBL_V7_ROWS];
};

/* Fills in what a newly parsed table takes from earlier ones, and then leaves its own rows. */
void tbl_leftovers_exchange(struct tbl_leftovers *leftovers, struct tbl_table *table);

#endif
