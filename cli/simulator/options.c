#include "cli/simulator/options.h"

#include "base/limits.h"
#include "base/memory.h"
#include "cli/simulator/help.h"
#include "cli/simulator/page_list.h"
#include "cli/simulator/setup.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_THREADS = 256 };

enum option_id {
    OPTION_RECIPE, /* any that recipe_set knows by the same name */
    OPTION_DPI,
    OPTION_PAGES,
    OPTION_STREAM,
    OPTION_SOURCE,
    OPTION_OUTPUT,
    OPTION_FORMAT,
    OPTION_THREADS,
    OPTION_CODES,
    OPTION_IMAGE,
    OPTION_TAP,
    OPTION_TOLERANCE,
    OPTION_REPLAY,
};

/* Sets of commands. */
enum {
    RENDER = 1 << COMMAND_RENDER,
    VIEW = 1 << COMMAND_VIEW,
    DUMP = 1 << COMMAND_DUMP,
    DIFF = 1 << COMMAND_DIFF,
    CHECK = 1 << COMMAND_CHECK,
    EVERY = (1 << COMMAND_COUNT) - 1,
};

static const struct option {
    const char *name;
    char letter;
    bool has_value;
    enum option_id id;
    unsigned commands;
} known_options[] = {
    {"device", 'T', true, OPTION_RECIPE, EVERY},
    {"fonts", 0, true, OPTION_RECIPE, EVERY},
    {"page-length", 0, true, OPTION_RECIPE, EVERY},
    {"page-width", 0, true, OPTION_RECIPE, EVERY},
    {"margin", 0, true, OPTION_RECIPE, EVERY},
    {"stream", 0, false, OPTION_STREAM, EVERY},
    {"source", 0, false, OPTION_SOURCE, EVERY},
    {"pages", 0, true, OPTION_PAGES, EVERY & ~CHECK},
    {"dpi", 0, true, OPTION_DPI, RENDER | VIEW | DIFF},
    {"faces", 0, true, OPTION_RECIPE, RENDER | DIFF},
    {"output", 'o', true, OPTION_OUTPUT, RENDER},
    {"format", 0, true, OPTION_FORMAT, RENDER},
    {"threads", 0, true, OPTION_THREADS, RENDER},
    {"codes", 0, false, OPTION_CODES, DUMP},
    {"image", 0, true, OPTION_IMAGE, DIFF},
    {"tap", 0, false, OPTION_TAP, DIFF},
    {"tolerance", 0, true, OPTION_TOLERANCE, DIFF},
    {"replay", 0, false, OPTION_REPLAY, VIEW},
};

const char *command_name(enum command command)
{
    static const char *const names[COMMAND_COUNT] = {"render", "view", "dump",
                                                     "text",   "diff", "check"};
    return names[command];
}

static bool read_number(const struct option *option, const char *value, int least, int most,
                        int *number, struct diag *diag)
{
    char *end = NULL;
    long read = strtol(value, &end, 10);
    if (*end || read < least || read > most) {
        diag_error(diag, NOWHERE, "--%s: '%s' is not a whole number within the limits, %d to %d",
                   option->name, value, least, most);
        return false;
    }
    *number = (int)read;
    return true;
}

static bool apply(struct options *options, const struct option *option, const char *value,
                  struct diag *diag)
{
    switch (option->id) {
    case OPTION_RECIPE:
        if (recipe_set(&options->recipe, option->name, value))
            break;
        diag_error(diag, NOWHERE, "--%s: the value is too long", option->name);
        return false;
    case OPTION_DPI:
        return read_number(option, value, 1, LIMIT_DPI, &options->recipe.dpi, diag);
    case OPTION_THREADS:
        return read_number(option, value, 1, MOST_THREADS, &options->threads, diag);
    case OPTION_TOLERANCE:
        return read_number(option, value, 0, 100, &options->tolerance, diag);
    case OPTION_PAGES:
        options->pages = value;
        return page_list_check(value, diag);
    case OPTION_STREAM:
    case OPTION_SOURCE:
        options->form = option->id == OPTION_STREAM ? FORM_STREAM : FORM_SOURCE;
        break;
    case OPTION_OUTPUT:
        options->output = value;
        break;
    case OPTION_FORMAT:
        options->format = value;
        break;
    case OPTION_IMAGE:
        options->image = value;
        break;
    case OPTION_CODES:
        options->codes = true;
        break;
    case OPTION_TAP:
        options->tap = true;
        break;
    case OPTION_REPLAY:
        options->replay = true;
        break;
    }
    return true;
}

