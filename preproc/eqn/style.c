#include "preproc/eqn/style.h"

#include "preproc/eqn/arithmetic.h"
#include "preproc/eqn/layout.h"
#include "preproc/eqn/roff.h"

/* Where the size and font of the surrounding text are kept. */
#define SIZE_REGISTER "99"
#define FONT_REGISTER "98"

void eqn_save_style(struct eqn_setter *setter)
{
    fputs(".nr " SIZE_REGISTER " \\n(.s\n.nr " FONT_REGISTER " \\n(.f\n", setter->out);
}

void eqn_restore_style(struct eqn_setter *setter)
{
    fputs(".ps \\n(" SIZE_REGISTER "\n.ft \\n(" FONT_REGISTER "\n", setter->out);
}

void eqn_step_size(struct eqn_setter *setter, int steps)
{
    setter->size = eqn_wrap(setter->size + steps * setter->script_step);
}

int eqn_changed_size(int size, struct eqn_size_change change)
{
    return eqn_wrap(change.points + (change.relative ? size : 0));
}

void eqn_use_global_size(struct eqn_setter *setter)
{
    setter->size = setter->global_size;
    fprintf(setter->out, ".ps %d\n", roff_usable_size(setter->size));
}

void eqn_use_font(struct eqn_setter *setter, char font)
{
    setter->font = font;
    fprintf(setter->out, ".ft %c\n", font);
}

char eqn_font_position(const struct eqn_layout *layout, char name)
{
    switch (name) {
    case 'R':
    case 'r':
        return FONT_ROMAN;
    case 'I':
    case 'i':
        return layout->italic;
    case 'B':
    case 'b':
        return layout->bold;
    default:
        return name;
    }
}

void eqn_apply_setting(struct eqn_setter *setter, const struct eqn_setting *setting)
{
    if (setting->kind == SETTING_FONT) {
        /* V7 quirk: unlike "italic" and "bold", this takes no notice of the device. */
        setter->global_font = eqn_font_position(&eqn_typesetter_layout, setting->variant.font);
        eqn_use_font(setter, setter->global_font);
        return;
    }
    int size = eqn_changed_size(setter->global_size, setting->variant.size);
    setter->global_size = size;
    setter->script_step = size / (size >= 12 ? 4 : 3);
    eqn_use_global_size(setter);
}

void eqn_enclose_style(struct eqn_setter *setter, const struct eqn_box *box)
{
    FILE *out = setter->out;
    struct eqn_spacing spacing = setter->layout->spacing(setter->size);
    int above = eqn_box_ascent(box) - spacing.room_above;
    int below = box->depth - spacing.room_below;
    roff_define(out, box);
    fputs("\\x'0'", out);
    if (above > 0)
        fprintf(out, "\\x'0-%du'", above);
    fprintf(out, "\\f%c\\s%d", setter->global_font, setter->global_size);
    roff_put(out, box);
    if (eqn_ends_italic(setter, box))
        fputs(ROFF_THIN_SPACE, out);
    fputs("\\s\\n(" SIZE_REGISTER "\\f\\n(" FONT_REGISTER, out);
    if (below > 0)
        fprintf(out, "\\x'%du'", below);
    roff_end(out);
}
