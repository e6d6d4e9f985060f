/* Keeps one side of the viewer supplied: with pages as they arrive, and with a fresh job whenever
 * its files, or those that they include, are saved. */
#ifndef GALLEY_CLI_VIEWER_FEED_H
#define GALLEY_CLI_VIEWER_FEED_H

#include "cli/simulator/input.h"
#include "sim/view/viewer.h"

enum { FEED_DESCRIPTORS = 2 };

/* Fill in the first five members and zero the rest. */
struct feed {
    const struct options *options;
    char *const *paths;
    size_t path_count;
    struct viewer *viewer;
    size_t side;

    struct watch *watch;   /* NULL if the input cannot be read again */
    struct input *shown;   /* owns the viewer's job */
    struct input *reading; /* the same at first, later its successor; NULL between times */
    bool hopeless;         /* the first reading failed before it gave a page */
};

/* False, with a message, if the files cannot be opened. Call feed_close in any case. */
bool feed_open(struct feed *feed);
void feed_close(struct feed *feed);

/* The old pages stay in view until the new ones are complete, and for good if there are none. */
void feed_reload(struct feed *feed);

/* Reloads if a file was saved, and reads once if that will not mean waiting. True if it read. */
bool feed_advance(struct feed *feed, double now);

/* Fills in what to wait on for something more to do, and returns the time by which to stop. */
double feed_wait_for(const struct feed *feed, int descriptors[FEED_DESCRIPTORS]);

#endif
