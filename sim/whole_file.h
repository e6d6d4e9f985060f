/* Output that appears whole or not at all. It is written under a temporary name and renamed at the
 * end; meanwhile the signals that end a program are held back, so that none leaves it behind. */
#ifndef GALLEY_SIM_WHOLE_FILE_H
#define GALLEY_SIM_WHOLE_FILE_H

#include "base/buffer.h"
#include "base/diag.h"

#include <signal.h>
#include <stdbool.h>

struct whole_file {
    const char *name;
    char *target;    /* the name with links followed */
    char *temporary; /* NULL for a device or a pipe, which is written directly */
    int descriptor;
    int error; /* the first errno */
    sigset_t usual_mask;
};

/* "-" is standard output. False, with a message, on failure. */
bool whole_file_open(struct whole_file *file, const char *name, struct diag *diag);

/* False once a write has failed or a signal is waiting: there is no point in going on. */
bool whole_file_write(struct whole_file *file, const void *bytes, size_t length);

/* Puts the file in place if keep is true and all went well. Reports a failed write. A waiting
 * signal takes effect here. */
bool whole_file_close(struct whole_file *file, bool keep, struct diag *diag);

/* All three. */
bool whole_file_save(const char *name, const struct buffer *contents, struct diag *diag);

/* Holds back those signals in this thread and any it starts, and says what the mask was. Every
 * thread but the one that writes must do so. */
void whole_file_hold_signals(sigset_t *usual_mask);

#endif
