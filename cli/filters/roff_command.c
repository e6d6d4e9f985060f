#include "cli/filters/roff_command.h"

#include "cli/filters/roff_options.h"
#include "cli/filters/roff_pipe.h"
#include "cli/filters/roff_terminal.h"
#include "formatter/library.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define TYPESETTER_PATH "/dev/cat"

enum { SECONDS_BETWEEN_TRIES = 15 };

static int open_typesetter(void)
{
    return open(TYPESETTER_PATH, O_WRONLY | O_CLOEXEC);
}

/* Returns the descriptor for the codewords, or -1 after reporting why there is none. */
static int choose_typesetter_output(struct roff_options *options, struct diag *diag)
{
    if (options->to_standard_output)
        return STDOUT_FILENO;
    int descriptor = open_typesetter();
    if (descriptor < 0 && errno == ENOENT) {
        if (!isatty(STDOUT_FILENO))
            return STDOUT_FILENO;
        diag_error(diag, NOWHERE,
                   "will not send typesetter codes to a terminal; to see the pages use "
                   "'galley view FILE', or 'otroff -a FILE' for the text");
        return -1;
    }
    if (descriptor < 0 && errno == EBUSY && options->wait_for_typesetter)
        fputs("Waiting for Typesetter.\n", stderr);
    while (descriptor < 0 && errno == EBUSY && options->wait_for_typesetter) {
        sleep(SECONDS_BETWEEN_TRIES);
        descriptor = open_typesetter();
    }
    if (descriptor < 0)
        diag_error(diag, NOWHERE, "cannot open " TYPESETTER_PATH ": %s", strerror(errno));
    options->formatter.announce_fonts = true;
    return descriptor;
}

static struct device *new_typesetter(struct roff_options *options, struct sink *sink,
                                     struct diag *diag)
{
    if (options->ascii)
        return cat_ascii_new(sink);
    sink->descriptor = choose_typesetter_output(options, diag);
    return sink->descriptor < 0 ? NULL : cat_generator_new(sink, &options->generator);
}

static void report_unknown_terminal(const char *name, struct diag *diag)
{
    struct buffer names = {0};
    for (size_t i = 0; i < tty_table_count; i++)
        buffer_printf(&names, "%s%s", i ? ", " : "", tty_tables[i].name);
    diag_error(diag, NOWHERE, "there is no terminal %s; use %s", name, buffer_string(&names));
    buffer_free(&names);
}

/* *parsed is set if the table came from the root, and is then the caller's to free. */
static struct device *new_terminal(struct roff_options *options, struct sink *sink,
                                   struct tty_table **parsed, struct diag *diag)
{
    static const char prefix[] = "/usr/lib/term/tab";
    const char *root = options->formatter.root;
    const struct tty_table *table = tty_table_builtin(options->terminal);
    struct buffer file = {0};
    if (library_read_table(root, prefix, options->terminal, &file)) {
        table = *parsed = tty_table_parse((const uint8_t *)file.bytes, file.length);
        buffer_free(&file);
        if (!table)
            diag_error(diag, NOWHERE, "%s%s%s is not a V7 terminal table", root, prefix,
                       options->terminal);
    } else if (!table) {
        report_unknown_terminal(options->terminal, diag);
    }
    if (!table)
        return NULL;
    if (table->raw_newlines && !options->formatter.silent)
        roff_terminal_pass_newlines(STDOUT_FILENO);
    return tty_emitter_new(sink, table, &options->emitter);
}

static int format(struct roff_options *options, const char *argv0, struct diag *diag)
{
    if (options->formatter.quiet_insertions)
        roff_terminal_protect(STDIN_FILENO);
    struct sink sink = {.descriptor = options->formatter.silent ? SINK_NOWHERE : STDOUT_FILENO};
    struct tty_table *parsed = NULL;
    struct device *device = options->kind == DEVICE_TYPESETTER
                                ? new_typesetter(options, &sink, diag)
                                : new_terminal(options, &sink, &parsed, diag);
    if (!device)
        return STATUS_TROUBLE;

    struct roff_pipe pipe = {.sink = &sink, .argv0 = argv0, .any_program = options->any_program};
    options->formatter.pipe_output = roff_pipe_open;
    options->formatter.pipe_context = &pipe;
    formatter_run(&options->formatter, device, diag);
    if (sink.error)
        diag_error(diag, NOWHERE, "cannot write: %s", strerror(sink.error));
    roff_pipe_close(&pipe, diag);
    device->destroy(device);
    buffer_free(&sink.pending);
    free(parsed);
    if (sink.error)
        return STATUS_TROUBLE;
    return diag->errors ? STATUS_FAULTY_INPUT : EXIT_SUCCESS;
}

static int act(struct roff_options *options, const char *argv0, struct filter *filter)
{
    if (filter_answer(filter, roff_help(options->kind)))
        return filter_finish(filter);
    if (!options->ask_if_busy)
        return format(options, argv0, &filter->diag);
    fputs(open_typesetter() < 0 ? "Busy.\n" : "Available.\n", stderr);
    return EXIT_SUCCESS;
}

int roff_command(enum device_kind kind, int argc, char **argv)
{
    struct filter filter = filter_new(kind == DEVICE_TYPESETTER ? "otroff" : "onroff");
    struct roff_options options;
    bool understood = roff_options_read(&options, kind, argc, argv, &filter);
    int status = understood ? act(&options, argv[0], &filter) : STATUS_TROUBLE;
    roff_options_free(&options);
    return status;
}
