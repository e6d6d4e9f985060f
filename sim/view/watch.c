/* stat() decides whether a file has changed. The kernel's notifications, where there are any, only
 * say when it is worth asking, so that an idle viewer never wakes. */
#include "sim/view/watch.h"

#include "base/memory.h"

#include <libgen.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/inotify.h>
#endif

static const double poll_seconds = 0.5;    /* between looks, without notifications */
static const double settle_seconds = 0.05; /* a file unchanged this long is taken to be complete */
enum { SETTLE_TRIES = 20 };                /* so that one which keeps growing is shown too */

struct watched_file {
    char *path;
    struct stat seen; /* zeroed if it has never been there */
};

struct watch {
    struct watched_file *files; /* those given at the start, then those included */
    size_t given, count, capacity;
    int notifier;     /* a descriptor, or -1 */
    double next_look; /* infinite while notifications can be relied on */
    int changes;      /* looks in a row that found one */
};

#ifdef __linux__
static int open_notifier(void)
{
    return inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
}

/* It is the folder that is watched, since saving often replaces the file. */
static bool subscribe(int notifier, const char *path)
{
    char *copy = memory_copy_string(path);
    uint32_t events = IN_MODIFY | IN_ATTRIB | IN_CREATE | IN_MOVED_TO | IN_MOVE_SELF;
    bool subscribed = inotify_add_watch(notifier, dirname(copy), events) >= 0;
    free(copy);
    return subscribed;
}
#else
static int open_notifier(void)
{
    return -1;
}

static bool subscribe(int notifier, const char *path)
{
    (void)notifier;
    (void)path;
    return false;
}
#endif

/* Renewed at every look: a folder may have been replaced, or a link pointed elsewhere. */
static bool subscribe_to_all(const struct watch *watch)
{
    bool all = true;
    for (size_t i = 0; i < watch->count; i++) {
        char *target = realpath(watch->files[i].path, NULL);
        all &= subscribe(watch->notifier, watch->files[i].path);
        all &= target && subscribe(watch->notifier, target);
        free(target);
    }
    return all;
}

/* Discards the notifications, and says whether there were any. */
static bool notified(const struct watch *watch)
{
    char notifications[PIPE_BUF];
    bool any = false;
    while (watch->notifier >= 0 && read(watch->notifier, notifications, sizeof notifications) > 0)
        any = true;
    return any;
}

static bool same_time(struct timespec a, struct timespec b)
{
    return a.tv_sec == b.tv_sec && a.tv_nsec == b.tv_nsec;
}

static bool same_version(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino && a->st_size == b->st_size &&
           same_time(a->st_mtim, b->st_mtim) && same_time(a->st_ctim, b->st_ctim);
}

static bool is_regular(const char *path, struct stat *status)
{
    return stat(path, status) == 0 && S_ISREG(status->st_mode);
}

static bool look(struct watch *watch)
{
    bool changed = false;
    for (size_t i = 0; i < watch->count; i++) {
        struct watched_file *file = &watch->files[i];
        struct stat status;
        if (is_regular(file->path, &status) && !same_version(&status, &file->seen)) {
            file->seen = status;
            changed = true;
        }
    }
    return changed;
}

/* False if there is no regular file there. */
static bool add_file(struct watch *watch, const char *path)
{
    watch->files =
        memory_grow(watch->files, &watch->capacity, watch->count + 1, sizeof *watch->files);
    struct watched_file *file = &watch->files[watch->count++];
    *file = (struct watched_file){.path = memory_copy_string(path)};
    return is_regular(path, &file->seen);
}

static void keep_first_files(struct watch *watch, size_t count)
{
    while (watch->count > count)
        free(watch->files[--watch->count].path);
}

struct watch *watch_new(char *const *paths, size_t count)
{
    struct watch *watch = memory_new(1, sizeof *watch);
    *watch = (struct watch){.given = count, .notifier = open_notifier()};
    bool regular = count > 0;
    for (size_t i = 0; i < count && regular; i++)
        regular = strcmp(paths[i], "-") != 0 && add_file(watch, paths[i]);
    if (regular)
        return watch;
    watch_free(watch);
    return NULL;
}

void watch_include(struct watch *watch, const struct buffer *paths)
{
    /* The old ones may have been saved again while they were being read. */
    watch->changes += look(watch);
    keep_first_files(watch, watch->given);
    for (size_t at = 0; at < paths->length; at += strlen(paths->bytes + at) + 1)
        add_file(watch, paths->bytes + at);
    watch->next_look = 0; /* to subscribe to them */
}

void watch_free(struct watch *watch)
{
    if (!watch)
        return;
    if (watch->notifier >= 0)
        close(watch->notifier);
    keep_first_files(watch, 0);
    free(watch->files);
    free(watch);
}

bool watch_poll(struct watch *watch, double now)
{
    if (notified(watch))
        watch->next_look = fmin(watch->next_look, now + settle_seconds);
    if (now < watch->next_look)
        return false;

    bool subscribed = subscribe_to_all(watch);
    if (look(watch) && ++watch->changes < SETTLE_TRIES) {
        watch->next_look = now + settle_seconds;
        return false;
    }
    watch->next_look = subscribed ? HUGE_VAL : now + poll_seconds;
    bool saved = watch->changes > 0;
    watch->changes = 0;
    return saved;
}

/* While a look is due anyway, a busy neighbour in the folder need not keep waking us. */
int watch_descriptor(const struct watch *watch)
{
    return isinf(watch->next_look) ? watch->notifier : -1;
}

double watch_deadline(const struct watch *watch)
{
    return watch->next_look;
}
