#include "cli/filters/roff_pipe.h"

#include "base/memory.h"
#include "cli/sibling.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables): POSIX's */

/* Returns an errno value, or 0. */
static int start(struct roff_pipe *output, char *path)
{
    int ends[2];
    if (pipe(ends) != 0)
        return errno;
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    if (ends[0] != STDIN_FILENO) {
        posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);
        posix_spawn_file_actions_addclose(&actions, ends[0]);
    }
    pid_t child = 0;
    int error = posix_spawnp(&child, path, &actions, NULL, (char *[]){path, NULL}, environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[0]);
    if (error) {
        close(ends[1]);
        return error;
    }
    /* A program that stops reading is a failed write to report, not a reason to die unheard. */
    signal(SIGPIPE, SIG_IGN);
    output->child = child;
    output->sink->descriptor = ends[1];
    return 0;
}

const char *roff_pipe_open(void *context, const char *program)
{
    struct roff_pipe *output = context;
    const char *slash = strrchr(program, '/');
    bool is_col = strcmp(slash ? slash + 1 : program, "col") == 0;
    if (!is_col && !output->any_program)
        return "a document may start only col, unless -U is given";
    if (output->sink->descriptor == SINK_NOWHERE)
        return NULL;
    char *path = is_col ? sibling_program(output->argv0, "ocol") : memory_copy_string(program);
    if (!path)
        return "ocol is not installed beside this program";
    int error = start(output, path);
    free(path);
    return error ? strerror(error) : NULL;
}

void roff_pipe_close(struct roff_pipe *pipe, struct diag *diag)
{
    if (!pipe->child)
        return;
    close(pipe->sink->descriptor);
    int status = 0;
    while (waitpid(pipe->child, &status, 0) < 0 && errno == EINTR) {
    }
    if (status != 0)
        diag_error(diag, NOWHERE, "the program started by .pi failed");
}
