#include "cli/viewer/feed.h"

#include "sim/view/watch.h"

#include <math.h>
#include <poll.h>

static struct input *open_input(const struct feed *feed)
{
    return input_open(feed->options, feed->paths, feed->path_count, feed->viewer->setup.diag);
}

bool feed_open(struct feed *feed)
{
    /* Watch first, or a save made during the reading could go unnoticed. */
    feed->watch = watch_new(feed->paths, feed->path_count);
    feed->shown = feed->reading = open_input(feed);
    return feed->shown != NULL;
}

static void stop_reading(struct feed *feed)
{
    if (feed->reading != feed->shown)
        input_close(feed->reading);
    feed->reading = NULL;
}

void feed_close(struct feed *feed)
{
    stop_reading(feed);
    input_close(feed->shown);
    watch_free(feed->watch);
}

static size_t page_count(const struct input *input)
{
    return input && input_job(input) ? job_page_count(input_job(input)) : 0;
}

static void show(struct feed *feed, const struct input *input)
{
    viewer_replace_job(feed->viewer, feed->side, input_job(input), input_recipe(input));
}

static void finish_reload(struct feed *feed, bool failed)
{
    if (page_count(feed->reading) == 0) {
        viewer_notify(feed->viewer, "%s; these are the old pages",
                      failed ? "Could not reload (see the terminal)" : "It is empty now");
        return;
    }
    show(feed, feed->reading);
    input_close(feed->shown);
    feed->shown = feed->reading;
    viewer_notify(feed->viewer, "Reloaded%s", failed ? ", with errors: see the terminal" : "");
}

static void finish(struct feed *feed, bool failed)
{
    if (feed->reading != feed->shown)
        finish_reload(feed, failed);
    else if (failed && page_count(feed->shown) == 0)
        feed->hopeless = true;
    else if (failed)
        viewer_notify(feed->viewer, "There were errors: see the terminal");
    stop_reading(feed);
    viewer_update_job(feed->viewer, feed->side, false);
}

void feed_reload(struct feed *feed)
{
    if (!feed->watch) {
        viewer_notify(feed->viewer, "Only a file can be read again");
        return;
    }
    stop_reading(feed);
    feed->reading = open_input(feed);
    viewer_update_job(feed->viewer, feed->side, true);
    if (!feed->reading)
        finish(feed, true);
}

static bool is_ready(const struct input *input)
{
    struct pollfd wait = {.fd = input_descriptor(input), .events = POLLIN};
    return wait.fd < 0 || poll(&wait, 1, 0) > 0;
}

bool feed_advance(struct feed *feed, double now)
{
    if (feed->watch && watch_poll(feed->watch, now))
        feed_reload(feed);
    if (!feed->reading || !is_ready(feed->reading))
        return false;

    const struct buffer *included = input_included(feed->reading);
    size_t known = included->length;
    enum input_status status = input_read(feed->reading);
    if (feed->watch && included->length > known)
        watch_include(feed->watch, included);
    if (feed->reading == feed->shown && input_job(feed->shown)) {
        if (feed->viewer->sides[feed->side].shelf.job)
            viewer_update_job(feed->viewer, feed->side, true);
        else
            show(feed, feed->shown);
    }
    if (status != INPUT_MORE)
        finish(feed, status == INPUT_FAILED);
    return true;
}

double feed_wait_for(const struct feed *feed, int descriptors[FEED_DESCRIPTORS])
{
    descriptors[0] = feed->reading ? input_descriptor(feed->reading) : -1;
    descriptors[1] = feed->watch ? watch_descriptor(feed->watch) : -1;
    if (feed->reading && descriptors[0] < 0)
        return 0;
    return feed->watch ? watch_deadline(feed->watch) : HUGE_VAL;
}
