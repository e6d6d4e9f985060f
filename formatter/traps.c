#include "formatter/traps.h"

#include "formatter/calls.h"
#include "formatter/requests.h"
#include "formatter/state.h"

/* The nearest trap below a position, or NULL, and the distance to it or to the foot of the page. */
static const struct trap *next_trap(struct formatter *f, int from, int16_t *distance)
{
    const struct trap *nearest = NULL;
    *distance = wrap16(f->page.length - from);
    f->idle_work += (size_t)f->traps.count;
    for (int i = f->traps.count; i-- > 0;) {
        const struct trap *trap = &f->traps.list[i];
        int16_t gap = wrap16(trap->position + (trap->position < 0 ? f->page.length : 0) - from);
        if (trap->macro && gap > 0 && gap <= *distance) {
            nearest = trap;
            *distance = gap;
        }
    }
    return nearest;
}

int16_t traps_distance(struct formatter *f)
{
    const struct diversion *diversion = f->output.current;
    int16_t distance = 0;
    if (!output_is_diverted(&f->output)) {
        next_trap(f, *predefined(f, REGISTER_NL), &distance);
        return distance;
    }
    distance = wrap16(diversion->trap_position - diversion->position);
    return wrap16(diversion->trap && distance > 0 ? distance : INT16_MAX);
}

/* As planted: one that only works out to that position does not count. */
static struct trap *planted_at(struct formatter *f, int position)
{
    for (int i = 0; i < f->traps.count; i++) {
        if (f->traps.list[i].macro && f->traps.list[i].position == position)
            return &f->traps.list[i];
    }
    return NULL;
}

/* The first place with that macro in it; with 0, the first free place. */
static struct trap *place_of(struct formatter *f, roff_name macro)
{
    for (int i = 0; i < f->traps.count; i++) {
        if (f->traps.list[i].macro == macro)
            return &f->traps.list[i];
    }
    return NULL;
}

void traps_spring_on_page(struct formatter *f, int from, int distance)
{
    f->page.trap_sprung = false;
    int16_t gap = 0;
    bool at_top = *predefined(f, REGISTER_NL) == 0;
    const struct trap *trap = at_top ? planted_at(f, 0) : next_trap(f, from, &gap);
    if (trap && (at_top || gap <= distance))
        f->page.trap_sprung = call_trap(f, trap->macro);
}

void traps_spring_in_diversion(struct formatter *f)
{
    struct diversion *diversion = f->output.current;
    if (diversion->trap_position && !diversion->trap_sprung &&
        diversion->position >= diversion->trap_position && call_trap(f, diversion->trap))
        f->page.trap_sprung = diversion->trap_sprung = true;
}

void traps_count_input_line(struct formatter *f)
{
    struct environment *env = f->env;
    if (env->lines_before_trap == 0)
        return;
    env->lines_before_trap = wrap16(env->lines_before_trap - 1);
    if (env->lines_before_trap == 0)
        call_trap(f, env->input_trap);
}

static struct number read_position(struct formatter *f)
{
    reader_has_argument(f);
    return expression_read_length(f, AXIS_VERTICAL, NULL);
}

void request_when(struct formatter *f)
{
    struct number position = read_position(f);
    if (!position.given)
        return;
    roff_name macro = reader_name_argument(f);
    struct trap *trap = planted_at(f, position.value);
    if (!trap)
        trap = place_of(f, 0);
    if (!trap && f->traps.count == LIMIT_TRAPS)
        report_limit(f, "traps", LIMIT_TRAPS);
    if (!trap)
        trap = &f->traps.list[f->traps.count++];
    *trap = (struct trap){position.value, macro};
}

void request_change_trap(struct formatter *f)
{
    roff_name macro = reader_name_argument(f);
    struct trap *trap = macro ? place_of(f, macro) : NULL;
    if (!trap)
        return;
    struct number position = read_position(f);
    *trap = (struct trap){position.value, position.given ? macro : 0};
}

void request_diversion_trap(struct formatter *f)
{
    struct diversion *diversion = f->output.current;
    diversion->trap = 0;
    diversion->trap_sprung = false;
    struct number position = read_position(f);
    diversion->trap_position = position.value;
    if (position.given)
        diversion->trap = reader_name_argument(f);
}

void request_input_trap(struct formatter *f)
{
    reader_has_argument(f);
    struct number lines = expression_read_count(f);
    f->env->input_trap = reader_has_argument(f) && lines.given ? reader_name_argument(f) : 0;
    f->env->lines_before_trap = wrap16(f->env->input_trap ? lines.value : 0);
}
