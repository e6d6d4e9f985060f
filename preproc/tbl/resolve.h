/* Works out what follows from a parsed table: the fields that table.h calls resolved. */
#ifndef GALLEY_PREPROC_TBL_RESOLVE_H
#define GALLEY_PREPROC_TBL_RESOLVE_H

#include "preproc/tbl/table.h"

/* Returns false after reporting an error. */
bool tbl_resolve(struct tbl_table *table, struct diag *diag);

#endif
