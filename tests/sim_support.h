/* What the simulator's tests share. */
#ifndef GALLEY_TESTS_SIM_SUPPORT_H
#define GALLEY_TESTS_SIM_SUPPORT_H

#include "base/machine.h"
#include "base/memory.h"
#include "fonts/glyph.h"
#include "sim/compare.h"
#include "sim/metrics.h"
#include "tests/tap.h"

#include <stdlib.h>
#include <string.h>

/* From 0 to bound - 1, the same on every system. */
static inline int roll(uint64_t *seed, int bound)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((*seed >> 33) % (uint64_t)bound);
}

static inline void add_mark(struct mark_list *marks, struct mark mark)
{
    marks->items = memory_grow(marks->items, &marks->capacity, marks->count + 1, sizeof mark);
    marks->items[marks->count++] = mark;
}

/* Appends the marks, and returns how many faults there were. */
static inline int run_stream(struct machine *machine, const struct buffer *stream,
                             struct mark_list *marks)
{
    const uint8_t *bytes = (const uint8_t *)stream->bytes;
    struct step step;
    int faults = 0;
    for (size_t at = 0; at < stream->length; at += step.length) {
        if (!machine_step(machine, bytes + at, stream->length - at, &step))
            return faults + 1;
        faults += step.fault != NULL;
        if (step.marked)
            add_mark(marks, step.mark);
    }
    return faults;
}

/* Whether a whole, legal stream leaves just that ink. Frees the machine and the marks. */
static inline bool prints_exactly(struct machine *machine, const struct buffer *stream,
                                  struct mark_list *wanted)
{
    struct mark_list got = {0};
    bool same = run_stream(machine, stream, &got) == 0 && machine_at_rest(machine) &&
                got.count == wanted->count;
    compare_normalise(&got);
    compare_normalise(wanted);
    same = same && compare_same(&got, wanted);
    free(got.items);
    free(wanted->items);
    free(machine);
    return same;
}

/* Runs bytes written in hexadecimal. Each mark is told as "name page:x,y font position points",
 * and each fault as "!offset". Frees the machine. */
static inline void expect_marks(struct tap *tap, const char *name, struct machine *machine,
                                const char *hexadecimal, const char *wanted)
{
    uint8_t bytes[256];
    size_t length = 0;
    for (char *end = NULL; *hexadecimal; hexadecimal = end)
        bytes[length++] = (uint8_t)strtol(hexadecimal, &end, 16);
    struct buffer got = {0};
    struct step step;
    for (size_t at = 0; at < length && machine_step(machine, bytes + at, length - at, &step);
         at += step.length) {
        const struct mark *mark = &step.mark;
        if (step.fault)
            buffer_printf(&got, "; !%zu", at);
        if (step.marked) {
            buffer_printf(&got, "; %s %d:%d,%d %s %d %d", glyph_table[mark->glyph].input,
                          mark->at.page + 1, mark->at.x, mark->at.y,
                          is_typewriter(mark->font) ? "tty" : mark_font_name(mark), mark->position,
                          mark->points);
        }
    }
    const char *told = got.length ? buffer_string(&got) + 2 : "";
    if (!tap_ok(tap, strcmp(told, wanted) == 0, "%s", name))
        printf("#    got: %s\n# wanted: %s\n", told, wanted);
    buffer_free(&got);
    free(machine);
}

#endif
