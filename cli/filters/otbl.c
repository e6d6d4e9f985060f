/* otbl: set tables. */
#include "base/memory.h"
#include "cli/filters/filter.h"
#include "preproc/tbl/tbl.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

static const char help[] =
    "Usage: otbl [OPTION]... [FILE]...\n"
    "Copy the files, or standard input, turning tables into input for otroff or onroff.\n"
    "\n"
    "  -TX              draw rules for a printer that cannot feed part of a line\n"
    "  -ms, -mm         have the formatter read that macro package at this point\n"
    "  --encoding NAME  " ENCODING_NAMES "\n"
    "  --help           print this help\n"
    "  --version        print the version\n";

struct input {
    const char *name;
    bool is_package;
};

struct command {
    struct filter filter;
    bool line_printer;
    struct input *inputs; /* files and macro packages, in order */
    size_t input_count, file_count;
};

static bool take_arguments(struct command *command, char **words)
{
    for (bool only_files = false; *words && !command->filter.question; words++) {
        const char *word = *words;
        if (only_files || word[0] != '-' || strcmp(word, "-") == 0) {
            command->inputs[command->input_count++] = (struct input){word, false};
            command->file_count++;
        } else if (strcmp(word, "-ms") == 0 || strcmp(word, "-mm") == 0) {
            command->inputs[command->input_count++] = (struct input){word + strlen("-m"), true};
        } else if (strcmp(word, "--") == 0) {
            only_files = true;
        } else if (strcmp(word, "-TX") == 0) {
            command->line_printer = true;
        } else if (word[1] != '-') { /* V7 passed over them, so old makefiles may have any */
            diag_warning(&command->filter.diag, NOWHERE, "unknown option %s ignored", word);
        } else if (!filter_read_long_option(&command->filter, &words)) {
            return false;
        }
    }
    return true;
}

static void read_file(struct command *command, struct tbl *tbl, const char *path)
{
    struct source *source = source_open(path, command->filter.encoding, &command->filter.diag);
    if (!source) {
        diag_error(&command->filter.diag, (struct location){path, 0}, "cannot open: %s",
                   strerror(errno));
        return;
    }
    if (strcmp(path, "-") != 0)
        tbl_announce_file(tbl, path);
    tbl_read(tbl, source);
    source_close(source);
}

static void translate(struct command *command)
{
    struct tbl *tbl = tbl_begin(stdout, command->line_printer, &command->filter.diag);
    for (size_t i = 0; i < command->input_count && !ferror(stdout); i++) {
        struct input input = command->inputs[i];
        if (input.is_package)
            tbl_load_package(tbl, input.name);
        else
            read_file(command, tbl, input.name);
    }
    if (command->file_count == 0)
        read_file(command, tbl, "-");
    tbl_end(tbl);
}

static int run(struct command *command, char **words)
{
    if (!take_arguments(command, words))
        return STATUS_TROUBLE;

    /* The formatter stops reading at .ex or after the last page asked for. As in V7, that is no
     * failure of ours, and must not fail the pipeline. */
    signal(SIGPIPE, SIG_IGN);
    if (!filter_answer(&command->filter, help))
        translate(command);
    return filter_finish(&command->filter);
}

int main(int argc, char **argv)
{
    struct command command = {.filter = filter_new("otbl"),
                              .inputs = memory_new((size_t)argc, sizeof *command.inputs)};
    int status = run(&command, argv + (argc > 0));
    free(command.inputs);
    return status;
}
