#include "cat/machine.h"

#include "base/memory.h"
#include "cat/machine_state.h"
#include "fonts/font.h"

#include <string.h>

enum {
    PAGE_WIDTH = CAT_UNITS_PER_INCH * 17 / 2,
    PAGE_LENGTH = CAT_UNITS_PER_INCH * 11,
    LEADER = (CAT_NO_LEAD - CAT_LONGEST_LEAD) * CAT_LEAD_STEP,
    LAST_UPPER_FLASH = 0x2D,
    POWER_ON_POINTS = 10, /* a guess, and tc's: the hardware defines none */
    STRIP_HOLDERS = 4,    /* two rails by two magazines */
};

/* The byte after CAT_EXTENSION. */
enum extension { LONG_LEAD = 1, LONG_ESCAPE, NEW_PAGE };
enum { LONG_LEAD_STEPS = 64, LONG_ESCAPE_UNITS = 128 };

/* Fonts */

static void mount(struct cat *cat, int index, const char *name)
{
    struct cat_strip *strip = &cat->strips[index];
    if (cat->setup.fonts[index][0])
        name = cat->setup.fonts[index];
    *strip = (struct cat_strip){.layout = LAYOUT_STANDARD};
    memcpy(strip->name, name, strnlen(name, 2));
    const struct font *font = font_builtin(strip->name);
    strip->font = font ? (uint8_t)(font - font_table) : 0;
    if (strcmp(strip->name, "S") == 0)
        strip->layout = LAYOUT_SPECIAL;
}

/* On eight fonts both tilts of a holder get the same strip, which suits a four-font stream. */
static void mount_holder(struct cat *cat, int holder, const char *name)
{
    if (cat->setup.model == CAT_MODEL_EIGHT_FONT) {
        mount(cat, 2 * holder, name);
        mount(cat, 2 * holder + 1, name);
    } else {
        mount(cat, holder, name);
    }
}

static void become_eight_font(struct cat *cat)
{
    cat->setup.model = CAT_MODEL_EIGHT_FONT;
    for (int holder = STRIP_HOLDERS - 1; holder >= 0; holder--) {
        struct cat_strip strip = cat->strips[holder];
        mount_holder(cat, holder, strip.name);
    }
}

int cat_font_position(const struct cat *cat)
{
    int position = 1 + cat->upper_rail + 2 * cat->upper_magazine;
    return cat->setup.model == CAT_MODEL_EIGHT_FONT ? 2 * position - cat->tilt_up : position;
}

/* Motion */

static void place_carriage(struct cat *cat, int from_switch)
{
    cat->totals.carriage_travel += from_switch > cat->from_switch ? from_switch - cat->from_switch
                                                                  : cat->from_switch - from_switch;
    cat->from_switch = from_switch;
    cat->machine.carriage.x = from_switch - (cat->lens.doubled ? CAT_DOUBLER_OFFSET : 0);
}

static void place_paper(struct cat *cat, int64_t distance)
{
    cat->distance = distance;
    machine_find_page(&cat->machine, cat->first_page, distance);
}

static void escape(struct cat *cat, int units, struct step *step)
{
    step->action = CAT_ESCAPES;
    cat->motion = units;
    cat->halted = false;
    int target = cat->from_switch + (cat->machine.moving_left ? -units : units);
    if (target < 0) {
        step->fault = "the carriage runs into the left limit switch";
        target = 0;
    } else if (target > CAT_RIGHT_LIMIT) {
        step->fault = "the carriage runs into the right limit switch";
        target = CAT_RIGHT_LIMIT;
    } else if (target < CAT_LEFT_MARGIN && cat->has_margin && cat->machine.moving_left) {
        step->fault = "the carriage comes within 16 units of the left limit switch";
    }
    /* After a stop V7 troff may omit this escape, and then takes the switch as its margin. */
    if (cat->from_switch == 0)
        cat->has_margin = target == CAT_LEFT_MARGIN;
    place_carriage(cat, target);
}

static void lead(struct cat *cat, int steps, struct step *step)
{
    step->action = CAT_LEADS;
    cat->motion = (int64_t)steps * CAT_LEAD_STEP;
    cat->halted = false;
    int64_t down = cat->lead_backward ? -cat->motion : cat->motion;
    cat->totals.fed += down;
    if (cat->totals.fed > cat->totals.longest_fed)
        cat->totals.longest_fed = cat->totals.fed;
    place_paper(cat, cat->distance + down);
}

