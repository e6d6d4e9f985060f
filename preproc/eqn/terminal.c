/* neqn's layout, for terminals: 240 units to the inch, one size, and everything on half-lines. */
#include "preproc/eqn/arithmetic.h"
#include "preproc/eqn/layout.h"
#include "preproc/eqn/roff.h"
#include "preproc/eqn/style.h"

enum { HALF_LINE = 20, LINE = 2 * HALF_LINE };

static struct eqn_spacing spacing(int size)
{
    (void)size;
    return (struct eqn_spacing){
        .text_height = LINE,
        .room_above = LINE + HALF_LINE,
        .room_below = HALF_LINE,
        .row_gap = HALF_LINE,
        .even_pile_drop = HALF_LINE,
    };
}

/* An em counts as a line, across the page as well. */
static int motion(int size, int hundredths)
{
    (void)size;
    return HALF_LINE * (eqn_wrap(hundredths + 49) / 50);
}

/* The brackets are centred half a line above the baseline. */
static int bracket_pieces(const struct eqn_box *box, int size)
{
    (void)size;
    return eqn_max(box->depth + HALF_LINE, eqn_box_ascent(box) - HALF_LINE) / HALF_LINE;
}

static int fit_brackets(struct eqn_box *box, int pieces, int size)
{
    (void)size;
    int drop = box->depth - box->height / 2 + HALF_LINE;
    eqn_box_resize(box, pieces * LINE, (pieces - 1) * HALF_LINE);
    return drop;
}

static void make_operator(struct eqn_setter *setter, struct eqn_box *box, const char *sign)
{
    fprintf(setter->out, ".ds %s %s\n", box->name, sign);
    eqn_box_resize(box, LINE, 0);
}

static void make_integral(struct eqn_setter *setter, struct eqn_box *box)
{
    make_operator(setter, box, "\\(is");
}

/* The bar is the numerator's underline. */
static void make_fraction(struct eqn_setter *setter, struct eqn_box *numerator,
                          const struct eqn_box *denominator, const struct eqn_box *span)
{
    FILE *out = setter->out;
    int to_bar = numerator->depth;
    eqn_begin_fraction(out, numerator, denominator, span, HALF_LINE, 0);
    fprintf(out, "\\h'-\\n(%su-\\n(%su-2u/2u'", span->name, numerator->name);
    roff_down(out, to_bar);
    fprintf(out, "\\l'\\n(%su'", span->name);
    roff_down(out, HALF_LINE);
    roff_end(out);
}

static int place_subscript(const struct eqn_scripts *scripts)
{
    return eqn_place_subscript(scripts->base, scripts->lower, HALF_LINE);
}

static int place_superscript(const struct eqn_scripts *scripts)
{
    return eqn_place_superscript(scripts->base, scripts->upper,
                                 (struct eqn_superscript_rule){.rise = HALF_LINE,
                                                               .covered = HALF_LINE,
                                                               .overshoot = HALF_LINE});
}

static void add_one_script(FILE *out, const struct eqn_box *base, const struct eqn_box *script,
                           int drop)
{
    roff_append(out, base);
    roff_down(out, drop);
    roff_put(out, script);
    roff_down(out, -drop);
    roff_end(out);
}

static void add_both_scripts(struct eqn_setter *setter, const struct eqn_scripts *scripts)
{
    FILE *out = setter->out;
    int lower_drop = place_subscript(scripts);
    int upper_drop = place_superscript(scripts);
    eqn_step_size(setter, 1);
    struct eqn_box *span = eqn_boxes_take(&setter->boxes);
    roff_measure(out, scripts->lower, setter->size);
    roff_measure(out, scripts->upper, setter->size);
    roff_start_span(out, span, scripts->upper);
    roff_widen_span(out, span, scripts->lower);

    roff_append(out, scripts->base);
    roff_down(out, lower_drop);
    roff_put(out, scripts->lower);
    roff_back(out, scripts->lower);
    roff_down(out, upper_drop - lower_drop);
    roff_fold(out);
    roff_put(out, scripts->upper);
    fprintf(out, "\\h'-\\n(%su+\\n(%su'", scripts->upper->name, span->name);
    roff_down(out, -upper_drop);
    roff_end(out);
    eqn_boxes_release(&setter->boxes, span);
}

