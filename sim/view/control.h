/* What keys and the mouse do to the viewer. */
#ifndef GALLEY_SIM_VIEW_CONTROL_H
#define GALLEY_SIM_VIEW_CONTROL_H

#include "sim/view/event.h"
#include "sim/view/viewer.h"

void control_handle(struct viewer *viewer, const struct event *event);

#endif
