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

bool machine_step(struct machine *machine, const uint8_t *bytes, size_t length, struct step *step)
{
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
    int64_t pages = distance > 0 ? (distance - 1) / machine->paper.length : 0;
    int64_t y = distance - pages * machine->paper.length;
    pages += first_page;
    machine->carriage.page = pages < LIMIT_PAGES ? (int32_t)pages : LIMIT_PAGES;
    machine->carriage.y = y > FARTHEST_ABOVE ? (int32_t)y : FARTHEST_ABOVE;
}
