/* Draws the viewer. Pages are set afresh from their marks in every frame, at the size they are
 * shown, which is what keeps any zoom sharp and memory small. */
#ifndef GALLEY_SIM_VIEW_SCENE_H
#define GALLEY_SIM_VIEW_SCENE_H

#include "sim/view/viewer.h"

struct scene;

struct scene *scene_new(struct viewer *viewer);
void scene_free(struct scene *scene);

/* Paints every pixel of a canvas of the viewer's size. */
void scene_draw(struct scene *scene, const struct canvas *canvas);

#endif
