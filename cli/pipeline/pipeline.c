#include "cli/pipeline/pipeline.h"

#include "base/memory.h"
#include "cli/pipeline/chain.h"
#include "cli/pipeline/document.h"
#include "cli/sibling.h"

#include <stdlib.h>
#include <string.h>

struct pipeline {
    struct chain chain;
};

/* One program of the pipeline. */
struct stage {
    const char *program;
    char **argv; /* NULL-terminated */
    size_t count, capacity;
};

struct plan {
    struct stage stages[CHAIN_LONGEST - 1];
    size_t count;
};

PRINTF_LIKE(2, 3) static void add_argument(struct stage *stage, const char *format, ...)
{
    struct buffer argument = {0};
    va_list values;
    va_start(values, format);
    buffer_vprintf(&argument, format, values);
    va_end(values);
    stage->argv = memory_grow(stage->argv, &stage->capacity, stage->count + 2, sizeof *stage->argv);
    stage->argv[stage->count++] = memory_copy_string(buffer_string(&argument));
    stage->argv[stage->count] = NULL;
    buffer_free(&argument);
}

static struct stage *add_stage(struct plan *plan, const char *program)
{
    struct stage *stage = &plan->stages[plan->count++];
    stage->program = program;
    add_argument(stage, "%s", program);
    return stage;
}

static void plan_free(struct plan *plan)
{
    for (struct stage *stage = plan->stages; stage < plan->stages + plan->count; stage++) {
        for (size_t i = 0; i < stage->count; i++)
            free(stage->argv[i]);
        free(stage->argv);
    }
}

#define LACKING                                                               \
    "the -m%s macros, which Galley lacks; give --root DIR, a Unix tree with " \
    "usr/lib/tmac/tmac.%s"

/* Sets *package to the one to add to the options, or NULL. False after a message. */
static bool choose_package(const struct pipeline_options *options, const struct guess *guess,
                           const char *file, const struct package **package, struct diag *diag)
{
    int evidence = 0;
    *package = options->package_chosen ? NULL : guess_package(guess, &evidence);
    if (pipeline_root(options))
        return true;
    if (options->lacking) {
        diag_error(diag, NOWHERE, "cannot load " LACKING, options->lacking->name,
                   options->lacking->name);
        return false;
    }
    if (!*package || (*package)->shipped)
        return true;

    const char *name = (*package)->name;
    struct location where = {strcmp(file, "-") == 0 ? "<stdin>" : file, 0};
    *package = NULL;
    /* A single name may be a slip of the pen, and is no reason to refuse the document. */
    if (evidence == 1)
        diag_warning(diag, where, "may need " LACKING, name, name);
    else
        diag_error(diag, where, "needs " LACKING ", or --no-macros", name, name);
    return evidence == 1;
}

static bool is_wanted(enum pipeline_switch choice, bool needed)
{
    return choice == PIPELINE_GUESS ? needed : choice == PIPELINE_ON;
}

/* Returns the formatter's stage. */
static struct stage *plan_programs(struct plan *plan, const struct pipeline_options *options,
                                   const struct guess *guess, const struct package *package)
{
    bool typeset = !options->terminal;
    if (is_wanted(options->tbl, guess->tables > 0))
        add_stage(plan, "otbl");
    if (is_wanted(options->eqn, guess->equations > 0))
        add_stage(plan, typeset ? "oeqn" : "oneqn");
    struct stage *formatter = add_stage(plan, typeset ? "otroff" : "onroff");
    if (typeset)
        add_argument(formatter, "-t");
    else
        add_argument(formatter, "-T%s", options->terminal);
    if (package)
        add_argument(formatter, "-m%s", package->name);
    for (size_t i = 0; i < options->passed_on_count; i++)
        add_argument(formatter, "%s", options->passed_on[i]);
    return formatter;
}

