/* eqn's layout, for the C/A/T: 432 units to the inch. The proportions are Kernighan and Cherry's;
 * the order of every rounding shows in the output. */
#include "preproc/eqn/arithmetic.h"
#include "preproc/eqn/layout.h"
#include "preproc/eqn/roff.h"
#include "preproc/eqn/style.h"

enum { UNITS_PER_POINT = 6, UNITS_PER_STEP = 3, ITALIC = '2', BOLD = '3' };

/* The paper moves in steps. */
static int on_step(int distance)
{
    return (distance + 1) / UNITS_PER_STEP * UNITS_PER_STEP;
}

static int em(int size)
{
    return UNITS_PER_POINT * size;
}

static int tenths(int length, int count)
{
    return on_step(eqn_scale(length, count, 10));
}

static struct eqn_spacing spacing(int size)
{
    return (struct eqn_spacing){
        .text_height = em(roff_usable_size(size)),
        .room_above = tenths(em(size), 12),
        .room_below = tenths(em(size), 2),
        .row_gap = tenths(em(size), 4),
        .even_pile_drop = tenths(em(size), 5),
    };
}

static int motion(int size, int hundredths)
{
    int points = eqn_wrap((int64_t)roff_usable_size(size) * hundredths); /* in hundredths too */
    return on_step(eqn_scale(points, UNITS_PER_POINT, 100));
}

static int bracket_pieces(const struct eqn_box *box, int size)
{
    int piece = em(roff_usable_size(size));
    return (box->height + piece - 1) / piece;
}

static int fit_brackets(struct eqn_box *box, int pieces, int size)
{
    int drop = box->depth - box->height / 2 + tenths(em(size), 4);
    int height = on_step(em(size) * pieces);
    eqn_box_resize(box, height, box->depth + (height - box->height) / 2);
    eqn_box_set_fonts(box, FONT_NONE);
    return drop;
}

/* A sign that is some points larger than the text, and lowered by some tenths of its own em. */
static void define_sign(const struct eqn_setter *setter, const struct eqn_box *box,
                        const char *sign, int points, int lowered)
{
    FILE *out = setter->out;
    roff_define(out, box);
    roff_size(out, setter->size);
    fprintf(out, "\\v'.%dm'\\s+%d%s\\s-%d\\v'-.%dm'", lowered, points, sign, points, lowered);
    roff_size(out, setter->size);
    roff_end(out);
}

static void make_operator(struct eqn_setter *setter, struct eqn_box *box, const char *sign)
{
    int size = setter->size;
    define_sign(setter, box, sign, 5, 3);
    eqn_box_resize(box, on_step(em(size + 5) - eqn_scale(em(size), 2, 10)), tenths(em(size), 3));
}

static void make_integral(struct eqn_setter *setter, struct eqn_box *box)
{
    int size = setter->size;
    define_sign(setter, box, "\\(is", 4, 1);
    eqn_box_resize(box, on_step(em(eqn_scale(size + 4, 12, 10))), tenths(em(size), 3));
}

static void make_fraction(struct eqn_setter *setter, struct eqn_box *numerator,
                          const struct eqn_box *denominator, const struct eqn_box *span)
{
    FILE *out = setter->out;
    int axis = tenths(em(setter->size), 3);
    int to_bar = numerator->depth + axis;
    fprintf(out, ".nr %s \\n(%s+\\s%d.5m\\s0\n", span->name, span->name,
            roff_usable_size(setter->size));
    eqn_begin_fraction(out, numerator, denominator, span, axis, axis);
    fprintf(out, "\\h'-\\n(%su-\\n(%su/2u+.1m'", span->name, numerator->name);
    roff_down(out, to_bar);
    fprintf(out, "\\l'\\n(%su-.2m'\\h'.1m'", span->name);
    roff_down(out, axis);
    roff_end(out);
}

/* Scripts */

/* The size one step above the present one. */
static int next_size_up(const struct eqn_setter *setter)
{
    return roff_usable_size(eqn_wrap(setter->size + setter->script_step));
}

static int place_subscript(struct eqn_box *base, const struct eqn_box *script, int base_size)
{
    return eqn_place_subscript(base, script, on_step(em(base_size) / 2));
}

static int place_superscript(struct eqn_box *base, const struct eqn_box *script, int script_size)
{
    int ascent = eqn_box_ascent(base);
    return eqn_place_superscript(base, script,
                                 (struct eqn_superscript_rule){
                                     .rise = tenths(ascent, 4),
                                     .covered = tenths(ascent, 6),
                                     .overshoot = tenths(em(script_size), 2),
                                 });
}

