#include "formatter/tabs.h"

#include "base/memory.h"
#include "formatter/requests.h"
#include "formatter/state.h"

#include <stdlib.h>
#include <string.h>

enum {
    TYPESETTER_STOPS = 15, /* half an inch apart */
    TERMINAL_STOPS = 16,
    TERMINAL_STOP_EMS = 8,
    STOP_RANGE = 16384, /* V7 keeps a stop's alignment in the two bits above this */
};

/* Stops after the end of the list keep their old values: see request_tabs. */
static struct tab_stop *stop_at(struct tab_stops *stops, size_t index)
{
    size_t known = stops->capacity;
    if (index + 1 >= known) {
        stops->items = memory_grow(stops->items, &stops->capacity, index + 2, sizeof *stops->items);
        memset(stops->items + known, 0, (stops->capacity - known) * sizeof *stops->items);
    }
    return &stops->items[index];
}

void tabs_set_defaults(const struct formatter *f, struct tab_stops *stops)
{
    int count = is_typesetter(f) ? TYPESETTER_STOPS : TERMINAL_STOPS;
    int pitch =
        is_typesetter(f) ? f->device->units_per_inch / 2 : TERMINAL_STOP_EMS * f->device->fixed_em;
    for (int i = 0; i < count; i++)
        stop_at(stops, (size_t)i)->position = (i + 1) * pitch;
}

/* Queues as many fill characters as fit, and returns the length left over. */
static int queue_fill(struct formatter *f, token fill, int length)
{
    int width = measure_noting_shape(f, fill);
    bool fills = width > 0 && length > 0;
    input_repeat(f, fill, fills ? length / width : 0);
    return fills ? length % width : length;
}

static token left_tab(struct formatter *f, token fill, int length)
{
    length = queue_fill(f, fill, length);
    if (length == 0)
        return input_next(f);
    /* V7 quirk: the next bit of an overlong tab is the motion's sign. */
    return token_motion(CODE_ACROSS, length & MOTION_RANGE ? -length : length);
}

/* The text is read to measure it, and then read again. V7 quirk: the fill waits where a rule keeps
 * its character, so a \l in the text replaces it, and a text that ends inside a string has none. */
static token aligned_tab(struct formatter *f, token fill, int length, enum tab_alignment alignment)
{
    size_t start = f->scratch.count;
    int16_t width = 0;
    f->input.frame->fill = fill;
    for (;;) {
        token t = reader_next(f);
        tokens_add(f, &f->scratch, t);
        int code = token_code(t);
        if (code == CODE_TAB || code == CODE_LEADER || code == CODE_NEWLINE)
            break;
        width = wrap16(width + measure_noting_shape(f, t));
    }
    length = queue_fill(f, f->input.frame->fill,
                        wrap16(length - (alignment == TAB_RIGHT ? width : width / 2)));
    input_generate(f, STORE_FIELD, start);
    f->reader.line_ended = false;
    return expression_motion(f, length - length % f->device->horizontal_step);
}

/* Turns each CODE_NOTHING in the field into a share of the room. The last get what is left over. */
static void share_padding(struct formatter *f, size_t start, int room, int pads)
{
    int step = f->device->horizontal_step;
    int direction = room / pads < 0 ? -1 : 1;
    int share = abs(room / pads) / step * step;
    int left_over = abs(room - direction * share * pads);
    for (size_t i = f->scratch.count; i-- > start;) {
        if (f->scratch.items[i] != CODE_NOTHING)
            continue;
        /* V7 quirk: a remainder that is no multiple of the step widens every pad. */
        int extra = left_over ? step : 0;
        left_over -= extra;
        f->scratch.items[i] = expression_motion(f, direction * (share + extra));
    }
}

static void field(struct formatter *f, int length)
{
    size_t start = f->scratch.count;
    int16_t width = 0;
    int pads = 0;
    token t = reader_next(f);
    for (;; t = reader_next(f)) {
        int code = token_code(t);
        if (code == f->reader.field_padding) {
            pads++;
            t = CODE_NOTHING;
        } else if (code == f->reader.field_delimiter || code == CODE_NEWLINE) {
            break;
        } else {
            width = wrap16(width + measure_noting_shape(f, t));
        }
        tokens_add(f, &f->scratch, t);
    }
    if (pads == 0)
        tokens_add(f, &f->scratch, CODE_NOTHING);
    share_padding(f, start, wrap16(length - width), pads ? pads : 1);
    if (token_code(t) == CODE_NEWLINE) {
        tokens_add(f, &f->scratch, CODE_NEWLINE);
        f->reader.line_ended = false;
    }
    input_generate(f, STORE_FIELD, start);
}

token tabs_interpret(struct formatter *f, int code)
{
    const struct environment *env = f->env;
    bool is_field = code == f->reader.field_delimiter;
    int position = *predefined(f, REGISTER_HP);
    const struct tab_stop *stop = env->tabs.items;
    while (stop->position && wrap16(stop->position - position) <= 0)
        stop++;
    charge_work(f, (size_t)(stop - env->tabs.items));
    if (!stop->position) {
        if (is_field)
            report_warning(f, "a field starts beyond the last tab stop");
        return 0;
    }

    int length = wrap16(stop->position - position);
    token fill = (token)(code == CODE_TAB ? env->tab_fill : env->leader_fill) | env->style;
    if (!is_field && stop->alignment == TAB_LEFT)
        return left_tab(f, fill, length);
    token motion = 0;
    f->reader.in_field = true;
    if (is_field)
        field(f, length);
    else
        motion = aligned_tab(f, fill, length, stop->alignment);
    f->reader.in_field = false;
    return motion;
}

/* The list changes as it is read, which a tab among the arguments can see. */
void request_tabs(struct formatter *f)
{
    struct tab_stops *stops = &f->env->tabs;
    *stop_at(stops, 0) = (struct tab_stop){0};
    size_t count = 0;
    /* V7 quirk: +N is added to the alignment bits too, so it fails after a right-hand stop. */
    int16_t previous = 0;
    for (; reader_has_argument(f); count++) {
        struct number number = expression_read_length(f, AXIS_HORIZONTAL, &previous);
        struct tab_stop stop = {.position = at_least(number.value, 0) % STOP_RANGE};
        int suffix = number.given ? token_code(f->reader.held) : 0;
        stop.alignment = suffix == 'C' ? TAB_CENTRE : suffix == 'R' ? TAB_RIGHT : TAB_LEFT;
        f->reader.held = 0;
        previous = wrap16(stop.position + (int)stop.alignment * STOP_RANGE);
        *stop_at(stops, count) = stop;
    }
    *stop_at(stops, count) = (struct tab_stop){0};
}

void request_tab_character(struct formatter *f)
{
    f->env->tab_fill = reader_character_argument(f, 0);
}

void request_leader_character(struct formatter *f)
{
    f->env->leader_fill = reader_character_argument(f, 0);
}

void request_field_characters(struct formatter *f)
{
    struct reader *reader = &f->reader;
    reader->field_delimiter = CODE_NOTHING;
    reader->field_padding = CODE_SPACE;
    reader_classify(f);
    int delimiter = reader_character_argument(f, CODE_NOTHING);
    if (delimiter == CODE_NOTHING)
        return;
    reader->field_delimiter = delimiter;
    reader_classify(f);
    int padding = reader_character_argument(f, delimiter);
    if (padding != delimiter)
        reader->field_padding = padding;
}
