/* The Test Anything Protocol, for tests written in C. A zeroed struct tap begins a run. */
#ifndef GALLEY_TESTS_TAP_H
#define GALLEY_TESTS_TAP_H

#include "base/compiler.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>

struct tap {
    int count;
    int failed;
};

PRINTF_LIKE(3, 4) static inline bool tap_ok(struct tap *tap, bool passed, const char *format, ...)
{
    tap->failed += !passed;
    printf("%sok %d - ", passed ? "" : "not ", ++tap->count);
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    putchar('\n');
    return passed;
}

/* Prints the plan and returns the exit status. */
static inline int tap_finish(const struct tap *tap)
{
    printf("1..%d\n", tap->count);
    return tap->failed > 0;
}

#endif
