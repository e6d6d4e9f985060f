/* The viewer's commands. */
#ifndef GALLEY_SIM_VIEW_ACTIONS_H
#define GALLEY_SIM_VIEW_ACTIONS_H

#include "sim/view/keys.h"
#include "sim/view/viewer.h"

void action_perform(struct viewer *viewer, enum action action);

/* Pages count from 0; one past the end means the last. A replay goes there too. */
void action_go_to(struct viewer *viewer, size_t page);

/* By a number of presses of an arrow key. */
void action_scroll(struct viewer *viewer, double right, double down);

#endif