/* Codes */

static void flash(struct cat *cat, uint8_t code, struct step *step)
{
    step->action = CAT_FLASHES;
    cat->halted = false;
    if (cat->upper_half && code > LAST_UPPER_FLASH) {
        step->fault = "flash beyond the end of the upper half";
        return;
    }
    cat->totals.flashes++;
    int position = cat_font_position(cat);
    int glyph = glyph_at(cat->strips[position - 1].layout, cat->upper_half, code);
    if (glyph == GLYPH_NONE)
        return;
    step->marked = true;
    step->mark = (struct mark){.at = cat->machine.carriage,
                               .offset = step->offset,
                               .glyph = (uint8_t)glyph,
                               .font = cat->strips[position - 1].font,
                               .position = (uint8_t)position,
                               .points = cat->lens.points};
    if (step->mark.at.page >= cat->used_pages)
        cat->used_pages = step->mark.at.page + 1;
}

/* The blank paper since the last flash is trailer, and the lead to come is leader. */
static void initialise(struct cat *cat)
{
    cat->upper_rail = cat->upper_magazine = cat->upper_half = cat->tilt_up = false;
    cat->machine.moving_left = cat->lead_backward = cat->halted = false;
    place_carriage(cat, 0);
    cat->first_page = cat->used_pages;
    place_paper(cat, -LEADER);
    cat->phase = CAT_INITIALISED;
}

static void stop(struct cat *cat, enum cat_phase before)
{
    cat->totals.stops++;
    cat->halted = true;
    if (before == CAT_INITIALISED) {
        place_paper(cat, 0);
        cat->phase = CAT_STOPPED;
    }
}

static void change_lens(struct cat *cat, uint8_t code, struct step *step)
{
    step->action = CAT_CHANGES_LENS;
    cat->totals.lens_changes += code != cat->lens.code;
    for (size_t i = 0; i < CAT_SIZE_COUNT; i++) {
        if (cat_sizes[i].code == code)
            cat->lens = cat_sizes[i];
    }
    place_carriage(cat, cat->from_switch);
}

static void tilt(struct cat *cat, bool up, struct step *step)
{
    if (cat->setup.model == CAT_MODEL_FOUR_FONT)
        step->fault = "tilt code on the four-font machine";
    else if (cat->setup.model == CAT_MODEL_UNKNOWN)
        become_eight_font(cat);
    cat->tilt_up = up;
}

static void control(struct cat *cat, uint8_t code, enum cat_phase before, struct step *step)
{
    step->action = CAT_SETS;
    switch (code) {
    case CAT_INITIALISE:
        initialise(cat);
        break;
    case CAT_STOP:
        stop(cat, before);
        break;
    case CAT_LOWER_RAIL:
    case CAT_UPPER_RAIL:
        cat->upper_rail = code == CAT_UPPER_RAIL;
        break;
    case CAT_UPPER_MAGAZINE:
    case CAT_LOWER_MAGAZINE:
        cat->upper_magazine = code == CAT_UPPER_MAGAZINE;
        break;
    case CAT_LOWER_HALF:
    case CAT_UPPER_HALF:
        cat->upper_half = code == CAT_UPPER_HALF;
        break;
    case CAT_ESCAPE_FORWARD:
    case CAT_ESCAPE_BACKWARD:
        cat->machine.moving_left = code == CAT_ESCAPE_BACKWARD;
        break;
    case CAT_LEAD_FORWARD:
    case CAT_LEAD_BACKWARD:
        cat->lead_backward = code == CAT_LEAD_BACKWARD;
        break;
    case CAT_TILT_UP:
    case CAT_TILT_DOWN:
        tilt(cat, code == CAT_TILT_UP, step);
        break;
    default:
        step->action = CAT_BALKS;
        step->fault = "illegal code";
    }
}

static void eject(struct cat *cat, struct step *step)
{
    step->action = CAT_EJECTS;
    int32_t page = cat->machine.carriage.page;
    bool untouched = cat->distance <= 0 && page >= cat->used_pages;
    cat->first_page = untouched ? page : page + 1;
    place_paper(cat, 0);
    place_carriage(cat, 0);
}

