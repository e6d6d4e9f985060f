/* Three-part titles. */
#include "formatter/numerals.h"
#include "formatter/requests.h"
#include "formatter/shortcuts/runs.h"
#include "formatter/state.h"

enum { LEFT_PART, CENTRE_PART, RIGHT_PART, PART_COUNT };

/* The text between the delimiters, on the scratch stack. */
struct title {
    size_t bounds[PART_COUNT + 1];
};

static struct title read_title(struct formatter *f)
{
    struct title title = {{f->scratch.count}};
    reader_has_argument(f);
    token opening = reader_next(f);
    int delimiter = token_code(opening);
    if (token_is_motion(opening)) {
        reader_put_back(f, opening);
        delimiter = '\'';
    }
    for (int part = LEFT_PART; part < PART_COUNT; part++) {
        for (token t = reader_next_before(f, delimiter); t; t = reader_next_before(f, delimiter)) {
            tokens_add(f, &f->scratch, t);
            run_text(f, &f->scratch, 0, delimiter);
        }
        title.bounds[part + 1] = f->scratch.count;
    }
    /* Any more is dropped, but its escapes take effect. */
    reader_skip_past(f, CODE_NEWLINE);
    return title;
}

enum treatment { MEASURE, OUTPUT };

static int treat(struct formatter *f, token t, enum treatment treatment)
{
    if (treatment == MEASURE)
        return measure(f, t);
    output_put(f, t);
    return 0;
}

static int16_t treat_part(struct formatter *f, const struct title *title, int part,
                          enum treatment treatment)
{
    int64_t width = 0;
    for (size_t i = title->bounds[part]; i < title->bounds[part + 1]; i++) {
        token t = f->scratch.items[i];
        if (token_code(t) != f->page.number_character) {
            width += treat(f, t, treatment);
            continue;
        }
        const struct number_register *page = &f->registers.slots[REGISTER_PAGE];
        struct numeral room;
        for (const char *at = numeral(&room, page->value, page->format); *at; at++)
            width += treat(f, token_recoded(t, *at), treatment);
    }
    return wrap16(width);
}

void request_title(struct formatter *f)
{
    f->output.current->no_space = false;
    struct title title = read_title(f);
    int left = treat_part(f, &title, LEFT_PART, MEASURE);
    int centre = treat_part(f, &title, CENTRE_PART, MEASURE);
    int right = treat_part(f, &title, RIGHT_PART, MEASURE);
    int length = f->env->title_length.now;
    int first_gap = round_to_step(wrap16(length - centre) / 2 - left, f->device->horizontal_step);

    output_begin_line(f);
    treat_part(f, &title, LEFT_PART, OUTPUT);
    if (centre || right)
        output_move(f, first_gap);
    treat_part(f, &title, CENTRE_PART, OUTPUT);
    if (right) {
        output_move(f, length - left - first_gap - centre - right);
        treat_part(f, &title, RIGHT_PART, OUTPUT);
    }
    f->scratch.count = title.bounds[LEFT_PART];
    page_advance(f, f->env->spacing.now);
    page_note_high_water(f);
}

void request_page_character(struct formatter *f)
{
    f->page.number_character = reader_character_argument(f, CODE_NOTHING);
}
