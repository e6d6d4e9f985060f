#include "preproc/eqn/layout.h"

#include "preproc/eqn/arithmetic.h"
#include "preproc/eqn/roff.h"

const struct eqn_layout *eqn_layout_for(enum eqn_device device)
{
    return device == EQN_TERMINAL ? &eqn_terminal_layout : &eqn_typesetter_layout;
}

char eqn_letter_font(const struct eqn_setter *setter)
{
    if (setter->font == setter->layout->italic)
        return setter->font;
    return FONT_ROMAN;
}

bool eqn_ends_italic(const struct eqn_setter *setter, const struct eqn_box *box)
{
    return box->right_font == setter->layout->italic;
}

bool eqn_italic_meets_roman(const struct eqn_setter *setter, const struct eqn_box *left,
                            const struct eqn_box *right)
{
    return eqn_ends_italic(setter, left) && right->left_font == FONT_ROMAN;
}

/* The script's top goes overlap above the baseline, unless its foot would then be above the
 * base's. */
int eqn_place_subscript(struct eqn_box *base, const struct eqn_box *script, int overlap)
{
    int overhang = script->height - overlap - base->depth;
    if (overhang < 0)
        return base->depth - script->depth;
    eqn_box_resize(base, base->height + overhang, base->depth + overhang);
    return eqn_box_ascent(script) - overlap;
}

int eqn_place_superscript(struct eqn_box *base, const struct eqn_box *script,
                          struct eqn_superscript_rule rule)
{
    int ascent = eqn_box_ascent(base);
    eqn_box_resize(base, base->height + eqn_max(script->height - rule.covered, 0), base->depth);
    if (rule.rise + script->height < ascent)
        return eqn_box_ascent(script) - ascent - rule.overshoot;
    return -rule.rise - script->depth;
}

void eqn_begin_fraction(FILE *out, struct eqn_box *numerator, const struct eqn_box *denominator,
                        const struct eqn_box *span, int axis, int clearance)
{
    roff_define(out, numerator);
    roff_down(out, eqn_box_ascent(denominator) - axis);
    roff_margin(out, span, denominator);
    roff_put(out, denominator);
    roff_fold(out);
    roff_back_centred(out, denominator, numerator);
    roff_down(out, -eqn_box_ascent(denominator) - clearance - numerator->depth);
    roff_put(out, numerator);
    roff_fold(out);
    eqn_box_resize(numerator, numerator->height + clearance + denominator->height,
                   denominator->height - axis);
}
