#include "cli/filters/eqn_command.h"

#include "cli/filters/filter.h"

#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define HELP(program, formatter)                                                             \
    "Usage: " program " [OPTION]... [FILE]...\n"                                             \
    "Copy the files, or standard input, turning equations into input for " formatter ".\n\n" \
    "  -dXY             take text between X and Y as an equation too\n"                      \
    "  -sN              set equations in N points (10)\n"                                    \
    "  -pN              make subscripts and superscripts N points smaller (3)\n"             \
    "  -fF              set letters in font F\n"                                             \
    "  -e               leave each display in string 10 without printing it\n"               \
    "  --encoding NAME  " ENCODING_NAMES "\n"                                                \
    "  --help           print this help\n"                                                   \
    "  --version        print the version\n"

struct command {
    struct filter filter;
    struct eqn_options options;
    char **files;
    size_t file_count, files_opened;
};

static bool read_points(struct command *command, const char *option, int *points)
{
    const char *digits = option + 2;
    char *end = NULL;
    long value = strtol(digits, &end, 10);
    /* As in V7, anything may follow the number, such as the p of -s12p. */
    if (end == digits || value < INT16_MIN || value > INT16_MAX) {
        diag_error(&command->filter.diag, NOWHERE, "%s: expected a number of points, as in %.2s9",
                   option, option);
        return false;
    }
    *points = (int)value;
    return true;
}

static bool read_short_option(struct command *command, const char *option)
{
    struct eqn_options *options = &command->options;
    switch (option[1]) {
    case 'd':
        options->delimiters = eqn_delimiters_from(option + 2);
        return true;
    case 's':
        return read_points(command, option, &options->size);
    case 'p':
        return read_points(command, option, &options->script_step);
    case 'f':
        options->font = option[2];
        if (option[2] > ' ' && option[2] <= '~')
            return true;
        diag_error(&command->filter.diag, NOWHERE, "%s: expected a font name, as in -fR", option);
        return false;
    case 'e':
        options->withhold = true;
        return true;
    default:
        /* To V7 any other letter meant a trace that printed nothing, so old makefiles have them. */
        diag_warning(&command->filter.diag, NOWHERE, "unknown option %s ignored", option);
        return true;
    }
}

/* The file names are gathered at the front of the same array. */
static bool read_arguments(struct command *command, char **arguments)
{
    bool options_ended = false;
    command->files = arguments;
    for (char **at = arguments; *at && !command->filter.question; at++) {
        if (options_ended || (*at)[0] != '-' || (*at)[1] == '\0')
            command->files[command->file_count++] = *at;
        else if (strcmp(*at, "--") == 0)
            options_ended = true;
        else if ((*at)[1] == '-' ? !filter_read_long_option(&command->filter, &at)
                                 : !read_short_option(command, *at))
            return false;
    }
    return true;
}

/* A file that cannot be opened is reported and passed over. */
static struct source *open_next(void *context)
{
    struct command *command = context;
    bool named = command->file_count > 0;
    while (command->files_opened < (named ? command->file_count : 1)) {
        const char *path = named ? command->files[command->files_opened] : "-";
        command->files_opened++;
        struct source *source = source_open(path, command->filter.encoding, &command->filter.diag);
        if (source)
            return source;
        diag_error(&command->filter.diag, (struct location){path, 0}, "cannot open: %s",
                   strerror(errno));
    }
    return NULL;
}

int eqn_command(enum eqn_device device, int argc, char **argv)
{
    bool terminal = device == EQN_TERMINAL;
    struct command command = {.filter = filter_new(terminal ? "oneqn" : "oeqn"),
                              .options = eqn_default_options(device)};
    if (!read_arguments(&command, argv + (argc > 0)))
        return STATUS_TROUBLE;
    if (!filter_answer(&command.filter,
                       terminal ? HELP("oneqn", "onroff") : HELP("oeqn", "otroff")))
        eqn_translate(&command.options, (struct eqn_files){open_next, &command}, stdout,
                      &command.filter.diag);
    return filter_finish(&command.filter);
}
