#include "formatter/environment.h"

#include "base/memory.h"
#include "formatter/requests.h"
#include "formatter/state.h"

#include <stdlib.h>

enum { DEFAULT_POINTS = 10, DEFAULT_SPACE_SIZE = 12, LINES_PER_INCH = 6 };

static struct setting settled(int value)
{
    return (struct setting){wrap16(value), wrap16(value)};
}

static struct environment *new_environment(const struct formatter *f)
{
    int inch = f->device->units_per_inch;
    int size = device_size_for(f->device, DEFAULT_POINTS);
    /* Not measured, since the document may have changed the fonts by now. */
    int space_width =
        is_typesetter(f) ? font_scale(DEFAULT_SPACE_SIZE, DEFAULT_POINTS) : f->device->fixed_em;
    struct environment *env = memory_new(1, sizeof *env);
    *env = (struct environment){
        .type = {.points = DEFAULT_POINTS, .points_before = DEFAULT_POINTS, .size = size},
        .style = token_style(0, size),
        .space_width = space_width,
        .space_size = DEFAULT_SPACE_SIZE,
        .spacing = settled(inch / LINES_PER_INCH),
        .line_count = settled(1),
        .line_length = settled(inch * 13 / 2),
        .title_length = settled(inch * 13 / 2),
        .temporary_indent = NO_TEMPORARY_INDENT,
        .fill_requests = 1,
        .adjusting = true,
        .hyphenation = 1,
        .control = '.',
        .no_break_control = '\'',
        .hyphen_mark = CODE_HYPHEN_MARK,
        .leader_fill = '.',
        .numbering = {.multiple = 1, .separation = 1},
        .margin = {.distance = space_width * (is_typesetter(f) ? 3 : 2)},
    };
    tabs_set_defaults(f, &env->tabs);
    return env;
}

static void switch_to(struct formatter *f, int number)
{
    struct environments *environments = &f->environments;
    if (!environments->all[number])
        environments->all[number] = new_environment(f);
    const struct environment *old = f->env;
    environments->current = number;
    f->env = environments->all[number];
    if (!old || old->space_size != f->env->space_size || old->hyphen_mark != f->env->hyphen_mark) {
        f->fonts.space_width = f->env->space_size;
        typeface_fonts_changed(f);
        reader_classify(f);
    }
}

void environments_init(struct formatter *f)
{
    switch_to(f, 0);
}

void environments_free(struct formatter *f)
{
    for (int i = 0; i < LIMIT_ENVIRONMENTS; i++) {
        struct environment *env = f->environments.all[i];
        if (!env)
            continue;
        free(env->tabs.items);
        free(env->word.breaks.items);
        tokens_free(f, &env->word.tokens);
        tokens_free(f, &env->line.tokens);
        free(env);
    }
}

void request_environment(struct formatter *f)
{
    struct environments *environments = &f->environments;
    struct number number = reader_has_argument(f) ? expression_read_count(f) : (struct number){0};
    if (!number.given) {
        if (environments->depth > 0)
            switch_to(f, environments->history[--environments->depth]);
        return;
    }
    reader_skip_line(f);
    if (number.value < 0)
        report_fatal(f, "there is no environment %d", number.value);
    if (number.value >= LIMIT_ENVIRONMENTS)
        report_limit(f, "environments", LIMIT_ENVIRONMENTS);
    if (environments->depth == LIMIT_ENVIRONMENT_DEPTH)
        report_limit(f, "nesting of .ev", LIMIT_ENVIRONMENT_DEPTH);
    environments->history[environments->depth++] = (uint8_t)environments->current;
    switch_to(f, number.value);
}

void request_control_character(struct formatter *f)
{
    f->env->control = reader_character_argument(f, '.');
}

void request_no_break_character(struct formatter *f)
{
    f->env->no_break_control = reader_character_argument(f, '\'');
}