/* The length of the codeword that starts the bytes, as far as they show it. */
static size_t codeword_length(const struct cat *cat, const uint8_t *bytes, size_t length)
{
    if (bytes[0] == CAT_LABEL && cat->phase == CAT_STOPPED)
        return 1 + CAT_LABEL_BYTES;
    if (bytes[0] != CAT_EXTENSION)
        return 1;
    if (length == 1 || bytes[1] == LONG_LEAD || bytes[1] == LONG_ESCAPE)
        return 3;
    return bytes[1] == NEW_PAGE ? 2 : 1;
}

static void run_long_codeword(struct cat *cat, const uint8_t *bytes, struct step *step)
{
    if (bytes[0] == CAT_LABEL) {
        step->action = CAT_READS_LABEL;
        for (int holder = 0; holder < STRIP_HOLDERS; holder++)
            mount_holder(cat, holder, (const char *)&bytes[1 + 2 * holder]);
        return;
    }
    if (bytes[1] == LONG_LEAD)
        lead(cat, bytes[2] * LONG_LEAD_STEPS, step);
    else if (bytes[1] == LONG_ESCAPE)
        escape(cat, bytes[2] * LONG_ESCAPE_UNITS, step);
    else
        eject(cat, step);
    step->extension = true;
}

static size_t run(struct machine *machine, const uint8_t *bytes, size_t length, struct step *step)
{
    struct cat *cat = (struct cat *)machine;
    size_t used = codeword_length(cat, bytes, length);
    if (used > length)
        return 0;
    uint8_t code = bytes[0];
    cat->after_zero = code == CAT_IGNORED;
    if (code == CAT_IGNORED) {
        step->action = CAT_DOES_NOTHING;
        return used;
    }

    enum cat_phase before = cat->phase;
    cat->phase = CAT_RUNNING;
    if (used > 1)
        run_long_codeword(cat, bytes, step);
    else if (code <= CAT_LAST_FLASH)
        flash(cat, code, step);
    else if (code >= CAT_LONGEST_ESCAPE && code != CAT_NO_ESCAPE)
        escape(cat, CAT_NO_ESCAPE - code, step);
    else if (code >= CAT_LONGEST_LEAD && code <= CAT_NO_LEAD)
        lead(cat, CAT_NO_LEAD - code, step);
    else if (code >= CAT_FIRST_SIZE && code <= CAT_LAST_SIZE)
        change_lens(cat, code, step);
    else
        control(cat, code, before, step);
    cat->after_lead = step->action == CAT_LEADS || code == CAT_LEAD_FORWARD;
    return used;
}

/* troff ends with a stop or, under -f, with a lead and the zero that ends a block. */
static bool at_rest(const struct machine *machine)
{
    const struct cat *cat = (const struct cat *)machine;
    return cat->halted || (cat->after_lead && cat->after_zero);
}

static void mount_on_cue(struct machine *machine, int position, const char *font)
{
    mount_holder((struct cat *)machine, position - 1, font);
}

static const struct machine_type cat_type = {
    sizeof(struct cat), run, cat_describe, cat_read_state, cat_read_totals, at_rest, mount_on_cue,
};

static void power_on(struct cat *cat, const struct cat_setup *setup)
{
    static const char *const usual_fonts[STRIP_HOLDERS] = {"R", "I", "B", "S"};
    *cat = (struct cat){.setup = *setup, .lens.points = POWER_ON_POINTS, .halted = true};
    cat->machine = (struct machine){
        .type = &cat_type,
        .name = "C/A/T phototypesetter",
        .paper = {.units_per_inch = CAT_UNITS_PER_INCH,
                  .width = PAGE_WIDTH,
                  .length = setup->page_length > 0 ? setup->page_length : PAGE_LENGTH},
    };
    for (int holder = 0; holder < STRIP_HOLDERS; holder++)
        mount_holder(cat, holder, usual_fonts[holder]);
}

struct machine *cat_machine_new(const struct cat_setup *setup)
{
    struct cat *cat = memory_new(1, sizeof *cat);
    power_on(cat, setup);
    return &cat->machine;
}

enum cat_model cat_model_of(const uint8_t *bytes, size_t length)
{
    struct cat cat;
    power_on(&cat, &(struct cat_setup){0});
    struct step step;
    size_t at = 0;
    while (at < length && machine_step(&cat.machine, bytes + at, length - at, &step))
        at += step.length;
    return cat.setup.model;
}
