#include "base/machine.h"

#include "base/limits.h"
#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Far off any page, yet small enough that no sum of coordinates overflows. */
enum { FARTHEST_ABOVE = -(1 << 24) };

struct machine *machine_copy(const struct machine *machine)
{
    return memcpy(memory_new(1, machine->type->size), machine, machine->type->size);
}

static int page_length(const struct machine *machine)
{
    return machine->cutting.length ? machine->cutting.length : machine->paper.length;
}

static void change_page_length(struct machine *machine, const struct cue *cue)
{
    struct cutting *cutting = &machine->cutting;
    int old_length = page_length(machine);
    if (cue->page > cutting->page && old_length > cutting->longest_before)
        cutting->longest_before = old_length;
    cutting->top += (int64_t)(cue->page - cutting->page) * old_length;
    cutting->page = cue->page;
    cutting->length = cue->length;
    machine->paper.length =
        cue->length > cutting->longest_before ? cue->length : cutting->longest_before;
}

static void obey_cues(struct machine *machine)
{
    const struct cue_list *cues = machine->cues;
    for (; machine->cues_obeyed < cues->count; machine->cues_obeyed++) {
        const struct cue *cue = &cues->items[machine->cues_obeyed];
        if (cue->offset > machine->offset)
            break;
        if (cue->kind == CUE_PAGE_LENGTH)
            change_page_length(machine, cue);
        else if (machine->type->mount)
            machine->type->mount(machine, cue->position, cue->font);
    }
}

bool machine_step(struct machine *machine, const uint8_t *bytes, size_t length, struct step *step)
{
    if (machine->cues)
        obey_cues(machine);
    step->offset = machine->offset;
    step->fault = NULL;
    step->extension = step->marked = false;
    size_t used = machine->type->run(machine, bytes, length, step);
    step->length = (uint8_t)used;
    for (size_t i = 0; i < used; i++)
        step->bytes[i] = bytes[i];
    machine->offset += (uint32_t)used;
    return used > 0;
}

void machine_describe(const struct machine *machine, const struct step *step, struct buffer *text)
{
    machine->type->describe(machine, step, text);
}

void machine_read_state(const struct machine *machine, struct panel *panel)
{
    panel->count = 0;
    machine->type->read_state(machine, panel);
}

void machine_read_totals(const struct machine *machine, struct panel *panel)
{
    panel->count = 0;
    machine->type->read_totals(machine, panel);
}

bool machine_at_rest(const struct machine *machine)
{
    return machine->type->at_rest(machine);
}

void panel_add(struct panel *panel, const char *name, const char *format, ...)
{
    if (panel->count == MACHINE_GAUGES)
        return;
    struct gauge *gauge = &panel->gauges[panel->count++];
    gauge->name = name;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(gauge->value, sizeof gauge->value, format, arguments);
    va_end(arguments);
}

void panel_add_inches(struct panel *panel, const char *name, const struct machine *machine,
                      int64_t units)
{
    panel_add(panel, name, "%.1f inches", (double)units / machine->paper.units_per_inch);
}

void machine_find_page(struct machine *machine, int32_t first_page, int64_t distance)
{
    /* Cues count pages from the start of the stream, and so concern only its first job. */
    if (first_page == 0) {
        first_page = machine->cutting.page;
        distance -= machine->cutting.top;
    }
    int length = page_length(machine);
    int64_t pages = distance > 0 ? (distance - 1) / length : 0;
    int64_t y = distance - pages * length;
    pages += first_page;
    machine->carriage.page = pages < LIMIT_PAGES ? (int32_t)pages : LIMIT_PAGES;
    machine->carriage.y = y > FARTHEST_ABOVE ? (int32_t)y : FARTHEST_ABOVE;
}
