/* Which part of the job the window shows. The pages lie on a desk in rows, usually of one page
 * each, and the window is a rectangle that moves over the desk. */
#ifndef GALLEY_SIM_VIEW_CAMERA_H
#define GALLEY_SIM_VIEW_CAMERA_H

#include "sim/view/canvas.h"

#include <stdbool.h>
#include <stddef.h>

enum fit { FIT_NONE, FIT_WIDTH, FIT_PAGE };

/* A zoom of 100 per cent is this many pixels to the inch, times the density. */
enum { CAMERA_NOMINAL_DPI = 96 };

/* Pages count from 0 here. */
struct spot {
    size_t page;
    double x, y; /* inches from its top left */
};

/* The reader's place, whatever the zoom and the window. */
struct bookmark {
    size_t page;     /* the current one */
    size_t top_page; /* the one that the window begins in */
    double down;     /* inches into that */
    double aside;    /* inches from the middle of the desk to the middle of the window */
};

/* What lies on the desk. */
struct desk {
    double page_width, page_height; /* inches */
    size_t page_count;
    size_t columns;
    double widening; /* as in a viewport (painter.h) */
};

struct camera {
    struct desk desk;
    int width, height; /* of the window, in pixels */
    double density;    /* 1 on an ordinary screen, 2 where pixels are half the size */
    enum fit fit;
    int dpi;
    double left, top; /* the window's corner on the desk, in pixels */
    double goal;      /* where top is gliding to */
    size_t page;      /* the current page: the one asked for, or the one most in view */
};

/* Starts at the top, fitted to the width. */
struct camera camera_start(struct desk desk);

struct bookmark camera_bookmark(const struct camera *camera);

/* Or gets as near as there are pages for. */
void camera_return(struct camera *camera, struct bookmark bookmark);

/* These keep the reader's place. */
void camera_set_desk(struct camera *camera, struct desk desk);
void camera_resize(struct camera *camera, int width, int height, double density);
void camera_fit(struct camera *camera, enum fit fit);

/* These keep whatever is at the pixel x, y where it is. */
void camera_zoom_to(struct camera *camera, double percent, int x, int y);
void camera_zoom_step(struct camera *camera, bool closer, int x, int y);

int camera_percent(const struct camera *camera);

/* Pixels to an inch of a page's width. The camera's dpi, unless the pages are widened. */
double camera_dpi_across(const struct camera *camera);

/* Vertical motion only sets the goal. camera_glide approaches it; camera_arrive jumps there. */
void camera_scroll(struct camera *camera, double right, double down);
void camera_go_to(struct camera *camera, size_t page);
void camera_reveal(struct camera *camera, struct spot spot);
void camera_glide(struct camera *camera, double seconds);
void camera_arrive(struct camera *camera);

static inline bool camera_is_gliding(const struct camera *camera)
{
    return camera->top != camera->goal;
}

/* The pages from *first up to but not including *end are at least partly in view. */
void camera_visible_pages(const struct camera *camera, size_t *first, size_t *end);

/* In the window's pixels. Only meaningful for a page that is in view. */
struct rect camera_page_rect(const struct camera *camera, size_t page);

/* Fills in the spot for the nearest page, and says whether the pixel is on it. */
bool camera_spot_at(const struct camera *camera, int x, int y, struct spot *spot);

/* The scroll bar's thumb, which runs the window's height. Empty if everything is in view. */
struct rect camera_thumb(const struct camera *camera);
void camera_drag_thumb(struct camera *camera, int thumb_top);

#endif
