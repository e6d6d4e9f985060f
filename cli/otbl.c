/* otbl: set tables. */
#include "preproc/tbl/tbl.h"

#include <errno.h>
#include <signal.h>
#include <string.h>

enum { STATUS_FAULTY_INPUT = 1, STATUS_TROUBLE = 2 };

static const char help[] =
    "Usage: otbl [OPTION]... [FILE]...\n"
    "Copy the files, or standard input, turning tables into input for otroff or onroff.\n"
    "\n"
    "  -TX              draw rules for a printer that cannot feed part of a line\n"
    "  -ms, -mm         have the formatter read that macro package at this point\n"
    "  --encoding NAME  " ENCODING_NAMES "\n"
    "  --help           print this help\n"
    "  --version        print the version\n";

struct command {
    struct diag diag;
    const char *answer; /* to --help or --version */
    bool line_printer;
    enum encoding encoding;
    char **inputs; /* files and macro packages, in order */
    size_t input_count, file_count;
};

static bool is_package(const char *argument)
{
    return strcmp(argument, "-ms") == 0 || strcmp(argument, "-mm") == 0;
}

static bool set_encoding(struct command *command, const char *name)
{
    bool known = name && encoding_from_name(name, &command->encoding);
    if (!known)
        diag_error(&command->diag, NOWHERE, "--encoding takes " ENCODING_NAMES);
    return known;
}

/* Returns how many words the option takes up, or 0 after a message. */
static int take_option(struct command *command, char **words)
{
    const char *option = words[0];
    if (strcmp(option, "--encoding") == 0)
        return set_encoding(command, words[1]) ? 2 : 0;
    if (strncmp(option, "--encoding=", strlen("--encoding=")) == 0)
        return set_encoding(command, strchr(option, '=') + 1);
    if (strcmp(option, "--help") == 0) {
        command->answer = help;
    } else if (strcmp(option, "--version") == 0) {
        command->answer = "otbl (" PACKAGE_NAME ") " PACKAGE_VERSION "\n";
    } else if (strcmp(option, "-TX") == 0) {
        command->line_printer = true;
    } else if (option[1] == '-') {
        diag_error(&command->diag, NOWHERE, "unknown option %s; try --help", option);
        return 0;
    } else { /* V7 passed over them, so old makefiles may have any */
        diag_warning(&command->diag, NOWHERE, "unknown option %s ignored", option);
    }
    return 1;
}

/* Reuses the front of the array for the inputs. */
static bool take_arguments(struct command *command, char **words)
{
    command->inputs = words;
    for (bool only_files = false; *words && !command->answer;) {
        bool is_file = only_files || words[0][0] != '-' || strcmp(*words, "-") == 0;
        int used = 1;
        if (is_file || is_package(*words))
            command->inputs[command->input_count++] = *words;
        else if (strcmp(*words, "--") == 0)
            only_files = true;
        else
            used = take_option(command, words);
        if (used == 0)
            return false;
        command->file_count += is_file;
        words += used;
    }
    return true;
}

static void read_file(struct command *command, struct tbl *tbl, const char *path)
{
    struct source *source = source_open(path, command->encoding, &command->diag);
    if (!source) {
        diag_error(&command->diag, (struct location){path, 0}, "cannot open: %s", strerror(errno));
        return;
    }
    if (strcmp(path, "-") != 0)
        tbl_announce_file(tbl, path);
    tbl_read(tbl, source);
    source_close(source);
}

static void translate(struct command *command)
{
    struct tbl *tbl = tbl_begin(stdout, command->line_printer, &command->diag);
    for (size_t i = 0; i < command->input_count && !ferror(stdout); i++) {
        const char *input = command->inputs[i];
        if (is_package(input))
            tbl_load_package(tbl, input + strlen("-m"));
        else
            read_file(command, tbl, input);
    }
    if (command->file_count == 0)
        read_file(command, tbl, "-");
    tbl_end(tbl);
}

int main(int argc, char **argv)
{
    struct command command = {.diag = {.program = "otbl", .stream = stderr}};
    if (!take_arguments(&command, argv + (argc > 0)))
        return STATUS_TROUBLE;

    /* The formatter stops reading at .ex or after the last page asked for. As in V7, that is no
     * failure of ours, and must not fail the pipeline. */
    signal(SIGPIPE, SIG_IGN);
    if (command.answer)
        fputs(command.answer, stdout);
    else
        translate(&command);
    if ((fflush(stdout) != 0 || ferror(stdout)) && errno != EPIPE) {
        diag_error(&command.diag, NOWHERE, "cannot write: %s", strerror(errno));
        return STATUS_TROUBLE;
    }
    return command.diag.errors > 0 ? STATUS_FAULTY_INPUT : 0;
}
