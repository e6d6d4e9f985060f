#include "cli/pipeline/document.h"

#include "base/limits.h"
#include "base/memory.h"
#include "cli/pipeline/part.h"

#include <stdlib.h>
#include <string.h>

/* A file named in a .so request. */
struct inclusion {
    struct inclusion *next;
    struct part part;
    bool spliced; /* its text takes the place of the request */
    bool open;    /* being read, so a .so of it is a loop, left for the formatter to report */
};

/* The files are read twice by the same code: to survey them, and then, if need be, to join them. */
struct walk {
    const struct pipeline_options *options;
    struct diag *diag;
    struct guess *guess;
    struct buffer *text; /* NULL while surveying */
    struct inclusion *inclusions;
    struct buffer wanting; /* where the first file that is missing was sought */
    int depth;
    unsigned long splices;
};

static bool read_part(struct walk *walk, const struct part *part);

static bool read_inclusion(struct walk *walk, struct inclusion *inclusion)
{
    inclusion->open = true;
    walk->depth++;
    bool succeeded = read_part(walk, &inclusion->part);
    walk->depth--;
    inclusion->open = false;
    return succeeded;
}

/* Grows whenever the survey meets something that the formatter could not manage by itself. */
static unsigned long reasons_to_splice(const struct walk *walk)
{
    return walk->guess->tables + walk->guess->equations + walk->splices;
}

static bool survey_inclusion(struct walk *walk, const char *path, bool plain)
{
    struct inclusion *inclusion = memory_new(1, sizeof *inclusion);
    inclusion->next = walk->inclusions;
    walk->inclusions = inclusion;
    unsigned long before = reasons_to_splice(walk);
    if (!part_load(&inclusion->part, (struct pipeline_file){.name = path}, walk->diag) ||
        !read_inclusion(walk, inclusion))
        return false;
    inclusion->spliced = !plain || inclusion->part.in_memory || reasons_to_splice(walk) > before;
    walk->splices += inclusion->spliced;
    return true;
}

static struct inclusion *find_inclusion(const struct walk *walk, const char *path)
{
    struct inclusion *inclusion = walk->inclusions;
    while (inclusion && strcmp(inclusion->part.name, path) != 0)
        inclusion = inclusion->next;
    return inclusion;
}

/* The formatter stops at the first file that is missing, so no later one is worth noting. */
static char *find_file(struct walk *walk, const struct part *from, const char *argument,
                       bool *plain)
{
    char *name = memory_copy_bytes(argument, strcspn(argument, " \t"));
    struct buffer missed = {0};
    char *path = part_find_included(from, name, pipeline_root(walk->options), plain, &missed);
    if (!path && walk->wanting.length == 0)
        buffer_add(&walk->wanting, missed.bytes, missed.length);
    buffer_free(&missed);
    free(name);
    return path;
}

/* Sets *spliced if the file's text has been added in place of the request. */
static bool follow_request(struct walk *walk, const struct part *from, const char *argument,
                           bool *spliced)
{
    if (walk->depth >= LIMIT_SOURCE_DEPTH)
        return true;
    bool plain = false;
    char *path = find_file(walk, from, argument, &plain);
    struct inclusion *known = path ? find_inclusion(walk, path) : NULL;
    bool succeeded = true;
    if (known && known->spliced && !known->open) {
        walk->splices++;
        *spliced = walk->text != NULL;
        succeeded = !*spliced || read_inclusion(walk, known);
    } else if (path && !known && !walk->text) {
        succeeded = survey_inclusion(walk, path, plain);
    }
    free(path);
    return succeeded;
}

/* Next is where the formatter will take the line to be from, unless a marker says otherwise. */
static void add_line(struct walk *walk, const struct buffer *line, struct location where,
                     struct location *next)
{
    if (where.file != next->file || where.line != next->line)
        source_add_marker(walk->text, where, false);
    *next = (struct location){where.file, where.line + 1};
    buffer_add(walk->text, line->bytes, line->length);
    buffer_add_byte(walk->text, '\n');
}

static bool within_limits(const struct walk *walk, struct location where)
{
    if (walk->text->length > LIMIT_STORED_TEXT)
        diag_error(walk->diag, where, "limit on joined source (%d bytes) exceeded",
                   LIMIT_STORED_TEXT);
    else if (walk->splices > LIMIT_FILE_SWITCHES)
        diag_error(walk->diag, where, "limit on included files (%d) exceeded", LIMIT_FILE_SWITCHES);
    else
        return true;
    return false;
}

static bool read_part(struct walk *walk, const struct part *part)
{
    unsigned long errors = walk->diag->errors;
    struct source *source = part_open(part, walk->options->encoding, walk->diag);
    if (source && !walk->text)
        source_hold_warnings(source);
    struct buffer line = {0};
    struct location where = NOWHERE;
    struct location next = NOWHERE;
    bool succeeded = source != NULL;
    while (succeeded && source_read_line(source, &line, &where)) {
        const char *included = guess_line(walk->guess, buffer_string(&line));
        bool spliced = false;
        succeeded = !included || follow_request(walk, part, included, &spliced);
        if (succeeded && walk->text) {
            if (!spliced)
                add_line(walk, &line, where, &next);
            succeeded = within_limits(walk, where);
        }
    }
    buffer_free(&line);
    source_close(source);
    return succeeded && walk->diag->errors == errors;
}

static bool read_parts(struct walk *walk, const struct part parts[], size_t count)
{
    memset(walk->guess, 0, sizeof *walk->guess);
    walk->splices = 0;
    for (size_t i = 0; i < count; i++)
        if (!read_part(walk, &parts[i]))
            return false;
    return true;
}

bool document_read(struct document *document, const struct pipeline_options *options,
                   const struct pipeline_file files[], size_t count, struct diag *diag)
{
    struct part *parts = memory_new(count, sizeof *parts);
    bool succeeded = true;
    for (size_t i = 0; i < count && succeeded; i++) {
        succeeded = part_load(&parts[i], files[i], diag);
        document->joined |= parts[i].in_memory;
    }

    struct walk walk = {.options = options, .diag = diag, .guess = &document->guess};
    succeeded = succeeded && read_parts(&walk, parts, count);
    document->joined |= walk.splices > 0;
    if (succeeded && document->joined) {
        /* Not every included file is read again, so the survey's guess is the one to keep. */
        struct guess partial;
        walk.guess = &partial;
        walk.text = &document->text;
        succeeded = read_parts(&walk, parts, count);
    }

    document->included = walk.wanting;
    for (struct inclusion *inclusion = walk.inclusions, *next; inclusion; inclusion = next) {
        next = inclusion->next;
        buffer_add(&document->included, inclusion->part.name, strlen(inclusion->part.name) + 1);
        part_free(&inclusion->part);
        free(inclusion);
    }
    for (size_t i = 0; i < count; i++)
        part_free(&parts[i]);
    free(parts);
    return succeeded;
}
