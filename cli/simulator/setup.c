#include "cli/simulator/setup.h"

#include "base/limits.h"
#include "cat/codes.h"
#include "cat/machine.h"
#include "fonts/font.h"
#include "teletype/terminal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FOUR_FONTS = 4 };

bool setup_is_typesetter(const char *device)
{
    return strcmp(device, "cat") == 0 || strcmp(device, "cat4") == 0 || strcmp(device, "cat8") == 0;
}

/* The device units in one of a length's, such as "i" or "p"; 0 if that is no unit. */
static double units_in(const char *suffix, int units_per_inch)
{
    static const struct {
        const char *name;
        double per_inch;
    } units[] = {{"i", 1},  {"in", 1},  {"c", 2.54}, {"cm", 2.54}, {"mm", 25.4},
                 {"p", 72}, {"pt", 72}, {"P", 6},    {"v", 6}};
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (strcmp(units[i].name, suffix) == 0)
            return units_per_inch / units[i].per_inch;
    }
    return !*suffix || strcmp(suffix, "u") == 0;
}

/* Leaves *length alone if there is no text. */
static bool read_length(const char *option, const char *text, int units_per_inch, int least,
                        int *length, struct diag *diag)
{
    if (!*text)
        return true;
    char *suffix = NULL;
    double number = strtod(text, &suffix);
    double unit = units_in(suffix, units_per_inch);
    /* A bare 11 or 66 was surely not meant as device units. */
    bool unit_forgotten = !*suffix && number > 0 && number < units_per_inch;
    if (suffix == text || unit == 0 || unit_forgotten) {
        diag_error(diag, NOWHERE, "%s: '%s' is not a length such as 11i, 29.7c, 792p, 66v or 4752u",
                   option, text);
        return false;
    }
    if (!(number * unit >= least && number * unit <= LIMIT_PAGE_INCHES * units_per_inch)) {
        diag_error(diag, NOWHERE, "%s: %s is outside the limits, %du to %di", option, text, least,
                   LIMIT_PAGE_INCHES);
        return false;
    }
    *length = (int)lround(number * unit);
    return true;
}

static void report_unknown_font(const char *name, int length, struct diag *diag)
{
    struct buffer known = {0};
    for (size_t i = 0; i < font_count; i++)
        buffer_printf(&known, " %s", font_table[i].name);
    diag_error(diag, NOWHERE, "--fonts: unknown font '%.*s'; the fonts are%s", length, name,
               buffer_string(&known));
    buffer_free(&known);
}

static bool read_fonts(const char *list, struct cat_setup *setup, struct diag *diag)
{
    int room = setup->model == CAT_MODEL_FOUR_FONT ? FOUR_FONTS : CAT_FONT_POSITIONS;
    for (int position = 0; *list; position++) {
        if (position == room) {
            diag_error(diag, NOWHERE, "--fonts: the machine holds only %d fonts", room);
            return false;
        }
        size_t length = strcspn(list, ",");
        memcpy(setup->fonts[position], list, length <= 2 ? length : 0);
        if (length > 0 && !font_builtin(setup->fonts[position])) {
            report_unknown_font(list, (int)length, diag);
            return false;
        }
        if (position >= FOUR_FONTS)
            setup->model = CAT_MODEL_EIGHT_FONT;
        list += length + (list[length] == ',');
    }
    return true;
}

static struct machine *set_up_typesetter(const struct recipe *recipe, struct diag *diag)
{
    struct cat_setup setup = {0};
    if (strcmp(recipe->device, "cat4") == 0)
        setup.model = CAT_MODEL_FOUR_FONT;
    else if (strcmp(recipe->device, "cat8") == 0)
        setup.model = CAT_MODEL_EIGHT_FONT;
    if (!read_fonts(recipe->fonts, &setup, diag) ||
        !read_length("--page-length", recipe->page_length, CAT_UNITS_PER_INCH, 1,
                     &setup.page_length, diag))
        return NULL;
    return cat_machine_new(&setup);
}

static struct machine *set_up_terminal(const struct recipe *recipe, struct diag *diag)
{
    const struct tty_table *table = tty_table_builtin(recipe->device);
    if (!table) {
        struct buffer known = {0};
        for (size_t i = 0; i < tty_table_count; i++)
            buffer_printf(&known, " %s", tty_tables[i].name);
        diag_error(diag, NOWHERE, "-T: unknown device '%s'; the devices are cat cat4 cat8%s",
                   recipe->device, buffer_string(&known));
        buffer_free(&known);
        return NULL;
    }
    int length = 0;
    if (!read_length("--page-length", recipe->page_length, TTY_UNITS_PER_INCH, 1, &length, diag))
        return NULL;
    return terminal_new(table, length);
}

struct machine *setup_machine(const struct recipe *recipe, struct diag *diag)
{
    bool typeset = !*recipe->device || setup_is_typesetter(recipe->device);
    struct machine *machine =
        typeset ? set_up_typesetter(recipe, diag) : set_up_terminal(recipe, diag);
    if (!machine)
        return NULL;
    struct paper *paper = &machine->paper;
    int per_inch = paper->units_per_inch;
    if (read_length("--page-width", recipe->page_width, per_inch, 1, &paper->width, diag) &&
        read_length("--margin", recipe->margin, per_inch, 0, &paper->left_edge, diag))
        return machine;
    free(machine);
    return NULL;
}
