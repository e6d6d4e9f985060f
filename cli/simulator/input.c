#include "cli/simulator/input.h"

#include "base/limits.h"
#include "base/memory.h"
#include "cat/machine.h"
#include "cli/pipeline/reader.h"
#include "cli/simulator/cue_reader.h"
#include "cli/simulator/identify.h"
#include "cli/simulator/setup.h"
#include "teletype/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum stage {
    STAGE_IDENTIFY, /* the start of a file */
    STAGE_GATHER,   /* source from a pipe, which the pipeline needs whole */
    STAGE_FEED,     /* a stream, from a file or the pipeline */
    STAGE_ENDED,
    STAGE_FAILED,
};

struct input {
    const struct options *options;
    struct diag *diag;
    struct pipeline_file *files;
    size_t file_count, current;

    enum stage stage;
    struct reader reader;
    bool drained;        /* the reader has ended */
    struct buffer bytes; /* read and not yet used */
    struct pipeline *pipeline;
    struct cue_reader *cues; /* of source; otherwise NULL */
    struct buffer included;

    struct recipe recipe;
    struct job *job;
    job_observer *observer;
    void *observer_context;
};

static struct location here(const struct input *input)
{
    return (struct location){input->reader.name, 0};
}

static bool is_standard_input(const struct input *input)
{
    return strcmp(input->files[input->current].name, "-") == 0;
}

static void close_file(struct input *input)
{
    const char *name = input->reader.name;
    if (input->reader.descriptor >= 0 && !input->pipeline && !is_standard_input(input))
        close(input->reader.descriptor);
    reader_free(&input->reader);
    input->reader.name = name;
    input->drained = false;
}

static bool open_file(struct input *input)
{
    const char *path = input->files[input->current].name;
    if (is_standard_input(input))
        input->reader = (struct reader){.name = "<stdin>", .descriptor = STDIN_FILENO};
    else
        input->reader =
            (struct reader){.name = path, .descriptor = open(path, O_RDONLY | O_CLOEXEC)};
    if (input->reader.descriptor < 0)
        diag_error(input->diag, here(input), "cannot open: %s", strerror(errno));
    return input->reader.descriptor >= 0;
}

struct input *input_open(const struct options *options, char *const *paths, size_t path_count,
                         struct diag *diag)
{
    struct input *input = memory_new(1, sizeof *input);
    input->options = options;
    input->diag = diag;
    input->file_count = path_count ? path_count : 1;
    input->files = memory_new(input->file_count, sizeof *input->files);
    for (size_t i = 0; i < input->file_count; i++)
        input->files[i].name = path_count ? paths[i] : "-";
    if (open_file(input))
        return input;
    input_close(input);
    return NULL;
}

void input_close(struct input *input)
{
    if (!input)
        return;
    close_file(input);
    if (input->pipeline)
        pipeline_cancel(input->pipeline);
    job_free(input->job);
    cue_reader_free(input->cues);
    buffer_free(&input->bytes);
    buffer_free(&input->included);
    free(input->files);
    free(input);
}

void input_observe(struct input *input, job_observer *observer, void *context)
{
    input->observer = observer;
    input->observer_context = context;
}

/* Deciding what to do */

static const uint8_t *bytes_read(const struct input *input)
{
    return (const uint8_t *)input->bytes.bytes;
}

static bool is_named_like_source(const char *name)
{
    static const char *const endings[] = {".ms", ".man", ".roff", ".tr", ".t", ".nr", ".me", ".mm"};
    const char *ending = strrchr(name, '.');
    for (size_t i = 0; ending && i < COUNT_OF(endings); i++) {
        if (strcmp(ending, endings[i]) == 0)
            return true;
    }
    return false;
}

/* Settles what the bytes leave open by what the user has said. */
static enum content interpret(const struct input *input, enum content content)
{
    const char *device = input->job ? input->recipe.device : input->options->recipe.device;
    enum content named = setup_is_typesetter(device) ? CONTENT_CAT : CONTENT_TERMINAL;
    if (input->options->form == FORM_SOURCE)
        return CONTENT_SOURCE;
    if (input->options->form == FORM_STREAM)
        return *device || content != CONTENT_CAT ? named : content;
    if (content == CONTENT_EMPTY)
        return *device ? named : CONTENT_CAT;
    if (content == CONTENT_BINARY && *device)
        return named;
    if (content != CONTENT_PLAIN)
        return content;
    bool is_source = named == CONTENT_CAT || is_named_like_source(input->reader.name);
    return is_source ? CONTENT_SOURCE : CONTENT_TERMINAL;
}

static const char *device_for(const struct input *input, enum content content)
{
    if (content == CONTENT_TERMINAL) {
        const struct tty_table *table = terminal_of(bytes_read(input), input->bytes.length);
        return table ? table->name : tty_tables[0].name;
    }
    bool tilts = content == CONTENT_CAT &&
                 cat_model_of(bytes_read(input), input->bytes.length) == CAT_MODEL_EIGHT_FONT;
    return tilts ? "cat8" : "cat";
}

static bool start_job(struct input *input, enum content content)
{
    input->recipe = input->options->recipe;
    const char *given = input->recipe.device;
    if (!*given || (content == CONTENT_CAT && strcmp(given, "cat") == 0))
        recipe_set(&input->recipe, "device", device_for(input, content));
    struct machine *machine = setup_machine(&input->recipe, input->diag);
    if (!machine)
        return false;
    if (content == CONTENT_SOURCE) {
        bool follow = !input->options->ignore_cues || input->recipe.cued;
        input->cues =
            cue_reader_new(machine, &input->recipe, follow, &input->included, input->diag);
    }
    input->job = job_new(machine, input->reader.name, input->diag);
    job_observe(input->job, input->observer, input->observer_context);
    return true;
}

