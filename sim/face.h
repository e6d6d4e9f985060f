/* The installed outline fonts that stand in for the filmstrips and the terminals' type. */
#ifndef GALLEY_SIM_FACE_H
#define GALLEY_SIM_FACE_H

#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H

#include <stdbool.h>
#include <stdint.h>

struct face {
    FT_Face outlines; /* NULL until opened */
    char *path;
    int index; /* within that file */
};

struct stand_in {
    const char *font;     /* troff's name, or "tty" or "tty-bold" */
    const char *face;     /* a PostScript name */
    const char *fallback; /* a fontconfig pattern */
};

/* For a font as in a mark. */
const struct stand_in *stand_in_for(uint8_t font);

/* Both return false if nothing suitable is installed. */
bool face_open_named(struct face *face, FT_Library library, FcConfig *config, const char *name);
bool face_open_nearest(struct face *face, FT_Library library, FcConfig *config,
                       const char *pattern);

/* Its PostScript name. */
const char *face_name(const struct face *face);

void face_close(struct face *face);

#endif
