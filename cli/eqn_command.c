#include "cli/eqn_command.h"

#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { STATUS_FAULTY_INPUT = 1, STATUS_TROUBLE = 2 };

#define OPTIONS_HELP                                                             \
    "  -dXY             take text between X and Y as an equation too\n"          \
    "  -sN              set equations in N points (10)\n"                        \
    "  -pN              make subscripts and superscripts N points smaller (3)\n" \
    "  -fF              set letters in font F\n"                                 \
    "  -e               leave each display in string 10 without printing it\n"   \
    "  --encoding NAME  " ENCODING_NAMES "\n"                                    \
    "  --help           print this help\n"                                       \
    "  --version        print the version\n"

struct command {
    struct diag diag;
    struct eqn_options options;
    enum encoding encoding;
    enum { ACTION_TRANSLATE, ACTION_HELP, ACTION_VERSION } action;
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
        diag_error(&command->diag, NOWHERE, "%s: expected a number of points, as in %.2s9", option,
                   option);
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
        diag_error(&command->diag, NOWHERE, "%s: expected a font name, as in -fR", option);
        return false;
    case 'e':
        options->withhold = true;
        return true;
    default:
        /* To V7 any other letter meant a trace that printed nothing, so old makefiles have them. */
        diag_warning(&command->diag, NOWHERE, "unknown option %s ignored", option);
        return true;
    }
}

static bool read_encoding(struct command *command, const char *name)
{
    if (name && encoding_from_name(name, &command->encoding))
        return true;
    if (name)
        diag_error(&command->diag, NOWHERE, "unknown encoding %s; use " ENCODING_NAMES, name);
    else
        diag_error(&command->diag, NOWHERE, "--encoding needs a name: " ENCODING_NAMES);
    return false;
}

/* Moves *at on to the option's value, if that is a word of its own. */
static bool read_option(struct command *command, char ***at)
{
    static const char encoding_equals[] = "--encoding=";
    const char *option = **at;
    if (option[1] != '-')
        return read_short_option(command, option);
    if (strcmp(option, "--encoding") == 0)
        return read_encoding(command, *++*at);
    if (strncmp(option, encoding_equals, sizeof encoding_equals - 1) == 0)
        return read_encoding(command, option + sizeof encoding_equals - 1);
    if (strcmp(option, "--help") == 0) {
        command->action = ACTION_HELP;
    } else if (strcmp(option, "--version") == 0) {
        command->action = ACTION_VERSION;
    } else {
        diag_error(&command->diag, NOWHERE, "unknown option %s; try --help", option);
        return false;
    }
    return true;
}

/* The file names are gathered at the front of the same array. */
static bool read_arguments(struct command *command, char **arguments)
{
    bool options_ended = false;
    command->files = arguments;
    for (char **at = arguments; *at && command->action == ACTION_TRANSLATE; at++) {
        if (options_ended || (*at)[0] != '-' || (*at)[1] == '\0')
            command->files[command->file_count++] = *at;
        else if (strcmp(*at, "--") == 0)
            options_ended = true;
        else if (!read_option(command, &at))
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
        struct source *source = source_open(path, command->encoding, &command->diag);
        if (source)
            return source;
        diag_error(&command->diag, (struct location){path, 0}, "cannot open: %s", strerror(errno));
    }
    return NULL;
}

int eqn_command(enum eqn_device device, int argc, char **argv)
{
    const char *program = device == EQN_TERMINAL ? "oneqn" : "oeqn";
    struct command command = {.diag = {.program = program, .stream = stderr},
                              .options = eqn_default_options(device)};
    if (!read_arguments(&command, argv + (argc > 0)))
        return STATUS_TROUBLE;

    if (command.action == ACTION_HELP)
        printf("Usage: %s [OPTION]... [FILE]...\n"
               "Copy the files, or standard input, turning equations into input for %s.\n"
               "\n" OPTIONS_HELP,
               program, device == EQN_TERMINAL ? "onroff" : "otroff");
    else if (command.action == ACTION_VERSION)
        printf("%s (" PACKAGE_NAME ") " PACKAGE_VERSION "\n", program);
    else
        eqn_translate(&command.options, (struct eqn_files){open_next, &command}, stdout,
                      &command.diag);

    if (fflush(stdout) != 0 || ferror(stdout)) {
        diag_error(&command.diag, NOWHERE, "cannot write: %s", strerror(errno));
        return STATUS_TROUBLE;
    }
    return command.diag.errors > 0 ? STATUS_FAULTY_INPUT : 0;
}