/* Sets *attached to a value given in the same word, as in -T37 or --dpi=600. */
static const struct option *find_option(const char *word, enum command command,
                                        const char **attached)
{
    for (size_t i = 0; i < COUNT_OF(known_options); i++) {
        const struct option *option = &known_options[i];
        size_t length = strlen(option->name);
        if (!(option->commands & 1U << command))
            continue;
        if (word[1] == option->letter) {
            *attached = word[2] ? word + 2 : NULL;
            return option;
        }
        if (word[1] != '-' || strncmp(word + 2, option->name, length) != 0)
            continue;
        const char *rest = word + 2 + length;
        if (!*rest || (*rest == '=' && option->has_value)) {
            *attached = *rest ? rest + 1 : NULL;
            return option;
        }
    }
    return NULL;
}

/* Returns how many words it used, or -1 after a message. */
static int take_option(struct options *options, enum command command, char **words,
                       struct diag *diag)
{
    const char *attached = NULL;
    const struct option *option = find_option(words[0], command, &attached);
    if (!option) {
        int used = pipeline_take_option(&options->pipeline, words, diag);
        if (used == 0)
            diag_error(diag, NOWHERE, "unknown option %s; try galley %s --help", words[0],
                       command_name(command));
        return used ? used : -1;
    }
    bool takes_next = option->has_value && !attached;
    const char *value = takes_next ? words[1] : attached;
    if (option->has_value && (!value || !*value)) {
        diag_error(diag, NOWHERE, "%s needs a value; try galley %s --help", words[0],
                   command_name(command));
        return -1;
    }
    return apply(options, option, value ? value : "", diag) ? 1 + takes_next : -1;
}

/* Finds a wrong device, font or length before any input is waited for. */
static bool check_recipe(const struct recipe *recipe, struct diag *diag)
{
    struct machine *machine = setup_machine(recipe, diag);
    bool sound = machine;
    free(machine);
    return sound;
}

static bool is_same_file(const char *input, const struct stat *output)
{
    struct stat status;
    int failed = strcmp(input, "-") == 0 ? fstat(STDIN_FILENO, &status) : stat(input, &status);
    return !failed && status.st_dev == output->st_dev && status.st_ino == output->st_ino;
}

/* One slip in the order of the words must not cost a document or a golden image. */
static bool spares_input(const struct options *options, struct diag *diag)
{
    const char *name = options->output ? options->output : options->image;
    struct stat output;
    if (!name || strcmp(name, "-") == 0 || stat(name, &output) != 0 || !S_ISREG(output.st_mode))
        return true;
    bool clashes = options->file_count == 0 && is_same_file("-", &output);
    for (size_t i = 0; i < options->file_count; i++)
        clashes |= is_same_file(options->files[i], &output);
    if (clashes)
        diag_error(diag, (struct location){name, 0}, "will not write over an input file");
    return !clashes;
}

enum options_result options_parse(struct options *options, enum command command, int argc,
                                  char **argv, struct diag *diag)
{
    *options = (struct options){.pipeline.argv0 = argv[0], .tolerance = -1};
    options->files = memory_new((size_t)argc, sizeof *options->files);
    bool only_files = false;
    for (int at = 1, used = 1; at < argc; at += used) {
        const char *word = argv[at];
        used = 1;
        if (only_files || word[0] != '-' || !word[1]) {
            options->files[options->file_count++] = argv[at];
        } else if (strcmp(word, "--") == 0) {
            only_files = true;
        } else if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
            help_print_command(stdout, command);
            return OPTIONS_ANSWERED;
        } else if (strcmp(word, "--version") == 0) {
            help_print_version(stdout);
            return OPTIONS_ANSWERED;
        } else {
            used = take_option(options, command, argv + at, diag);
        }
        if (used < 0)
            return OPTIONS_WRONG;
    }
    bool sound = check_recipe(&options->recipe, diag) && spares_input(options, diag);
    return sound ? OPTIONS_READY : OPTIONS_WRONG;
}

void options_free(struct options *options)
{
    pipeline_options_free(&options->pipeline);
    free(options->files);
    options->files = NULL;
}
