/* The viewer's colours. */
#ifndef GALLEY_SIM_VIEW_THEME_H
#define GALLEY_SIM_VIEW_THEME_H

#include "sim/view/canvas.h"

#define THEME_DESK ((struct colour){0x4A, 0x4D, 0x54, 255})
#define THEME_SHADOW ((struct colour){0x00, 0x00, 0x00, 28})
#define THEME_THUMB ((struct colour){0xB8, 0xBC, 0xC4, 200})

/* The legend for sim/overlay.h. */
#define THEME_FIRST_INK ((struct colour){0xF0, 0x3C, 0x3C, 255})
#define THEME_SECOND_INK ((struct colour){0x3C, 0x82, 0xFF, 255})

#define THEME_MATCH ((struct colour){0xFF, 0xF0, 0x8C, 255})
#define THEME_HIT ((struct colour){0xFF, 0xAA, 0x50, 255})
#define THEME_POINTED ((struct colour){0xB0, 0x30, 0xD0, 255})
#define THEME_RIGHTWARD ((struct colour){0x00, 0x9E, 0x60, 255})
#define THEME_LEFTWARD ((struct colour){0xE8, 0x60, 0x00, 255})

#define THEME_PANEL ((struct colour){0x22, 0x24, 0x29, 255})
#define THEME_RAISED ((struct colour){0x3A, 0x3E, 0x46, 255})
#define THEME_VEIL ((struct colour){0x00, 0x00, 0x00, 110})
#define THEME_TEXT ((struct colour){0xEC, 0xEE, 0xF2, 255})
#define THEME_QUIET_TEXT ((struct colour){0x9C, 0xA2, 0xAE, 255})
#define THEME_ACCENT ((struct colour){0xFF, 0xC8, 0x57, 255})

#endif
