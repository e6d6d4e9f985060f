#include "fonts/setup.h"

enum { SPACE_SLOT = 0, DEFAULT_SPACE_WIDTH = 12, ITALIC_POSITION = 1, SPECIAL_POSITION = 3 };

void font_setup_init(struct font_setup *setup)
{
    *setup = (struct font_setup){
        .special = SPECIAL_POSITION,
        .special_bold_for = FONT_NO_POSITION,
        .underline = ITALIC_POSITION,
        .space_width = DEFAULT_SPACE_WIDTH,
    };
    for (int i = 0; i < FONT_POSITIONS; i++)
        setup->positions[i].font = font_table[i];
}

struct glyph_fit font_setup_fit(const struct font_setup *setup, int position, int points, int slot)
{
    const struct font_position *current = &setup->positions[position];
    enum strip_layout layout = glyph_table[slot].layout;
    int holder = layout == LAYOUT_SPECIAL ? setup->special : position;
    struct glyph_fit fit = {
        .position = layout == LAYOUT_NONE ? FONT_NO_POSITION : holder,
        .embolden = current->embolden,
    };

    int width = FONT_EM;
    if (slot == SPACE_SLOT) {
        /* V7 quirk: .ss stands in for a byte of the font file, class bits and all. */
        width = setup->space_width & FONT_WIDTH_MASK;
        fit.shape = setup->space_width >> FONT_CLASS_SHIFT;
    } else if (holder != FONT_NO_POSITION) {
        const struct font_position *strip = &setup->positions[holder];
        width = font_width(&strip->font, slot);
        fit.shape = font_class(&strip->font, slot);
        if (layout == LAYOUT_SPECIAL && position == setup->special_bold_for && strip->embolden)
            fit.embolden = strip->embolden;
    }
    fit.advance = font_scale(width, points) + (fit.embolden ? fit.embolden - 1 : 0);

    int cell = font_scale(current->constant_width & FONT_WIDTH_MASK,
                          current->constant_points ? current->constant_points : points);
    if (cell) {
        fit.shift = (cell - fit.advance) / 2;
        fit.advance = cell;
    }
    return fit;
}
