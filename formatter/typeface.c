#include "formatter/typeface.h"

#include "formatter/requests.h"
#include "formatter/state.h"

#include <stdlib.h>

enum { POINTS_MASK = 63, UNITS_PER_POINT = 6 };

void typeface_init(struct formatter *f)
{
    font_setup_init(&f->fonts);
    f->typeface.special_forced_for = FONT_NO_POSITION;
}

void typeface_fonts_changed(struct formatter *f)
{
    f->fonts.revision++;
    measure_forget(f);
}

int typeface_em(const struct formatter *f)
{
    if (is_typesetter(f))
        return typeface_body_height(f, f->env->style);
    return f->scaling.before_start ? 0 : f->device->fixed_em;
}

int typeface_body_height(const struct formatter *f, token style)
{
    if (is_typesetter(f))
        return UNITS_PER_POINT * f->device->sizes[token_size(style)].points;
    return 2 * f->device->fixed_half_line;
}

token typeface_style_for(const struct formatter *f, token character)
{
    int slot = token_printed_code(character) - CODE_SPACE;
    bool special = slot >= 0 && glyph_table[slot].layout == LAYOUT_SPECIAL;
    return special ? f->env->special_style : f->env->style;
}

static int16_t force_points(struct forced_size *forced, int points)
{
    int result = forced->kind == FORCE_LARGER    ? points + forced->points
                 : forced->kind == FORCE_SMALLER ? points - forced->points
                                                 : forced->points;
    forced->reduction = points - result;
    return wrap16(result);
}

NEVER_INLINE static token forced_special_style(struct formatter *f)
{
    const struct type_choice *type = &f->env->type;
    struct forced_size *forced = f->typeface.forced;
    int unforced = type->points + forced[type->font].reduction;
    int size = device_size_for(f->device, force_points(&forced[f->fonts.special], unforced));
    /* V7 quirk: it takes a doubled size for a negative number, and so for the smallest. */
    return token_style(type->font, f->device->sizes[size].doubled ? 1 : size);
}

LINKER_INLINE void typeface_restyle(struct formatter *f)
{
    struct environment *env = f->env;
    const struct type_choice *type = &env->type;
    env->style = token_style(type->font, type->size);
    env->space_width = measure_noting_shape(f, CODE_SPACE | env->style);
    bool forced =
        type->font == f->typeface.special_forced_for && f->fonts.special != FONT_NO_POSITION;
    env->special_style = forced ? forced_special_style(f) : 0;
}

void typeface_restore(struct formatter *f, const struct type_choice *type)
{
    f->env->type = *type;
    typeface_restyle(f);
}

void typeface_set_points(struct formatter *f, int points)
{
    struct type_choice *type = &f->env->type;
    struct forced_size *forced = &f->typeface.forced[type->font];
    if (wrap16(points) <= 0 || !is_typesetter(f))
        return;
    type->points_before = type->points;
    type->points = wrap16(forced->points ? force_points(forced, points) : points);
    if (f->device->sizes[type->size].points != type->points)
        type->size = device_size_for(f->device, type->points & POINTS_MASK);
    typeface_restyle(f);
}

/* Returns -1, and leaves the token to be read, if it is not a digit. V7 quirk: only its low byte is
 * left by then, so a character is set in whatever style the device last used. */
static int read_further_digit(struct formatter *f)
{
    token t = reader_next(f);
    int code = token_code(t);
    if (code >= '0' && code <= '9')
        return code - '0';
    if (token_is_motion(t))
        t = token_motion(CODE_ACROSS, (uint8_t)abs(token_value(t)));
    reader_put_back(f, token_is_character(t) ? (token)code : t);
    return -1;
}

void typeface_read_size_escape(struct formatter *f)
{
    const struct type_choice *type = &f->env->type;
    int first = reader_next_code(f);
    if (first == '+' || first == '-') {
        int digit = read_further_digit(f);
        if (digit >= 0)
            typeface_set_points(f, type->points + (first == '+' ? digit : -digit));
    } else if (first == '0') {
        typeface_set_points(f, type->points_before);
    } else if (first >= '1' && first <= '9') {
        int digit = first <= '3' ? read_further_digit(f) : -1;
        typeface_set_points(f, digit < 0 ? first - '0' : (first - '0') * 10 + digit);
    } else if (first == '(' || first == '[' || first == '\'') {
        report_lint(f, "\\s%c is groff syntax; this troff has \\sN", first);
    }
}

int typeface_find_font(struct formatter *f, roff_name name)
{
    int position = name - '1';
    if (position >= 0 && position < FONT_POSITIONS && position != f->fonts.special)
        return position;
    for (position = 0; name && position < FONT_POSITIONS; position++) {
        const char *mounted = f->fonts.positions[position].font.name;
        if (NAME(mounted[0], mounted[1]) == name)
            return position;
    }
    if (name && name != '[')
        report_lint(f, "font %s is not mounted", name_text(name).text);
    return FONT_NO_POSITION;
}

void typeface_select_font(struct formatter *f, roff_name name)
{
    struct type_choice *type = &f->env->type;
    if (name == 'S')
        return;
    int font = !name || name == 'P' ? type->font_before : typeface_find_font(f, name);
    if (font == FONT_NO_POSITION)
        return;
    type->font_before = type->font;
    type->font = font;
    const struct forced_size *left = &f->typeface.forced[type->font_before];
    if (left->points)
        typeface_set_points(f, type->points + left->reduction);
    else if (f->typeface.forced[font].points)
        typeface_set_points(f, type->points);
    else
        typeface_restyle(f);
}

void request_font(struct formatter *f)
{
    typeface_select_font(f, reader_name_argument(f));
}

void request_point_size(struct formatter *f)
{
    if (!is_typesetter(f))
        return;
    struct type_choice *type = &f->env->type;
    if (reader_has_argument(f))
        typeface_set_points(f, expression_read_relative_count(f, &type->points).value);
    else
        typeface_set_points(f, type->points_before);
}

void request_underline(struct formatter *f)
{
    struct environment *env = f->env;
    int16_t lines = wrap16(reader_has_argument(f) ? expression_read_count(f).value : 1);
    if (env->underlined_lines && !lines) {
        env->type.font = f->typeface.font_before_underlining;
        env->continuous_underline = false;
    } else if (!env->underlined_lines && lines) {
        f->typeface.font_before_underlining = env->type.font;
        env->type.font = f->fonts.underline;
    }
    env->underlined_lines = lines;
    typeface_restyle(f);
}

void request_continuous_underline(struct formatter *f)
{
    f->env->continuous_underline = true;
    request_underline(f);
}