static void plan_input(struct plan *plan, const struct pipeline_options *options,
                       const struct pipeline_file files[], size_t count)
{
    /* Whoever reads the files passes UTF-8 on, but 7bit also says how lines end. */
    size_t decoders = count > 0 && options->encoding != ENCODING_GUESS;
    if (options->encoding == ENCODING_7BIT)
        decoders = plan->count;
    for (size_t i = 0; i < decoders; i++) {
        add_argument(&plan->stages[i], "--encoding");
        add_argument(&plan->stages[i], "%s", options->encoding_name);
    }
    /* To the formatters, + begins an option too. */
    for (size_t i = 0; i < count; i++)
        add_argument(&plan->stages[0], "%s%s", strspn(files[i].name, "-+") ? "./" : "",
                     files[i].name);
}

static void describe(const struct plan *plan, const struct pipeline_file joined[], size_t count,
                     const struct diag *diag)
{
    struct buffer line = {0};
    for (size_t i = 0; i < count; i++)
        buffer_printf(&line, "%s%s%s", i == 0 ? "(text of " : " ", joined[i].name,
                      i + 1 == count ? ") | " : "");
    for (size_t i = 0; i < plan->count; i++) {
        buffer_printf(&line, "%s%s", i == 0 ? "" : " | ", plan->stages[i].program);
        for (char *const *argument = plan->stages[i].argv + 1; *argument; argument++)
            buffer_printf(&line, " %s", *argument);
    }
    /* On a copy, as it is no error. */
    struct diag uncounted = *diag;
    diag_error(&uncounted, NOWHERE, "%s", buffer_string(&line));
    buffer_free(&line);
}

static bool start_stage(struct chain *chain, const struct stage *stage, const char *argv0)
{
    char *path = sibling_program(argv0, stage->program);
    if (!path) {
        diag_error(chain->diag, NOWHERE, "cannot find %s, which should be installed beside galley",
                   stage->program);
        return false;
    }
    bool started = chain_add_program(chain, stage->program, path, stage->argv);
    free(path);
    return started;
}

static struct pipeline *start_plan(const struct plan *plan, const struct document *document,
                                   const char *argv0, struct diag *diag)
{
    struct pipeline *pipeline = memory_new(1, sizeof *pipeline);
    pipeline->chain = chain_begin(diag);
    bool started = !document->joined || chain_add_text(&pipeline->chain, &document->text);
    for (size_t i = 0; started && i < plan->count; i++)
        started = start_stage(&pipeline->chain, &plan->stages[i], argv0);
    if (started)
        return pipeline;
    pipeline_cancel(pipeline);
    return NULL;
}

struct pipeline *pipeline_start(const struct pipeline_options *options,
                                const struct pipeline_file files[], size_t count,
                                struct buffer *included, struct diag *diag)
{
    if (options->col && !options->terminal) {
        diag_error(diag, NOWHERE, "--col is for terminals; give one with -T, such as -T 37");
        return NULL;
    }
    struct document document = {0};
    const struct package *package = NULL;
    struct pipeline *pipeline = NULL;
    if (document_read(&document, options, files, count, diag) &&
        choose_package(options, &document.guess, files[0].name, &package, diag)) {
        struct plan plan = {0};
        struct stage *formatter = plan_programs(&plan, options, &document.guess, package);
        plan_input(&plan, options, files, document.joined ? 0 : count);
        if (options->col)
            add_stage(&plan, "ocol");
        if (options->verbose)
            describe(&plan, files, document.joined ? count : 0, diag);
        /* Added after -v, whose line can then be run by hand. */
        if (options->cues >= 0)
            add_argument(formatter, "--cues=%d", options->cues);
        pipeline = start_plan(&plan, &document, options->argv0, diag);
        plan_free(&plan);
    }
    buffer_add(included, document.included.bytes, document.included.length);
    buffer_free(&document.included);
    buffer_free(&document.text);
    return pipeline;
}

int pipeline_output(const struct pipeline *pipeline)
{
    return pipeline->chain.output;
}

bool pipeline_finish(struct pipeline *pipeline)
{
    bool succeeded = chain_finish(&pipeline->chain);
    free(pipeline);
    return succeeded;
}

void pipeline_cancel(struct pipeline *pipeline)
{
    chain_cancel(&pipeline->chain);
    free(pipeline);
}
