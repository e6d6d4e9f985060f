#include "formatter/page.h"

#include "formatter/cues.h"
#include "formatter/requests.h"
#include "formatter/state.h"

enum { DEFAULT_INCHES = 11 };

static int16_t default_length(const struct formatter *f)
{
    return wrap16((int64_t)DEFAULT_INCHES * f->device->units_per_inch);
}

void page_init(struct formatter *f)
{
    f->page.length = default_length(f);
    f->page.offset.now = wrap16(f->device->page_offset);
    f->page.number_character = '%';
    f->page.number_is_set = true;
    f->page.next_number = 1;
}

static int16_t *position_of(struct formatter *f)
{
    return output_is_diverted(&f->output) ? &f->output.current->position
                                          : predefined(f, REGISTER_NL);
}

int16_t page_position(struct formatter *f)
{
    return *position_of(f);
}

void page_turn(struct formatter *f)
{
    struct page *page = &f->page;
    *predefined(f, REGISTER_NL) = f->output.current->high_water = 0;
    page->ejecting = false;
    page->eject_depth = f->input.frame->depth;
    ending_check_page(f);
    if (++page->count > LIMIT_PAGES)
        report_limit(f, "pages", LIMIT_PAGES);

    int16_t *number = predefined(f, REGISTER_PAGE);
    int16_t finished = *number;
    *number = wrap16(page->number_is_set ? page->next_number : finished + 1);
    page->number_is_set = false;
    page_list_turn(f, finished, *number);
    traps_spring_on_page(f, 0, 0);
}

bool page_begin_first(struct formatter *f)
{
    bool due = !output_is_diverted(&f->output) && *predefined(f, REGISTER_NL) == BEFORE_FIRST_PAGE;
    if (due)
        page_turn(f);
    return due;
}

void page_advance(struct formatter *f, int spacing)
{
    struct page *page = &f->page;
    int distance = output_end_line(f, page->diverted_spacing ? page->diverted_spacing : spacing);
    page->diverted_spacing = 0;
    int16_t *position = position_of(f);
    int from = *position;
    *position = wrap16(from + distance);
    if (output_is_diverted(&f->output))
        traps_spring_in_diversion(f);
    else if (*position >= page->length)
        page_turn(f);
    else
        traps_spring_on_page(f, from, distance);
}

void page_note_high_water(struct formatter *f)
{
    if (page_position(f) > f->output.current->high_water)
        f->output.current->high_water = page_position(f);
}

/* A trap sprung by the break takes the place of the space. */
static bool break_allows_space(struct formatter *f)
{
    line_break(f);
    return !f->output.current->no_space && !f->page.trap_sprung;
}

static void space_within_page(struct formatter *f, int distance)
{
    if (distance == 0)
        return;
    int room = traps_distance(f);
    if (distance > room)
        distance = room;
    if (wrap16(page_position(f) + distance) < 0)
        distance = -page_position(f);
    page_advance(f, distance);
}

void page_space(struct formatter *f, int distance)
{
    if (break_allows_space(f))
        space_within_page(f, distance);
}

void page_eject(struct formatter *f, int depth)
{
    if (output_is_diverted(&f->output))
        return;
    f->page.ejecting = true;
    f->page.eject_depth = depth;
    if (f->page.trap_sprung)
        return;
    do
        page_advance(f, traps_distance(f));
    while (*predefined(f, REGISTER_NL) != 0 && !f->page.trap_sprung);
}

bool page_resume_eject(struct formatter *f)
{
    int depth = f->input.frame->depth;
    if (!f->page.ejecting || !input_at_end_of_text(f) || depth - 1 > f->page.eject_depth)
        return false;
    f->reader.keep_line = true;
    f->page.trap_sprung = false;
    page_eject(f, depth);
    return true;
}

static int16_t read_distance(struct formatter *f, int fallback)
{
    reader_has_argument(f);
    struct number distance = expression_read_length(f, AXIS_VERTICAL, NULL);
    return wrap16(distance.given ? distance.value : fallback);
}

void request_space(struct formatter *f)
{
    if (break_allows_space(f))
        space_within_page(f, read_distance(f, f->env->spacing.now));
}

void request_need(struct formatter *f)
{
    int needed = read_distance(f, f->env->spacing.now);
    int room = traps_distance(f);
    if (needed > room) {
        f->output.current->no_space = false;
        page_advance(f, room);
    }
}

void request_output_saved(struct formatter *f)
{
    if (f->page.saved_space <= traps_distance(f)) {
        page_advance(f, f->page.saved_space);
        f->page.saved_space = 0;
    }
}

void request_save_space(struct formatter *f)
{
    int distance = read_distance(f, 1); /* V7 quirk: one unit, not one line */
    if (distance < 0)
        return;
    f->page.saved_space = wrap16(f->page.saved_space + distance);
    request_output_saved(f);
}

void request_no_space(struct formatter *f)
{
    f->output.current->no_space = true;
}

void request_restore_spacing(struct formatter *f)
{
    f->output.current->no_space = false;
}

void request_mark(struct formatter *f)
{
    if (!reader_has_argument(f)) {
        f->output.current->mark = page_position(f);
        return;
    }
    roff_name name = reader_name_argument(f);
    if (name)
        registers_assign(f, name, page_position(f));
}

void request_return(struct formatter *f)
{
    reader_has_argument(f);
    struct number place = expression_read_length(f, AXIS_VERTICAL, position_of(f));
    int target = place.given ? place.value : f->output.current->mark;
    if (target < 0 || target >= page_position(f))
        return;
    f->filling.no_break = true;
    page_space(f, target - page_position(f));
}

static void set_next_number(struct formatter *f, struct number number)
{
    if (number.given) {
        f->page.next_number = at_least(number.value, 0);
        f->page.number_is_set = true;
    }
}

void request_page_number(struct formatter *f)
{
    reader_has_argument(f);
    set_next_number(f, expression_read_relative_count(f, predefined(f, REGISTER_PAGE)));
}

void request_begin_page(struct formatter *f)
{
    if (output_is_diverted(&f->output))
        return;
    int depth = f->input.frame->depth;
    reader_has_argument(f);
    struct number number = expression_read_length(f, AXIS_NONE, predefined(f, REGISTER_PAGE));
    line_break(f);
    set_next_number(f, number);
    if (number.given || !f->output.current->no_space)
        page_eject(f, depth);
}

void request_page_length(struct formatter *f)
{
    reader_has_argument(f);
    int16_t length = expression_read_length(f, AXIS_VERTICAL, &f->page.length).value;
    f->page.length = wrap16(length ? length : default_length(f));
    cues_page_length(f);
    if (*predefined(f, REGISTER_NL) > f->page.length)
        *predefined(f, REGISTER_NL) = f->page.length;
}
