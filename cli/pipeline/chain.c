#include "cli/pipeline/chain.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STATUS_CANNOT_RUN = 127 };

struct chain chain_begin(struct diag *diag)
{
    return (struct chain){.diag = diag, .output = -1};
}

static void close_if_open(int descriptor)
{
    if (descriptor >= 0)
        close(descriptor);
}

/* The ends close on exec, and are clear of the standard descriptors even if those are closed. */
static bool open_pipe(int ends[static 2])
{
    int low[2];
    if (pipe(low) != 0)
        return false;
    for (int i = 0; i < 2; i++)
        ends[i] = fcntl(low[i], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(low[0]);
    close(low[1]);
    return ends[0] >= 0 && ends[1] >= 0;
}

/* Like fork, with the child's standard input and output connected. The caller may have threads,
 * so the child must keep to async-signal-safe calls. */
static pid_t fork_link(struct chain *chain, const char *name)
{
    int ends[2] = {-1, -1};
    pid_t process = open_pipe(ends) ? fork() : -1;
    if (process == 0) {
        close(ends[0]);
        if (dup2(ends[1], STDOUT_FILENO) < 0 ||
            (chain->output >= 0 && dup2(chain->output, STDIN_FILENO) < 0))
            _exit(STATUS_CANNOT_RUN);
        signal(SIGPIPE, SIG_DFL);
        return 0;
    }
    if (process < 0)
        diag_error(chain->diag, NOWHERE, "cannot start %s: %s", name, strerror(errno));
    else
        chain->links[chain->length++] = (struct chain_link){name, process};
    close_if_open(ends[1]);
    close_if_open(chain->output);
    chain->output = ends[0];
    return process;
}

static bool write_all(const char *bytes, size_t length)
{
    while (length > 0) {
        ssize_t written = write(STDOUT_FILENO, bytes, length);
        if (written < 0 && errno != EINTR)
            return false;
        if (written > 0) {
            bytes += written;
            length -= (size_t)written;
        }
    }
    return true;
}

bool chain_add_text(struct chain *chain, const struct buffer *text)
{
    pid_t process = fork_link(chain, "the process that supplies the text");
    if (process == 0)
        _exit(write_all(text->bytes, text->length) ? 0 : STATUS_CANNOT_RUN);
    return process > 0;
}

bool chain_add_program(struct chain *chain, const char *name, const char *path, char *const argv[])
{
    pid_t process = fork_link(chain, name);
    if (process == 0) {
        execv(path, argv);
        _exit(STATUS_CANNOT_RUN);
    }
    return process > 0;
}

static int wait_for(pid_t process)
{
    int status = 0;
    while (waitpid(process, &status, 0) < 0 && errno == EINTR)
        continue;
    return status;
}

static bool finish_link(struct chain *chain, const struct chain_link *link)
{
    int status = wait_for(link->process);
    if (WIFSIGNALED(status)) {
        /* A broken pipe is the reader's doing: a document may stop early, with .ex. */
        if (WTERMSIG(status) == SIGPIPE)
            return true;
        diag_error(chain->diag, NOWHERE, "%s was stopped: %s", link->name,
                   strsignal(WTERMSIG(status)));
        return false;
    }
    if (WEXITSTATUS(status) == STATUS_CANNOT_RUN)
        diag_error(chain->diag, NOWHERE, "cannot run %s", link->name);
    else if (WEXITSTATUS(status) != 0)
        chain->diag->errors++;
    return WEXITSTATUS(status) == 0;
}

bool chain_finish(struct chain *chain)
{
    close_if_open(chain->output);
    bool succeeded = true;
    for (size_t i = 0; i < chain->length; i++)
        succeeded &= finish_link(chain, &chain->links[i]);
    return succeeded;
}

/* Readers go first, so that none sees its input end and complains of an unfinished table. */
void chain_cancel(struct chain *chain)
{
    for (size_t i = chain->length; i-- > 0;) {
        kill(chain->links[i].process, SIGKILL);
        wait_for(chain->links[i].process);
    }
    close_if_open(chain->output);
}
