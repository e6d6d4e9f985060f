/* Everything that the viewer knows, apart from its window and where the jobs come from. Events
 * (control.h) and the passing of time change it; scene.h draws it. */
#ifndef GALLEY_SIM_VIEW_VIEWER_H
#define GALLEY_SIM_VIEW_VIEWER_H

#include "sim/sheet.h"
#include "sim/view/camera.h"
#include "sim/view/replay.h"
#include "sim/view/search.h"

enum { VIEWER_SIDES = 2 };

/* The name of a job that comes from no file. */
#define VIEWER_UNNAMED "standard input"

struct viewer_setup {
    const char *names[VIEWER_SIDES]; /* the second is NULL unless two jobs are overlaid */
    size_t first_page;               /* from 0 */
    size_t columns;                  /* of pages side by side; 0 means 1 */
    double widening;                 /* of the pages on the screen, as in a viewport (painter.h) */
    bool follow;                     /* go to each page as it arrives */
    bool replay;                     /* begin by playing one */
    struct typecase *typecase;
    FILE *output; /* for glyphs that the reader asks to have printed */
    struct diag *diag;
};

/* One of the jobs. */
struct side {
    struct shelf shelf;
    const struct recipe *recipe;
    bool loading;
};

enum prompt { PROMPT_NONE, PROMPT_PAGE, PROMPT_TEXT };
enum grip { GRIP_NONE, GRIP_PRESSED, GRIP_PAPER, GRIP_THUMB };

struct pointer {
    bool inside; /* the window */
    int x, y;
    enum grip grip;
    int grip_x, grip_y; /* where it was pressed; for the thumb, from the thumb's top */
};

struct viewer {
    struct viewer_setup setup;
    struct side sides[VIEWER_SIDES];
    size_t side_count;
    size_t leading; /* the side that is searched, replayed and saved */
    bool alone;     /* the other is hidden */

    int width, height; /* of the window, in pixels; the camera has the part that shows pages */
    struct camera camera;
    bool has_bookmark; /* a place to get to as soon as there are pages enough */
    struct bookmark bookmark;

    struct pointer pointer;
    enum prompt prompt;
    struct buffer typed;
    size_t prompt_page; /* where the reader was when the prompt came up */
    struct search search;
    struct replay replay;
    bool help;
    struct buffer notice;
    double notice_ends;

    double now; /* in seconds, on any steady clock */

    /* For the main loop, which clears those it acts on. */
    bool wants_redraw, wants_reload, wants_full_screen, wants_to_quit;
};

struct viewer *viewer_new(const struct viewer_setup *setup);
void viewer_free(struct viewer *viewer);

void viewer_resize(struct viewer *viewer, int width, int height, double density);

/* Shows another job in place of a side's, at the same spot. Both arguments must last until they
 * are replaced, or the viewer is freed. */
void viewer_replace_job(struct viewer *viewer, size_t side, const struct job *job,
                        const struct recipe *recipe);

/* Call this when a side's job has grown, or has started or stopped loading. */
void viewer_update_job(struct viewer *viewer, size_t side, bool loading);

/* Moves time on, and does a little of any long work. */
void viewer_tick(struct viewer *viewer, double now);

/* When it next needs a tick; infinite if it is idle. */
double viewer_deadline(const struct viewer *viewer);

/* Puts a message in the status bar for a few seconds. */
PRINTF_LIKE(2, 3) void viewer_notify(struct viewer *viewer, const char *format, ...);

/* For the rest of sim/view/. */

void viewer_start_replay(struct viewer *viewer);
void viewer_end_replay(struct viewer *viewer);
void viewer_show_carriage(struct viewer *viewer);
void viewer_show_hit(struct viewer *viewer);

/* The glyph under the pointer, and whose it is; or NULL. */
const struct mark *viewer_pointed_at(struct viewer *viewer, size_t *side);

static inline bool viewer_is_replaying(const struct viewer *viewer)
{
    return viewer->replay.machine != NULL;
}

static inline bool viewer_is_overlaid(const struct viewer *viewer)
{
    return viewer->side_count > 1 && !viewer->alone && !viewer_is_replaying(viewer);
}

static inline struct shelf *viewer_shelf(struct viewer *viewer)
{
    return &viewer->sides[viewer->leading].shelf;
}

/* A length meant for an ordinary screen, in this one's pixels. */
static inline int viewer_scale(const struct viewer *viewer, int length)
{
    return (int)(length * viewer->camera.density + 0.5);
}

#endif
