#include "sim/whole_file.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NAMES_TO_TRY = 100 };

static const int ending_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGALRM, SIGXFSZ};

void whole_file_hold_signals(sigset_t *usual_mask)
{
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++)
        sigaddset(&held, ending_signals[i]);
    pthread_sigmask(SIG_BLOCK, &held, usual_mask);
}

static bool signal_is_waiting(const struct whole_file *file)
{
    sigset_t waiting;
    if (!file->temporary || sigpending(&waiting) != 0)
        return false;
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++) {
        int number = ending_signals[i];
        struct sigaction action;
        /* Under nohup, say, a held signal is pending although it will be ignored. */
        if (sigismember(&waiting, number) && !sigismember(&file->usual_mask, number) &&
            sigaction(number, NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            return true;
    }
    return false;
}

/* Not mkstemp, whose files ignore the umask. */
static void create_temporary(struct whole_file *file)
{
    const char *slash = strrchr(file->target, '/');
    struct buffer name = {0};
    for (int attempt = 0; attempt < NAMES_TO_TRY; attempt++) {
        name.length = 0;
        buffer_add(&name, file->target, slash ? (size_t)(slash + 1 - file->target) : 0);
        buffer_printf(&name, ".galley-%ld-%d", (long)getpid(), attempt);
        file->descriptor =
            open(buffer_string(&name), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (file->descriptor >= 0 || errno != EEXIST)
            break;
    }
    file->error = file->descriptor < 0 ? errno : 0;
    file->temporary = name.bytes;
}

bool whole_file_open(struct whole_file *file, const char *name, struct diag *diag)
{
    *file = (struct whole_file){.name = name};
    struct stat old;
    bool exists = stat(name, &old) == 0;
    if (strcmp(name, "-") == 0) {
        file->name = "standard output";
        file->descriptor = dup(STDOUT_FILENO);
    } else if (exists && !S_ISREG(old.st_mode)) {
        file->descriptor = open(name, O_WRONLY | O_CLOEXEC);
    } else {
        file->target = exists ? realpath(name, NULL) : NULL;
        if (!file->target)
            file->target = memory_copy_string(name);
        whole_file_hold_signals(&file->usual_mask);
        create_temporary(file);
        if (exists && file->descriptor >= 0)
            (void)fchmod(file->descriptor, old.st_mode & 0777);
    }
    if (file->descriptor >= 0)
        return true;
    if (!file->error)
        file->error = errno;
    return whole_file_close(file, false, diag);
}

bool whole_file_write(struct whole_file *file, const void *bytes, size_t length)
{
    const char *next = bytes;
    while (length > 0 && !file->error) {
        ssize_t written = write(file->descriptor, next, length);
        if (written >= 0) {
            next += written;
            length -= (size_t)written;
        } else if (errno != EINTR) {
            file->error = errno;
        }
    }
    return !file->error && !signal_is_waiting(file);
}

bool whole_file_close(struct whole_file *file, bool keep, struct diag *diag)
{
    bool opened = file->descriptor >= 0;
    if (opened && close(file->descriptor) != 0 && !file->error)
        file->error = errno;
    keep = keep && !file->error;
    if (file->temporary) {
        if (keep && rename(file->temporary, file->target) != 0) {
            file->error = errno;
            keep = false;
        }
        if (opened && !keep)
            unlink(file->temporary);
        pthread_sigmask(SIG_SETMASK, &file->usual_mask, NULL);
    }
    if (file->error)
        diag_error(diag, (struct location){file->name, 0}, "cannot write: %s",
                   strerror(file->error));
    free(file->temporary);
    free(file->target);
    return keep;
}

bool whole_file_save(const char *name, const struct buffer *contents, struct diag *diag)
{
    struct whole_file file;
    if (!whole_file_open(&file, name, diag))
        return false;
    whole_file_write(&file, contents->bytes, contents->length);
    return whole_file_close(&file, true, diag);
}
