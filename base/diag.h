/* Diagnostics, one line each: "program: file:line: what and why". */
#ifndef GALLEY_BASE_DIAG_H
#define GALLEY_BASE_DIAG_H

#include "base/compiler.h"

#include <stdarg.h>
#include <stdio.h>

struct location {
    const char *file; /* NULL when the message is about no file */
    long line;        /* from 1; 0 when it is about the whole file */
};

#define NOWHERE ((struct location){NULL, 0})

struct diag {
    const char *program;
    FILE *stream;
    unsigned long errors; /* reported so far; warnings do not count */
};

/* Control characters and malformed UTF-8 in a message come out as \xNN, so that quoting a file
 * name or a document cannot drive the terminal. */
PRINTF_LIKE(3, 4)
void diag_error(struct diag *diag, struct location where, const char *format, ...);
PRINTF_LIKE(3, 4)
void diag_warning(struct diag *diag, struct location where, const char *format, ...);
PRINTF_LIKE(3, 0)
void diag_verror(struct diag *diag, struct location where, const char *format, va_list arguments);

#endif
