/* The formatter's clock. */
#ifndef GALLEY_CLI_FILTERS_ROFF_DATE_H
#define GALLEY_CLI_FILTERS_ROFF_DATE_H

#include "formatter/formatter.h"

/* From the argument of --date, or if that is NULL from SOURCE_DATE_EPOCH, or else today. False
 * after reporting a fault. */
bool roff_date_find(const char *argument, struct formatter_date *date, struct diag *diag);

#endif
