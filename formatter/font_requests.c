/* The requests that say what is on each font position and how it is set. */
#include "formatter/cues.h"
#include "formatter/library.h"
#include "formatter/requests.h"
#include "formatter/state.h"

#include <string.h>

enum { ITALIC_POSITION = 1, SPACE_SIZE_MASK = 127 };

static void load_font(struct formatter *f, const char *name, struct font *font)
{
    struct buffer file = {0};
    charge_work(f, f->options->root ? WORK_OF_SYSTEM_CALL : 0);
    if (library_read_table(f->options->root, "/usr/lib/font/ft", name, &file)) {
        bool valid = font_parse(font, (const uint8_t *)file.bytes, file.length);
        buffer_free(&file);
        if (!valid)
            report_fatal(f, "%s/usr/lib/font/ft%s is too short for a font", f->options->root, name);
        return;
    }
    const struct font *built_in = font_builtin(name);
    if (!built_in)
        report_fatal(f, "there is no font %s", name);
    *font = *built_in;
}

static void mount_on_typesetter(struct formatter *f, int position, const char *name)
{
    struct font_setup *fonts = &f->fonts;
    struct font_position mounted = {0};
    load_font(f, name, &mounted.font);
    fonts->positions[position] = mounted;
    f->typeface.forced[position] = (struct forced_size){0};
    if (position == fonts->special)
        fonts->special = fonts->special_bold_for = f->typeface.special_forced_for =
            FONT_NO_POSITION;
    if (strcmp(name, "S") == 0)
        fonts->special = position;
    typeface_fonts_changed(f);
    cues_font(f, position, name);
    if (f->options->announce_fonts)
        (void)fprintf(f->diag->stream, "Mount font %s on %d\n", name, position + 1);
}

void request_font_position(struct formatter *f)
{
    reader_has_argument(f);
    int position = reader_next_code(f) - '1';
    bool valid = position >= 0 && position < FONT_POSITIONS;
    struct name_text name = name_text(valid ? reader_name_argument(f) : 0);
    if (!name.text[0]) {
        if (is_typesetter(f))
            report_warning(f, ".fp needs a position from 1 to 4 and a font name");
        return;
    }
    if (is_typesetter(f))
        mount_on_typesetter(f, position, name.text);
    memcpy(f->fonts.positions[position].font.name, name.text, sizeof name.text);
}

/* Reads the F or S F of .bd and .fz, and returns the position to change. With S F, *during is set
 * to the position of F. */
static int read_target(struct formatter *f, int *during)
{
    int special = f->fonts.special;
    int position = typeface_find_font(f, reader_name_argument(f));
    if (position == FONT_NO_POSITION || position != special)
        return position;
    while (position == special) {
        if (!reader_has_argument(f))
            return special;
        position = typeface_find_font(f, reader_name(f));
    }
    if (position == FONT_NO_POSITION)
        return FONT_NO_POSITION;
    *during = position;
    return special;
}

void request_embolden(struct formatter *f)
{
    if (!is_typesetter(f))
        return;
    int position = read_target(f, &f->fonts.special_bold_for);
    if (position == FONT_NO_POSITION)
        return;
    reader_has_argument(f);
    f->fonts.positions[position].embolden = expression_read_count(f).value;
    typeface_fonts_changed(f);
}

void request_force_size(struct formatter *f)
{
    struct typeface *typeface = &f->typeface;
    int position = read_target(f, &typeface->special_forced_for);
    if (position == FONT_NO_POSITION)
        return;
    reader_classify(f);
    struct forced_size *forced = &typeface->forced[position];
    int reduction = forced->reduction;
    *forced = (struct forced_size){0};
    if (reader_has_argument(f)) {
        forced->kind = reader_accept(f, '+')   ? FORCE_LARGER
                       : reader_accept(f, '-') ? FORCE_SMALLER
                                               : FORCE_EXACT;
        forced->points = (int8_t)expression_read_count(f).value;
    } else if (position == f->fonts.special) {
        typeface->special_forced_for = FONT_NO_POSITION;
    }
    if (position == f->env->type.font)
        typeface_set_points(f, f->env->type.points + reduction);
    else if (position == f->fonts.special)
        typeface_restyle(f);
}

void request_constant_spacing(struct formatter *f)
{
    if (!is_typesetter(f))
        return;
    int position = typeface_find_font(f, reader_name_argument(f));
    if (position == FONT_NO_POSITION)
        return;
    struct font_position *font = &f->fonts.positions[position];
    reader_has_argument(f);
    font->constant_width = expression_read_count(f).value;
    reader_has_argument(f);
    /* V7 quirk: without a third argument the last one given stays in force. */
    struct number points = expression_read_count(f);
    if (points.given)
        font->constant_points = f->device->sizes[device_size_for(f->device, points.value)].points;
    typeface_fonts_changed(f);
}

void request_space_size(struct formatter *f)
{
    if (!is_typesetter(f))
        return;
    reader_has_argument(f);
    int size = expression_read_count(f).value;
    if (size == 0)
        return;
    struct environment *env = f->env;
    if (env->space_size != (size & SPACE_SIZE_MASK)) {
        f->fonts.space_width = env->space_size = size & SPACE_SIZE_MASK;
        typeface_fonts_changed(f);
    }
    env->space_width = measure(f, CODE_SPACE | env->style);
}

void request_underline_font(struct formatter *f)
{
    roff_name name = reader_name_argument(f);
    int position = name == 'S' ? FONT_NO_POSITION : typeface_find_font(f, name);
    bool refused = position == FONT_NO_POSITION || (position == 0 && !is_typesetter(f));
    f->fonts.underline = refused ? ITALIC_POSITION : position;
    word_run_forget(f);
}