/* V7 quirk: the size stays a step down afterwards. nroff has no sizes, but once this one is below
 * -9 it takes the last digit for text, and a later lineup is out by a column. */
static void add_scripts(struct eqn_setter *setter, const struct eqn_scripts *scripts)
{
    if (scripts->lower && scripts->upper)
        add_both_scripts(setter, scripts);
    else if (scripts->upper)
        add_one_script(setter->out, scripts->base, scripts->upper, place_superscript(scripts));
    else
        add_one_script(setter->out, scripts->base, scripts->lower, place_subscript(scripts));
}

/* A backslash, an upright and a rule. */
static void add_root(struct eqn_setter *setter, struct eqn_box *box)
{
    FILE *out = setter->out;
    roff_measure(out, box, setter->size);
    roff_define(out, box);
    roff_down(out, box->depth);
    fprintf(out, "\\e\\L'%du'\\l'\\n(%su'", -box->height, box->name);
    roff_down(out, eqn_box_ascent(box));
    roff_back(out, box);
    roff_put(out, box);
    roff_end(out);
    eqn_box_resize(box, box->height + HALF_LINE, box->depth);
}

static void define_accent(FILE *out, const struct eqn_box *sign, enum eqn_accent accent,
                          const struct eqn_box *box)
{
    static const char *const fixed[] = {
        [ACCENT_DOT] = "\\v'-1'.\\v'1'",
        [ACCENT_DOTDOT] = "\\v'-1'..\\v'1'",
        [ACCENT_HAT] = "^",
        [ACCENT_TILDE] = "~",
        [ACCENT_VEC] = "\\v'-1'_\\v'1'",
        [ACCENT_DYAD] = "\\v'-1'_\\v'1'",
    };
    roff_define(out, sign);
    if (accent == ACCENT_BAR)
        fprintf(out, "\\v'-1'\\l'\\n(%su'\\v'1'", box->name);
    else if (accent == ACCENT_UNDER)
        fprintf(out, "\\l'\\n(%su'", box->name);
    else
        fputs(fixed[accent], out);
    roff_end(out);
}

/* Register 10 is how far the accent is raised. V7 quirk: so is "under", on a tall box. */
static void add_accent(struct eqn_setter *setter, struct eqn_box *box, enum eqn_accent accent)
{
    FILE *out = setter->out;
    struct eqn_box *sign = eqn_boxes_take(&setter->boxes);
    roff_measure(out, box, setter->size);
    fprintf(out, ".nr 10 %du\n", eqn_max(eqn_box_ascent(box) - LINE, 0));
    define_accent(out, sign, accent, box);
    roff_measure(out, sign, setter->size);

    roff_append(out, box);
    roff_back_centred(out, box, sign);
    fprintf(out, "\\v'0-\\n(10u'\\*(%s\\v'\\n(10u'", sign->name);
    fprintf(out, "\\h'-\\n(%su+\\n(%su/2u'", sign->name, box->name);
    roff_end(out);
    if (accent != ACCENT_UNDER)
        eqn_box_resize(box, box->height + HALF_LINE, box->depth);
    eqn_boxes_release(&setter->boxes, sign);
}

/* Italic would be underlined, so roman stands in for it, and for bold. */
const struct eqn_layout eqn_terminal_layout = {
    .device = EQN_TERMINAL,
    .italic = FONT_ROMAN,
    .bold = FONT_ROMAN,
    .limits_rounding = "+2u",
    .spacing = spacing,
    .motion = motion,
    .bracket_pieces = bracket_pieces,
    .fit_brackets = fit_brackets,
    .make_operator = make_operator,
    .make_integral = make_integral,
    .make_fraction = make_fraction,
    .add_scripts = add_scripts,
    .add_root = add_root,
    .add_accent = add_accent,
};
