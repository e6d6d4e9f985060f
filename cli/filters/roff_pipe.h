/* .pi: nroff's output sent through another program, with no shell involved. */
#ifndef GALLEY_CLI_FILTERS_ROFF_PIPE_H
#define GALLEY_CLI_FILTERS_ROFF_PIPE_H

#include "base/diag.h"
#include "base/sink.h"

#include <stdbool.h>
#include <sys/types.h>

struct roff_pipe {
    struct sink *sink;
    const char *argv0;
    bool any_program; /* otherwise only col, which is always Galley's own */
    pid_t child;      /* 0 until one is started */
};

/* As formatter_options.pipe_output; the context is a struct roff_pipe. */
const char *roff_pipe_open(void *context, const char *program);

/* Waits for the program, and reports it if it failed. */
void roff_pipe_close(struct roff_pipe *pipe, struct diag *diag);

#endif
