#include "cli/pipeline_document.h"

#include "base/limits.h"
#include "base/memory.h"
#include "cli/pipeline_part.h"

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
struct reader {
    const struct pipeline_options *options;
    struct diag *diag;
    struct guess *guess;
    struct buffer *text; /* NULL while surveying */
    struct inclusion *inclusions;
    int depth;
    unsigned long splices;
};

static bool read_part(struct reader *reader, const struct part *part);

static bool read_inclusion(struct reader *reader, struct inclusion *inclusion)
{
    inclusion->open = true;
    reader->depth++;
    bool succeeded = read_part(reader, &inclusion->part);
    reader->depth--;
    inclusion->open = false;
    return succeeded;
}

/* Grows whenever the survey meets something that the formatter could not manage by itself. */
static unsigned long reasons_to_splice(const struct reader *reader)
{
    return reader->guess->tables + reader->guess->equations + reader->splices;
}

static bool survey_inclusion(struct reader *reader, const char *path, bool plain)
{
    struct inclusion *inclusion = memory_new(1, sizeof *inclusion);
    inclusion->next = reader->inclusions;
    reader->inclusions = inclusion;
    unsigned long before = reasons_to_splice(reader);
    if (!part_load(&inclusion->part, (struct pipeline_file){.name = path}, reader->diag) ||
        !read_inclusion(reader, inclusion))
        return false;
    inclusion->spliced = !plain || inclusion->part.in_memory || reasons_to_splice(reader) > before;
    reader->splices += inclusion->spliced;
    return true;
}

static struct inclusion *find_inclusion(const struct reader *reader, const char *path)
{
    struct inclusion *inclusion = reader->inclusions;
    while (inclusion && strcmp(inclusion->part.name, path) != 0)
        inclusion = inclusion->next;
    return inclusion;
}

/* Sets *spliced if the file's text has been added in place of the request. */
static bool follow_request(struct reader *reader, const struct part *from, const char *argument,
                           bool *spliced)
{
    if (reader->depth >= LIMIT_SOURCE_DEPTH)
        return true;
    char *name = memory_copy_bytes(argument, strcspn(argument, " \t"));
    bool plain = false;
    char *path = part_find_included(from, name, pipeline_root(reader->options), &plain);
    struct inclusion *known = path ? find_inclusion(reader, path) : NULL;
    bool succeeded = true;
    if (known && known->spliced && !known->open) {
        reader->splices++;
        *spliced = reader->text != NULL;
        succeeded = !*spliced || read_inclusion(reader, known);
    } else if (path && !known && !reader->text) {
        succeeded = survey_inclusion(reader, path, plain);
    }
    free(path);
    free(name);
    return succeeded;
}

/* Next is where the formatter will take the line to be from, unless a marker says otherwise. */
static void add_line(struct reader *reader, const struct buffer *line, struct location where,
                     struct location *next)
{
    if (where.file != next->file || where.line != next->line)
        source_add_marker(reader->text, where, false);
    *next = (struct location){where.file, where.line + 1};
    buffer_add(reader->text, line->bytes, line->length);
    buffer_add_byte(reader->text, '\n');
}

static bool within_limits(const struct reader *reader, struct location where)
{
    if (reader->text->length > LIMIT_STORED_TEXT)
        diag_error(reader->diag, where, "limit on joined source (%d bytes) exceeded",
                   LIMIT_STORED_TEXT);
    else if (reader->splices > LIMIT_FILE_SWITCHES)
        diag_error(reader->diag, where, "limit on included files (%d) exceeded",
                   LIMIT_FILE_SWITCHES);
    else
        return true;
    return false;
}

static bool read_part(struct reader *reader, const struct part *part)
{
    unsigned long errors = reader->diag->errors;
    struct source *source = part_open(part, reader->options->encoding, reader->diag);
    struct buffer line = {0};
    struct location where = NOWHERE;
    struct location next = NOWHERE;
    bool succeeded = source != NULL;
    while (succeeded && source_read_line(source, &line, &where)) {
        const char *included = guess_line(reader->guess, buffer_string(&line));
        bool spliced = false;
        succeeded = !included || follow_request(reader, part, included, &spliced);
        if (succeeded && reader->text) {
            if (!spliced)
                add_line(reader, &line, where, &next);
            succeeded = within_limits(reader, where);
        }
    }
    buffer_free(&line);
    source_close(source);
    return succeeded && reader->diag->errors == errors;
}

static bool read_parts(struct reader *reader, const struct part parts[], size_t count)
{
    memset(reader->guess, 0, sizeof *reader->guess);
    reader->splices = 0;
    for (size_t i = 0; i < count; i++)
        if (!read_part(reader, &parts[i]))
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

    struct reader reader = {.options = options, .diag = diag, .guess = &document->guess};
    succeeded = succeeded && read_parts(&reader, parts, count);
    document->joined |= reader.splices > 0;
    if (succeeded && document->joined) {
        /* Not every included file is read again, so the survey's guess is the one to keep. */
        struct guess partial;
        reader.guess = &partial;
        reader.text = &document->text;
        succeeded = read_parts(&reader, parts, count);
    }

    for (struct inclusion *inclusion = reader.inclusions, *next; inclusion; inclusion = next) {
        next = inclusion->next;
        part_free(&inclusion->part);
        free(inclusion);
    }
    for (size_t i = 0; i < count; i++)
        part_free(&parts[i]);
    free(parts);
    return succeeded;
}
