/* SDL's connection to the window system, and the ways in which X needs special care. */
#ifndef GALLEY_SIM_VIEW_DISPLAY_H
#define GALLEY_SIM_VIEW_DISPLAY_H

#include <stdbool.h>

/* False if there is no display. */
bool display_connect(void);

/* Also destroys any window. Call it only when the program is about to end. */
void display_disconnect(void);

/* How much a program must enlarge what it draws, beyond what the window system does for it. */
double display_scale(void);

#endif
