/* The machine in words: disassembly, state and totals. */
#include "cat/machine_state.h"

#include <inttypes.h>

static const char *const control_names[CAT_FIRST_SIZE] = {
    [CAT_INITIALISE] = "initialise",
    [CAT_LOWER_RAIL] = "lower rail",
    [CAT_UPPER_RAIL] = "upper rail",
    [CAT_UPPER_MAGAZINE] = "upper magazine",
    [CAT_LOWER_MAGAZINE] = "lower magazine",
    [CAT_LOWER_HALF] = "lower half",
    [CAT_UPPER_HALF] = "upper half",
    [CAT_ESCAPE_FORWARD] = "escape forward",
    [CAT_ESCAPE_BACKWARD] = "escape backward",
    [CAT_STOP] = "stop",
    [CAT_LEAD_FORWARD] = "lead forward",
    [CAT_LEAD_BACKWARD] = "lead backward",
    [CAT_TILT_UP] = "tilt up",
    [CAT_TILT_DOWN] = "tilt down",
};

/* A label's bytes are whatever the stream says, and must not reach a terminal raw. */
static char printable(char byte)
{
    return (char)(byte > ' ' && byte <= '~' ? byte : '?');
}

static const char *spell_font(const char name[static 2], char spelling[static 3])
{
    spelling[0] = printable(name[0]);
    spelling[1] = printable(name[1]);
    spelling[name[1] ? 2 : 1] = '\0';
    return spelling;
}

static void describe_label(const struct step *step, struct buffer *text)
{
    char spelling[3];
    buffer_add_string(text, "label");
    for (size_t at = 1; at < step->length; at += 2)
        buffer_printf(text, " %s", spell_font((const char *)step->bytes + at, spelling));
}

void cat_describe(const struct machine *machine, const struct step *step, struct buffer *text)
{
    const struct cat *cat = (const struct cat *)machine;
    switch ((enum cat_action)step->action) {
    case CAT_DOES_NOTHING:
        buffer_add_string(text, "ignored");
        break;
    case CAT_FLASHES:
        buffer_printf(text, "flash %s",
                      step->marked ? glyph_table[step->mark.glyph].input : "none");
        break;
    case CAT_SETS:
        buffer_add_string(text, control_names[step->bytes[0]]);
        break;
    case CAT_CHANGES_LENS:
        buffer_printf(text, "size %d%s", cat->lens.points, cat->lens.doubled ? " doubled" : "");
        break;
    case CAT_LEADS:
        buffer_printf(text, "lead %" PRId64 " %s", cat->motion, cat->lead_backward ? "up" : "down");
        break;
    case CAT_ESCAPES:
        buffer_printf(text, "escape %" PRId64 " %s", cat->motion,
                      machine->moving_left ? "left" : "right");
        break;
    case CAT_EJECTS:
        buffer_add_string(text, "new page");
        break;
    case CAT_READS_LABEL:
        describe_label(step, text);
        break;
    case CAT_BALKS:
        buffer_add_string(text, "illegal");
        break;
    }
}

static const char *upper_or_lower(bool upper)
{
    return upper ? "upper" : "lower";
}

void cat_read_state(const struct machine *machine, struct panel *panel)
{
    const struct cat *cat = (const struct cat *)machine;
    int position = cat_font_position(cat);
    char spelling[3];
    panel_add(panel, "carriage", "%d", cat->from_switch);
    panel_add(panel, "escape", "%s", machine->moving_left ? "backward" : "forward");
    panel_add(panel, "lead", "%s", cat->lead_backward ? "backward" : "forward");
    panel_add(panel, "rail", "%s", upper_or_lower(cat->upper_rail));
    panel_add(panel, "magazine", "%s", upper_or_lower(cat->upper_magazine));
    if (cat->setup.model == CAT_MODEL_EIGHT_FONT)
        panel_add(panel, "tilt", "%s", cat->tilt_up ? "up" : "down");
    panel_add(panel, "half", "%s", upper_or_lower(cat->upper_half));
    panel_add(panel, "font", "%d (%s)", position,
              spell_font(cat->strips[position - 1].name, spelling));
    panel_add(panel, "lens", "%d point%s", cat->lens.points, cat->lens.doubled ? ", doubled" : "");
}

void cat_read_totals(const struct machine *machine, struct panel *panel)
{
    const struct cat *cat = (const struct cat *)machine;
    panel_add_inches(panel, "paper", machine, cat->totals.longest_fed);
    panel_add(panel, "flashes", "%" PRIu32, cat->totals.flashes);
    panel_add(panel, "lens changes", "%" PRIu32, cat->totals.lens_changes);
    panel_add_inches(panel, "carriage travel", machine, cat->totals.carriage_travel);
    panel_add(panel, "stops", "%" PRIu32, cat->totals.stops);
}
