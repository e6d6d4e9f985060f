#include "cli/viewer/tektronix.h"

#include "base/limits.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_COLUMNS = 16, MOST_STRETCH = 4 };

static const char digits[] = "0123456789";

struct program {
    const char *name;
    const char *help;
    const char *device;
    enum input_form form;

    /* Takes what follows the hyphen. */
    bool (*take_option)(struct options *options, struct viewer_setup *setup, const char *option);
};

static bool read_count(const char *text, size_t least, size_t most, size_t *count)
{
    *count = strtoul(text, NULL, 10);
    return !text[strspn(text, digits)] && *count >= least && *count <= most;
}

static bool set_page_length(struct options *options, const char *number, const char *unit)
{
    struct buffer length = {0};
    buffer_printf(&length, "%s%s", number, unit);
    bool set = recipe_set(&options->recipe, "page-length", buffer_string(&length));
    buffer_free(&length);
    return set;
}

/* '-l w' multiplies every width by l/w. As in V7, a number that is 0 or left out counts as 1. */
static bool set_aspect(struct viewer_setup *setup, const char *text)
{
    if (strspn(text, digits) == 0 || text[strspn(text, "0123456789. /")])
        return false;
    char *rest;
    double multiplier = strtod(text, &rest);
    double divisor = strtod(rest + strspn(rest, " /"), NULL);
    double ratio = (multiplier > 0 ? multiplier : 1) / (divisor > 0 ? divisor : 1);
    setup->widening = fmax(1.0 / MOST_STRETCH, fmin(ratio, MOST_STRETCH)) - 1;
    return true;
}

static bool take_tc_option(struct options *options, struct viewer_setup *setup, const char *option)
{
    if (*option == 's')
        return read_count(option + 1, 0, LIMIT_PAGES, &setup->first_page);
    if (*option == 'p') {
        char *unit;
        double number = strtod(option + 1, &unit);
        return number > 0 && strlen(unit) <= 1 && strchr("upicP", *unit) &&
               set_page_length(options, option + 1, *unit ? "" : "P");
    }
    return set_aspect(setup, option);
}

static bool take_tk_option(struct options *options, struct viewer_setup *setup, const char *option)
{
    size_t lines;
    if (*option == 'p')
        return read_count(option + 1, 1, SIZE_MAX, &lines) &&
               set_page_length(options, option + 1, "v");
    return read_count(option, 1, MOST_COLUMNS, &setup->columns);
}

#define FOLLOW_HELP "  -t      do not wait at any page: go to each as it arrives\n"

static const struct program programs[] = {
    {"tc",
     "usage: tc [-t] [-sN] [-pL] ['-l w'] [file]\n"
     "Shows C/A/T code in a window. Press ? there for the keys.\n\n" FOLLOW_HELP
     "  -sN     skip the first N pages\n"
     "  -pL     pages are L picas long; or end L with p, i, c or u\n"
     "  '-l w'  show pages l/w times as wide, from 1/4 to 4; for example '-3 2'\n",
     "cat", FORM_GUESS, take_tc_option},
    {"tk",
     "usage: tk [-t] [-N] [-pL] [file]\n"
     "Shows nroff's output, or any text, in a window. Press ? there for the keys.\n\n" FOLLOW_HELP
     "  -N      lay N pages side by side, up to 16\n"
     "  -pL     pages are L lines long\n",
     "", FORM_STREAM, take_tk_option},
};

static const struct program *find_program(const char *path)
{
    const char *slash = strrchr(path, '/');
    for (size_t i = 0; i < COUNT_OF(programs); i++)
        if (strcmp(slash ? slash + 1 : path, programs[i].name) == 0)
            return &programs[i];
    return NULL;
}

const char *tektronix_program(const char *path)
{
    const struct program *program = find_program(path);
    return program ? program->name : NULL;
}

static enum options_result take_word(const struct program *program, struct options *options,
                                     struct viewer_setup *setup, const char *word)
{
    if (strcmp(word, "--help") == 0) {
        fputs(program->help, stdout);
        return OPTIONS_ANSWERED;
    }
    if (strcmp(word, "--version") == 0) {
        printf("%s (" PACKAGE_NAME ") " PACKAGE_VERSION "\n", program->name);
        return OPTIONS_ANSWERED;
    }
    if (strcmp(word, "-t") == 0) {
        setup->follow = true;
    } else if (!program->take_option(options, setup, word + 1)) {
        diag_error(setup->diag, NOWHERE, "bad option %s; try %s --help", word, program->name);
        return OPTIONS_WRONG;
    }
    return OPTIONS_READY;
}

enum options_result tektronix_parse(struct options *options, struct viewer_setup *setup, int argc,
                                    char **argv)
{
    const struct program *program = find_program(argv[0]);
    enum options_result result = options_parse(options, COMMAND_VIEW, 1, argv, setup->diag);
    options->form = program->form;
    recipe_set(&options->recipe, "device", program->device);

    int at = 1;
    while (result == OPTIONS_READY && at < argc && argv[at][0] == '-' && argv[at][1]) {
        const char *word = argv[at++];
        if (strcmp(word, "--") == 0)
            break;
        result = take_word(program, options, setup, word);
    }
    if (result == OPTIONS_READY && argc - at > 1) {
        diag_error(setup->diag, NOWHERE, "give one file at most, after the options");
        return OPTIONS_WRONG;
    }
    if (at < argc)
        options->files[options->file_count++] = argv[at];
    return result;
}
