#include "cli/simulator/preamble.h"

#include "base/decode.h"
#include "cat/codes.h"
#include "cli/simulator/setup.h"
#include "fonts/font.h"
#include "teletype/table.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_BYTES = 1 << 14, POSITIONS = 4, LONGEST_PAGE_INCHES = 75 };

struct preamble {
    int units_per_inch, vertical_step;
    bool in_definition;
    const char *fonts[POSITIONS];
    bool mounts;
    long page_length;
};

static void mount(struct preamble *preamble, const char *position, const char *name)
{
    const struct font *font = name ? font_builtin(name) : NULL;
    if (font && position[0] >= '1' && position[0] < '1' + POSITIONS && !position[1]) {
        preamble->fonts[position[0] - '1'] = font->name;
        preamble->mounts = true;
    }
}

/* A very short page is a trick to do away with pages, and is no size for paper. */
static void set_page_length(struct preamble *preamble, const char *text)
{
    if (*text == '+' || *text == '-')
        return;
    int per_inch = preamble->units_per_inch;
    char *suffix = NULL;
    double length = strtod(text, &suffix);
    length *= setup_units_in(*suffix ? suffix : "v", per_inch);
    if (length >= per_inch && length <= LONGEST_PAGE_INCHES * per_inch)
        preamble->page_length =
            lround(floor(length) / preamble->vertical_step) * preamble->vertical_step;
}

/* False at the first line of text. */
static bool read_line(struct preamble *preamble, char *line)
{
    if (*line != '.' && *line != '\'')
        return preamble->in_definition;
    line[strcspn(line, "\\")] = '\0';
    char *rest = NULL;
    const char *name = strtok_r(line + 1, " \t", &rest);
    const char *argument = name ? strtok_r(NULL, " \t", &rest) : NULL;
    if (!name)
        return true;
    if (preamble->in_definition)
        preamble->in_definition = strcmp(name, ".") != 0;
    else if (strcmp(name, "de") == 0 || strcmp(name, "am") == 0 || strcmp(name, "ig") == 0)
        preamble->in_definition = true;
    else if (argument && strcmp(name, "fp") == 0)
        mount(preamble, argument, strtok_r(NULL, " \t", &rest));
    else if (argument && strcmp(name, "pl") == 0)
        set_page_length(preamble, argument);
    return true;
}

void preamble_read(struct recipe *recipe, const uint8_t *bytes, size_t length)
{
    const struct tty_table *terminal = tty_table_builtin(recipe->device);
    struct preamble preamble = {.units_per_inch =
                                    terminal ? TTY_UNITS_PER_INCH : CAT_UNITS_PER_INCH,
                                .vertical_step = terminal ? terminal->vertical_step : CAT_LEAD_STEP,
                                .fonts = {"R", "I", "B", "S"}};
    struct decoder decoder = {.encoding = ENCODING_GUESS};
    struct buffer text = {0};
    decode(&decoder, bytes, length < MOST_BYTES ? length : MOST_BYTES, true, &text);
    buffer_add_byte(&text, '\0');
    char *rest = NULL;
    char *line = strtok_r(text.bytes, "\n", &rest);
    while (line && read_line(&preamble, line))
        line = strtok_r(NULL, "\n", &rest);
    buffer_free(&text);

    const char *const *fonts = preamble.fonts;
    if (preamble.mounts && !*recipe->fonts && strcmp(recipe->device, "cat8") != 0)
        snprintf(recipe->fonts, RECIPE_WORD, "%s,%s,%s,%s", fonts[0], fonts[1], fonts[2], fonts[3]);
    if (preamble.page_length && !*recipe->page_length)
        snprintf(recipe->page_length, RECIPE_WORD, "%ldu", preamble.page_length);
}
