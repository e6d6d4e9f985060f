/* Programs joined by pipes, as a shell would join them. */
#ifndef GALLEY_CLI_PIPELINE_CHAIN_H
#define GALLEY_CLI_PIPELINE_CHAIN_H

#include "base/buffer.h"
#include "base/diag.h"

#include <stdbool.h>
#include <sys/types.h>

enum { CHAIN_LONGEST = 5 }; /* the text, tbl, eqn, the formatter, col */

struct chain {
    struct diag *diag;
    int output; /* the last link's, or -1 while there is none */
    struct chain_link {
        const char *name;
        pid_t process;
    } links[CHAIN_LONGEST];
    size_t length;
};

struct chain chain_begin(struct diag *diag);

/* Both start a process at once, and return false after a message. The first link reads our own
 * standard input. A name must outlive the chain; nothing else need. */
bool chain_add_text(struct chain *chain, const struct buffer *text);
bool chain_add_program(struct chain *chain, const char *name, const char *path, char *const argv[]);

/* Closes the output and waits. False if a program failed, which it is trusted to have said. */
bool chain_finish(struct chain *chain);

void chain_cancel(struct chain *chain);

#endif
