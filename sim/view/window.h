/* The window. With display.h, this is all that Galley knows of SDL. */
#ifndef GALLEY_SIM_VIEW_WINDOW_H
#define GALLEY_SIM_VIEW_WINDOW_H

#include "base/diag.h"
#include "sim/view/canvas.h"
#include "sim/view/event.h"

struct window_size {
    int width, height; /* in pixels */
    double density;    /* as in camera.h */
};

struct window;

/* Connects to the display, but shows nothing until the first frame. It is sized for so many pages
 * side by side. NULL, with a message, on failure. */
struct window *window_open(size_t columns, struct diag *diag);

/* Only for when the program is about to end. */
void window_close(struct window *window);

struct window_size window_size(const struct window *window);

/* Never waits. False if there is no event. */
bool window_next_event(struct window *window, struct event *event);

/* Sleeps, using no processor time, until there is an event, one of the descriptors is ready or the
 * time has passed, which may be infinite. Descriptors of -1 are ignored. */
void window_wait(struct window *window, const int *descriptors, size_t count, double seconds);

/* A canvas of the window's size, to be filled and then shown. False, with a message, on failure. */
bool window_begin_frame(struct window *window, struct canvas *canvas);
void window_show_frame(struct window *window, const char *title);

void window_set_full_screen(struct window *window, bool full_screen);

#endif
