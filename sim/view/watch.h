/* Notices when files are saved. Times are in seconds, on any steady clock. */
#ifndef GALLEY_SIM_VIEW_WATCH_H
#define GALLEY_SIM_VIEW_WATCH_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stddef.h>

struct watch;

/* Remembers the files as they are now. NULL unless there are some and all are regular files, since
 * nothing else can be read a second time; "-" is not one. */
struct watch *watch_new(char *const *paths, size_t count);
void watch_free(struct watch *watch);

/* Watches these as well, in place of those from any earlier call. Each path has a zero after it,
 * and need not exist yet. */
void watch_include(struct watch *watch, const struct buffer *paths);

/* True once after a file has changed and its writer has paused. A file that has vanished does not
 * count until it is back, as editors that save by renaming leave the name unused for a moment. */
bool watch_poll(struct watch *watch, double now);

/* There is no need to poll again until this descriptor is readable (never, if it is -1) or this
 * time has come (never, if it is infinite). */
int watch_descriptor(const struct watch *watch);
double watch_deadline(const struct watch *watch);

#endif
