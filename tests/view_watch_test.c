/* Noticing the ways in which editors save. The clock is the test's own, so nothing waits. */
#include "sim/view/watch.h"
#include "tests/tap.h"

#include <math.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

struct watcher {
    struct watch *watch;
    double now;
};

static void must(bool done)
{
    if (!done) {
        perror("view_watch_test");
        exit(99);
    }
}

/* Appending changes the size, so the test does not depend on how fine the file times are. */
static void append(const char *path)
{
    FILE *file = fopen(path, "a");
    must(file && fputs("more\n", file) >= 0 && fclose(file) == 0);
}

static bool is_woken(const struct watcher *watcher)
{
    struct pollfd wait = {.fd = watch_descriptor(watcher->watch), .events = POLLIN};
    return poll(&wait, 1, 0) > 0 || watch_deadline(watcher->watch) <= watcher->now;
}

/* Over the next tenths of a second, polling only when the watch asks to be. */
static int saves_within(struct watcher *watcher, int tenths)
{
    int saves = 0;
    for (int i = 0; i < tenths; i++) {
        watcher->now += 0.1;
        saves += is_woken(watcher) && watch_poll(watcher->watch, watcher->now);
    }
    return saves;
}

static void test_saving(struct tap *tap, struct watcher *watcher)
{
    tap_ok(tap, saves_within(watcher, 20) == 0, "an untouched file is not reported");
#ifdef __linux__
    tap_ok(tap, isinf(watch_deadline(watcher->watch)), "and needs no polling");
#endif
    append("folder/paper");
    tap_ok(tap, saves_within(watcher, 20) == 1, "a write through a link is reported once");
    append("folder/other");
    tap_ok(tap, saves_within(watcher, 20) == 0, "a neighbour is not");
    must(rename("folder/other", "folder/paper") == 0);
    tap_ok(tap, saves_within(watcher, 20) == 1, "a file renamed over it is");
    must(rename("folder/paper", "folder/other") == 0);
    tap_ok(tap, saves_within(watcher, 20) == 0, "its absence is not");
    append("folder/paper");
    tap_ok(tap, saves_within(watcher, 20) == 1, "its return is");

    int saves = 0;
    for (int tenths = 1; tenths <= 30; tenths++) {
        append("folder/paper");
        saves += saves_within(watcher, 1);
        if (tenths == 10)
            tap_ok(tap, saves == 0, "a file still being written is left to finish");
    }
    tap_ok(tap, saves == 1, "but not for ever");
}

static void include(struct watcher *watcher, const char *path)
{
    struct buffer paths = {0};
    buffer_add(&paths, path, strlen(path) + 1);
    watch_include(watcher->watch, &paths);
    buffer_free(&paths);
}

static void test_including(struct tap *tap, struct watcher *watcher)
{
    saves_within(watcher, 20);
    include(watcher, "folder/other");
    tap_ok(tap, saves_within(watcher, 20) == 0, "including a file is no change");
    append("folder/other");
    tap_ok(tap, saves_within(watcher, 20) == 1, "but saving it is");
    append("folder/other");
    include(watcher, "folder/other");
    tap_ok(tap, saves_within(watcher, 20) == 1, "even just before it is included again");
    include(watcher, "new");
    append("folder/other");
    tap_ok(tap, saves_within(watcher, 20) == 0, "one no longer included is let be");
    append("new");
    tap_ok(tap, saves_within(watcher, 20) == 1, "one that was missing is noticed when it comes");
}

int main(void)
{
    struct tap tap = {0};
    char scratch[] = "watch-test.XXXXXX";
    must(mkdtemp(scratch) && chdir(scratch) == 0 && mkdir("folder", 0700) == 0);
    append("folder/paper");
    must(symlink("folder/paper", "link") == 0 && mkfifo("pipe", 0600) == 0);

    char *paths[] = {(char[]){"link"}, (char[]){"pipe"}};
    tap_ok(&tap, !watch_new(paths, 2) && !watch_new(paths, 0), "pipes cannot be watched");
    struct watcher watcher = {.watch = watch_new(paths, 1)};
    test_saving(&tap, &watcher);
    test_including(&tap, &watcher);
    watch_free(watcher.watch);

    static const char *const made[] = {"pipe",         "link",         "new",
                                       "folder/paper", "folder/other", "folder"};
    for (size_t i = 0; i < COUNT_OF(made); i++)
        must(remove(made[i]) == 0);
    must(chdir("..") == 0 && rmdir(scratch) == 0);
    return tap_finish(&tap);
}
