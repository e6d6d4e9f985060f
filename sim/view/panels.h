/* The parts of the window that are not pages: the status bar, the replay panel and the help. */
#ifndef GALLEY_SIM_VIEW_PANELS_H
#define GALLEY_SIM_VIEW_PANELS_H

#include "sim/view/lettering.h"
#include "sim/view/viewer.h"

void panels_draw(struct viewer *viewer, struct lettering *lettering, const struct canvas *canvas);

#endif
