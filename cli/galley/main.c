/* galley: the simulator's commands. */
#include "cli/galley/commands.h"
#include "cli/sibling.h"
#include "cli/simulator/help.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The viewer is apart so that no other command needs SDL. Returns only on failure. */
static enum exit_status become_viewer(char **argv, struct diag *diag)
{
    char *path = sibling_program(argv[0], "galley-view");
    if (!path) {
        diag_error(diag, NOWHERE,
                   "the viewer was not built, as it needs SDL2; use galley render -o out.pdf");
        return STATUS_TROUBLE;
    }
    argv[0] = path;
    execv(path, argv);
    diag_error(diag, (struct location){path, 0}, "cannot run: %s", strerror(errno));
    free(path);
    return STATUS_TROUBLE;
}

static enum exit_status run_command(enum command command, int argc, char **argv, struct diag *diag)
{
    static enum exit_status (*const commands[COMMAND_COUNT])(const struct options *,
                                                             struct diag *) = {
        [COMMAND_RENDER] = command_render, [COMMAND_DUMP] = command_dump,
        [COMMAND_TEXT] = command_text,     [COMMAND_DIFF] = command_diff,
        [COMMAND_CHECK] = command_check,
    };
    if (command == COMMAND_VIEW)
        return become_viewer(argv, diag);
    struct options options;
    enum options_result result = options_parse(&options, command, argc, argv, diag);
    enum exit_status status = result == OPTIONS_ANSWERED ? STATUS_YES : STATUS_TROUBLE;
    if (result == OPTIONS_READY)
        status = commands[command](&options, diag);
    options_free(&options);
    return status;
}

/* COMMAND_COUNT if the word is none. */
static enum command find_command(const char *word)
{
    enum command command = 0;
    while (command < COMMAND_COUNT && strcmp(word, command_name(command)) != 0)
        command++;
    return command;
}

static void print_help(const char *topic)
{
    enum command command = topic ? find_command(topic) : COMMAND_COUNT;
    if (command < COMMAND_COUNT)
        help_print_command(stdout, command);
    else
        help_print_overview(stdout);
}

static void refuse(const char *word, struct diag *diag)
{
    if (*word == '-')
        diag_error(diag, NOWHERE, "unknown option %s; try galley --help", word);
    else if (access(word, F_OK) == 0)
        diag_error(diag, NOWHERE, "unknown command %s; try galley view %s", word, word);
    else
        diag_error(diag, NOWHERE, "unknown command %s; try galley --help", word);
}

static enum exit_status run(int argc, char **argv, struct diag *diag)
{
    if (argc < 2) {
        diag_error(diag, NOWHERE, "give a command: render, view, dump, text, diff or check");
        return STATUS_TROUBLE;
    }
    const char *word = argv[1];
    enum command command = find_command(word);
    if (command < COMMAND_COUNT) {
        argv[1] = argv[0];
        return run_command(command, argc - 1, argv + 1, diag);
    }
    if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0 || strcmp(word, "help") == 0)
        print_help(argv[2]);
    else if (strcmp(word, "--version") == 0)
        help_print_version(stdout);
    else
        refuse(word, diag);
    return diag->errors ? STATUS_TROUBLE : STATUS_YES;
}

int main(int argc, char **argv)
{
    struct diag diag = {.program = "galley", .stream = stderr};
    signal(SIGXFSZ, SIG_IGN); /* a file past its size limit is a failed write like any other */
    enum exit_status status = run(argc, argv, &diag);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        diag_error(&diag, (struct location){"standard output", 0}, "cannot write: %s",
                   strerror(errno));
        status = STATUS_TROUBLE;
    }
    return (int)status;
}