static void add_one_script(struct eqn_setter *setter, struct eqn_box *base,
                           const struct eqn_box *script, bool raised)
{
    FILE *out = setter->out;
    int drop = raised ? place_superscript(base, script, roff_usable_size(setter->size))
                      : place_subscript(base, script, next_size_up(setter));
    bool space_before =
        raised ? eqn_ends_italic(setter, base) : eqn_italic_meets_roman(setter, base, script);
    bool space_after = eqn_ends_italic(setter, script);
    roff_append(out, base);
    roff_down(out, drop);
    fprintf(out, "\\s-%d%s", setter->script_step, space_before ? ROFF_THIN_SPACE : "");
    roff_put(out, script);
    fprintf(out, "\\s+%d%s", setter->script_step, space_after ? ROFF_THIN_SPACE : "");
    roff_down(out, -drop);
    roff_end(out);
    base->right_font = script->right_font;
    if (space_after)
        base->right_font = FONT_NONE;
    eqn_step_size(setter, 1);
}

static void space_and_measure_scripts(const struct eqn_setter *setter,
                                      const struct eqn_scripts *scripts, int size)
{
    FILE *out = setter->out;
    if (eqn_italic_meets_roman(setter, scripts->base, scripts->lower))
        roff_surround(out, scripts->lower, ROFF_THIN_SPACE, "");
    if (eqn_ends_italic(setter, scripts->lower))
        fprintf(out, ".as %s " ROFF_THIN_SPACE "\n", scripts->lower->name);
    roff_measure(out, scripts->lower, size);
    bool wide = eqn_italic_meets_roman(setter, scripts->base, scripts->upper);
    roff_surround(out, scripts->upper, wide ? ROFF_THIN_SPACE ROFF_THIN_SPACE : ROFF_THIN_SPACE,
                  "");
    roff_measure(out, scripts->upper, size);
}

static void add_both_scripts(struct eqn_setter *setter, const struct eqn_scripts *scripts)
{
    FILE *out = setter->out;
    struct eqn_box *base = scripts->base;
    struct eqn_box *lower = scripts->lower;
    struct eqn_box *upper = scripts->upper;

    /* The superscript was laid out a step too small (see set_script). Its height is made up for
     * here, and its depth is not. */
    int size = next_size_up(setter);
    eqn_box_resize(upper, on_step(eqn_scale(upper->height, size, roff_usable_size(setter->size))),
                   upper->depth);
    eqn_step_size(setter, 1);
    int base_size = next_size_up(setter);
    eqn_step_size(setter, 1);

    int lower_drop = place_subscript(base, lower, base_size);
    int upper_drop = place_superscript(base, upper, size);
    space_and_measure_scripts(setter, scripts, size);
    struct eqn_box *span = eqn_boxes_take(&setter->boxes);
    roff_start_span(out, span, upper);
    roff_widen_span(out, span, lower);

    roff_append(out, base);
    roff_down(out, lower_drop);
    roff_size(out, size);
    roff_put(out, lower);
    roff_back(out, lower);
    roff_down(out, upper_drop - lower_drop);
    roff_fold(out);
    roff_size(out, size);
    roff_put(out, upper);
    fprintf(out, "\\h'-\\n(%su+\\n(%su'", upper->name, span->name);
    roff_size(out, base_size);
    roff_down(out, -upper_drop);
    roff_end(out);
    if (eqn_ends_italic(setter, lower))
        base->right_font = FONT_NONE;
    eqn_boxes_release(&setter->boxes, span);
}

static void add_scripts(struct eqn_setter *setter, const struct eqn_scripts *scripts)
{
    if (scripts->on_integral && scripts->lower)
        roff_surround(setter->out, scripts->lower, "\\h'-0.4m'\\v'0.4m'", "\\v'-0.4m'");
    if (scripts->on_integral && scripts->upper)
        roff_surround(setter->out, scripts->upper, "\\v'-0.3m'", "\\v'0.3m'");

    if (scripts->lower && scripts->upper)
        add_both_scripts(setter, scripts);
    else if (scripts->upper)
        add_one_script(setter, scripts->base, scripts->upper, true);
    else if (scripts->lower)
        add_one_script(setter, scripts->base, scripts->lower, false);
}

