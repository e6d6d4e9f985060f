/* Diagnostics, with the place in the input and the macros in progress. */
#ifndef GALLEY_FORMATTER_REPORT_H
#define GALLEY_FORMATTER_REPORT_H

#include "base/compiler.h"
#include "base/limits.h"
#include "formatter/tokens.h"

/* What writing a message or opening a file counts for against LIMIT_IDLE_WORK. */
enum { WORK_OF_SYSTEM_CALL = 1000 };

/* Always shown; formatting goes on and the status is unaffected. */
PRINTF_LIKE(2, 3) void report_warning(struct formatter *f, const char *format, ...);

/* What V7 passed over in silence. Shown under --warn. */
PRINTF_LIKE(2, 3) void report_lint(struct formatter *f, const char *format, ...);

/* The same for a name that means nothing, unless a macro package or a preprocessor used it: they
 * lean on that silence by design. */
void report_undefined(struct formatter *f, const char *kind, roff_name name);

/* Formatting goes on, but the job has failed. */
PRINTF_LIKE(2, 3) void report_error(struct formatter *f, const char *format, ...);

/* Ends the input here. The page in hand is completed, as V7 did. */
PRINTF_LIKE(2, 3) _Noreturn void report_fatal(struct formatter *f, const char *format, ...);

/* Ends the job at once. */
_Noreturn void report_limit(struct formatter *f, const char *limit, long value);

#endif
