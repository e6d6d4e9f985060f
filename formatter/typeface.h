/* The current font and point size. */
#ifndef GALLEY_FORMATTER_TYPEFACE_H
#define GALLEY_FORMATTER_TYPEFACE_H

#include "fonts/setup.h"
#include "formatter/tokens.h"

/* What \w and a comparison of strings put back afterwards. */
struct type_choice {
    int font, font_before;
    int16_t points, points_before; /* as asked for */
    int size;                      /* the device's nearest, as token_size counts */
};

/* .fz. Points are in a byte, as V7 has them. */
struct forced_size {
    enum { FORCE_EXACT, FORCE_LARGER, FORCE_SMALLER } kind;
    int8_t points;
    int reduction; /* what it last took off, to be given back on leaving the font */
};

struct typeface {
    struct forced_size forced[FONT_POSITIONS];
    int special_forced_for;      /* .fz S F: the position of F */
    int font_before_underlining; /* V7 quirk: one for all environments */
};

void typeface_init(struct formatter *f);

int typeface_em(const struct formatter *f);

/* The step of \b and \L, and twice that of \u: an em, or a terminal's line. */
int typeface_body_height(const struct formatter *f, token style);

/* The style that an unstyled character takes under .fz S. */
token typeface_style_for(const struct formatter *f, token character);

/* A position from 0, given a name or a digit; FONT_NO_POSITION if there is none. */
int typeface_find_font(struct formatter *f, roff_name name);

void typeface_select_font(struct formatter *f, roff_name name);
void typeface_read_size_escape(struct formatter *f);

/* Asks for a size, as .ps does. */
void typeface_set_points(struct formatter *f, int points);

/* Brings the environment's style into line with its type_choice. */
void typeface_restyle(struct formatter *f);
void typeface_restore(struct formatter *f, const struct type_choice *type);

/* After any change to the font setup. */
void typeface_fonts_changed(struct formatter *f);

#endif