static enum stage start_pipeline(struct input *input)
{
    close_file(input);
    if (!start_job(input, CONTENT_SOURCE))
        return STAGE_FAILED;
    struct pipeline_options options = input->options->pipeline;
    options.terminal = job_paper(input->job)->typewritten ? input->recipe.device : NULL;
    options.cues = cue_reader_descriptor(input->cues);
    input->pipeline =
        pipeline_start(&options, input->files, input->file_count, &input->included, input->diag);
    input->bytes.length = 0;
    if (!input->pipeline)
        return STAGE_FAILED;
    input->reader.descriptor = pipeline_output(input->pipeline);
    input->reader.form = READER_PLAIN;
    return STAGE_FEED;
}

static bool can_be_read_again(const struct input *input)
{
    struct stat status;
    return !is_standard_input(input) && fstat(input->reader.descriptor, &status) == 0 &&
           S_ISREG(status.st_mode);
}

static enum stage decide(struct input *input)
{
    struct identity found = identify(bytes_read(input), input->bytes.length, input->drained);
    if (found.content == CONTENT_UNDECIDED)
        return STAGE_IDENTIFY;
    enum content content = interpret(input, found.content);
    if (content == CONTENT_SOURCE && !input->job)
        return can_be_read_again(input) ? start_pipeline(input) : STAGE_GATHER;
    if (content != CONTENT_CAT && content != CONTENT_TERMINAL && content != CONTENT_SOURCE) {
        diag_error(input->diag, here(input),
                   "this is %s, not C/A/T code, terminal output or roff source%s",
                   found.description,
                   content == CONTENT_BINARY ? " (for a piece of a stream, give -T)" : "");
        return STAGE_FAILED;
    }
    if (!input->job && !start_job(input, content))
        return STAGE_FAILED;
    if (content != (job_paper(input->job)->typewritten ? CONTENT_TERMINAL : CONTENT_CAT)) {
        diag_error(input->diag, here(input), "this is %s, not a stream for -T %s",
                   found.description, input->recipe.device);
        return STAGE_FAILED;
    }
    if (found.content == CONTENT_EMPTY)
        diag_warning(input->diag, here(input), "the file is empty");
    return STAGE_FEED;
}

/* Reading */

static enum stage gather(struct input *input)
{
    if (!input->drained)
        return STAGE_GATHER;
    input->files[0].bytes = buffer_string(&input->bytes);
    input->files[0].length = input->bytes.length;
    return start_pipeline(input);
}

/* Several streams are one after another on the same machine. */
static enum stage end_file(struct input *input)
{
    close_file(input);
    if (input->pipeline) {
        bool succeeded = pipeline_finish(input->pipeline);
        input->pipeline = NULL;
        if (!succeeded)
            return STAGE_FAILED;
    } else if (input->current + 1 < input->file_count) {
        input->current++;
        return open_file(input) ? STAGE_IDENTIFY : STAGE_FAILED;
    }
    job_finish(input->job);
    return STAGE_ENDED;
}

static enum stage feed(struct input *input)
{
    if (input->cues)
        cue_reader_catch_up(input->cues);
    bool fed = job_feed(input->job, bytes_read(input), input->bytes.length);
    input->bytes.length = 0;
    if (!fed)
        return STAGE_FAILED;
    return input->drained ? end_file(input) : STAGE_FEED;
}

static void read_once(struct input *input)
{
    if (input->drained || input->stage >= STAGE_ENDED)
        return;
    enum reader_status status = reader_read(&input->reader, &input->bytes, input->diag);
    input->drained = status != READER_MORE;
    if (status == READER_FAILED) {
        input->stage = STAGE_FAILED;
    } else if (input->bytes.length > LIMIT_STREAM_BYTES) {
        diag_error(input->diag, here(input), "more than the limit of %d bytes", LIMIT_STREAM_BYTES);
        input->stage = STAGE_FAILED;
    }
}

int input_descriptor(const struct input *input)
{
    return input->drained || input->stage >= STAGE_ENDED ? -1 : input->reader.descriptor;
}

enum input_status input_read(struct input *input)
{
    read_once(input);
    if (input->stage == STAGE_IDENTIFY)
        input->stage = decide(input);
    if (input->stage == STAGE_GATHER)
        input->stage = gather(input);
    if (input->stage == STAGE_FEED)
        input->stage = feed(input);
    if (input->stage < STAGE_ENDED)
        return INPUT_MORE;
    return input->stage == STAGE_ENDED ? INPUT_ENDED : INPUT_FAILED;
}

bool input_read_all(struct input *input)
{
    while (input_read(input) == INPUT_MORE)
        continue;
    return input->stage == STAGE_ENDED;
}

const struct buffer *input_read_png(struct input *input)
{
    enum content content = CONTENT_UNDECIDED;
    while ((content == CONTENT_UNDECIDED || content == CONTENT_PNG) && !input->drained &&
           input->stage == STAGE_IDENTIFY) {
        read_once(input);
        content = identify(bytes_read(input), input->bytes.length, input->drained).content;
    }
    return content == CONTENT_PNG && input->stage == STAGE_IDENTIFY ? &input->bytes : NULL;
}

const struct job *input_job(const struct input *input)
{
    return input->job;
}

const struct buffer *input_included(const struct input *input)
{
    return &input->included;
}

const struct recipe *input_recipe(const struct input *input)
{
    return &input->recipe;
}