/* The radical sign and its bar are ordinary characters, in whatever size is tall enough. */
static void add_root(struct eqn_setter *setter, struct eqn_box *box)
{
    FILE *out = setter->out;
    int sign_size =
        roff_usable_size((eqn_scale(box->height, 9, 10) + UNITS_PER_POINT - 1) / UNITS_PER_POINT);
    if (eqn_ends_italic(setter, box))
        fprintf(out, ".as %s " ROFF_THIN_SPACE "\n", box->name);
    roff_measure(out, box, setter->size);
    roff_define(out, box);
    roff_down(out, box->depth);
    roff_size(out, sign_size);
    fprintf(out, "\\v'-.2m'\\(sr\\l'\\n(%su\\(rn'\\v'.2m'", box->name);
    roff_size(out, setter->size);
    roff_down(out, -box->depth);
    roff_back(out, box);
    roff_put(out, box);
    roff_end(out);
    eqn_box_resize(box, tenths(em(sign_size), 12), box->depth);
    box->left_font = FONT_ROMAN;
}

/* Accents */

static void define_accent(FILE *out, const struct eqn_box *sign, enum eqn_accent accent,
                          const struct eqn_box *box, int size)
{
    roff_define(out, sign);
    switch (accent) {
    case ACCENT_DOT:
        fprintf(out, "\\s%d\\v'-.67m'.\\v'.67m'\\s0", size);
        break;
    case ACCENT_DOTDOT:
        fprintf(out, "\\s%d\\v'-.67m'..\\v'.67m\\s0'", size);
        break;
    case ACCENT_HAT:
        putc('^', out);
        break;
    case ACCENT_TILDE:
        putc('~', out);
        break;
    case ACCENT_VEC:
    case ACCENT_DYAD:
        fprintf(out, "\\v'-.4m'\\s%d%s\\(->\\s0\\v'.4m'", roff_usable_size(size - 3),
                accent == ACCENT_DYAD ? "\\z\\(<-" : "");
        break;
    case ACCENT_BAR:
        fprintf(out, "\\s%d\\v'.18m'\\h'.05m'\\l'\\n(%su-.1m\\(rn'\\h'.05m'\\v'-.18m'\\s0", size,
                box->name);
        break;
    case ACCENT_UNDER:
        fprintf(out, "\\l'\\n(%su\\(ul'", box->name);
        break;
    }
    roff_end(out);
}

/* Register 10 is how far the accent is raised, and slant how far it follows the lean of italic.
 * Both are greater over a tall letter, which only the formatter can tell, from register ct. */
static void add_accent(struct eqn_setter *setter, struct eqn_box *box, enum eqn_accent accent)
{
    FILE *out = setter->out;
    struct eqn_box *sign = eqn_boxes_take(&setter->boxes);
    struct eqn_box *slant = eqn_boxes_take(&setter->boxes);
    int size = roff_usable_size(setter->size);
    roff_measure(out, box, size);
    fprintf(out, ".nr 10 %du\n", on_step(eqn_max(eqn_box_ascent(box) - em(setter->size), 0)));
    fprintf(out, ".if \\n(ct>1 .nr 10 \\n(10+\\s%d.25m\\s0\n", size);
    fprintf(out, ".nr %s \\s%d.1m\\s0\n", slant->name, size);
    fprintf(out, ".if \\n(ct>1 .nr %s \\s%d.15m\\s0\n", slant->name, size);
    define_accent(out, sign, accent, box, size);
    if (accent == ACCENT_UNDER)
        fprintf(out, ".nr %s 0\n.nr 10 0-%d\n", slant->name, box->depth);
    else
        eqn_box_resize(box, box->height + on_step(eqn_scale(em(setter->size), 15, 100)),
                       box->depth);
    roff_measure(out, sign, size);
    if (box->left_font != ITALIC)
        fprintf(out, ".nr %s 0\n", slant->name);

    roff_append(out, box);
    fprintf(out, "\\h'-\\n(%su-\\n(%su/2u+\\n(%su'", box->name, sign->name, slant->name);
    fprintf(out, "\\v'0-\\n(10u'\\*(%s\\v'\\n(10u'", sign->name);
    fprintf(out, "\\h'-\\n(%su+\\n(%su/2u-\\n(%su'", sign->name, box->name, slant->name);
    roff_end(out);
    eqn_boxes_release(&setter->boxes, sign);
    eqn_boxes_release(&setter->boxes, slant);
}

const struct eqn_layout eqn_typesetter_layout = {
    .device = EQN_TYPESETTER,
    .italic = ITALIC,
    .bold = BOLD,
    .limits_rounding = "",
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
