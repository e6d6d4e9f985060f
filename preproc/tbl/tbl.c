#include "preproc/tbl/tbl.h"

#include "base/limits.h"
#include "base/memory.h"
#include "preproc/tbl/emit.h"
#include "preproc/tbl/leftovers.h"
#include "preproc/tbl/parse.h"
#include "preproc/tbl/resolve.h"

#include <stdlib.h>
#include <string.h>

struct tbl {
    struct diag *diag;
    struct tbl_output output;
    struct tbl_leftovers leftovers;
    struct place_names files;

    /* A table is gathered whole before it is parsed, so that a fault ends at its .TE. */
    bool in_table;
    struct location start;
    struct buffer text;
    struct tbl_line *lines; /* lengths only, while the text may still move */
    size_t line_count, line_capacity;
    bool continued; /* the last line ended in a backslash */
};

struct tbl *tbl_begin(FILE *out, bool line_printer, struct diag *diag)
{
    struct tbl *tbl = memory_new(1, sizeof *tbl);
    tbl->diag = diag;
    tbl->output.stream = out;
    tbl->output.line_printer = line_printer;
    return tbl;
}

void tbl_announce_file(struct tbl *tbl, const char *name)
{
    struct tbl_output *out = &tbl->output;
    tbl_output_about_file(out, place_names_keep(&tbl->files, name));
    tbl_put(out, ".ds " TBL_FILE_NAME " ");
    tbl_put_file_name(out, name);
    tbl_put(out, "\n");
}

void tbl_load_package(struct tbl *tbl, const char *name)
{
    struct tbl_output *out = &tbl->output;
    tbl_output_about_file(out, place_names_keep(&tbl->files, "<command line>"));
    tbl_put(out, ".so /usr/lib/tmac/tmac.%s\n", name);
}

static void point_lines_at_text(struct tbl *tbl)
{
    const char *next = buffer_string(&tbl->text);
    for (size_t i = 0; i < tbl->line_count; i++) {
        tbl->lines[i].text.bytes = next;
        next += tbl->lines[i].text.length;
    }
}

static bool set_table(struct tbl *tbl, struct location end)
{
    struct tbl_table table = {.start = tbl->start, .end = end};
    bool parsed = tbl_parse(&table, tbl->lines, tbl->line_count, tbl->diag);
    if (parsed)
        tbl_leftovers_exchange(&tbl->leftovers, &table);
    bool done =
        parsed && tbl_resolve(&table, tbl->diag) && tbl_emit(&tbl->output, &table, tbl->diag);
    tbl_table_free(&table);
    return done;
}

/* Given no .TE, it sets the lines as they were typed. */
static void end_table(struct tbl *tbl, const struct tbl_line *end)
{
    point_lines_at_text(tbl);
    if (!end || !set_table(tbl, end->where))
        tbl_emit_unformatted(&tbl->output, tbl->start, tbl->lines, tbl->line_count);
    if (end)
        tbl_output_copy(&tbl->output, end);
    tbl->in_table = tbl->continued = false;
    tbl->text.length = tbl->line_count = 0;
}

/* An odd number of backslashes at the end joins the next line on. V7 quirk: they are all dropped,
 * and one in the first column is not counted. */
static bool cut_continuation(struct tbl_text *text)
{
    size_t kept = text->length;
    while (kept > 1 && text->bytes[kept - 1] == '\\')
        kept--;
    bool continued = (text->length - kept) % 2 == 1;
    if (continued)
        text->length = kept;
    return continued;
}

static void gather(struct tbl *tbl, struct tbl_line line)
{
    if (!tbl->continued) {
        tbl->lines =
            memory_grow(tbl->lines, &tbl->line_capacity, tbl->line_count + 1, sizeof *tbl->lines);
        tbl->lines[tbl->line_count++] = (struct tbl_line){.where = line.where};
    }
    tbl->continued = cut_continuation(&line.text);
    buffer_add(&tbl->text, line.text.bytes, line.text.length);
    tbl->lines[tbl->line_count - 1].text.length += line.text.length;
    if (tbl->text.length > LIMIT_TABLE_TEXT)
        diag_error(tbl->diag, line.where, "table text limit (%d bytes) exceeded", LIMIT_TABLE_TEXT);
    else if (tbl->line_count > LIMIT_TABLE_CELLS)
        diag_error(tbl->diag, line.where, "table cell limit (%d) exceeded", LIMIT_TABLE_CELLS);
    else
        return;
    end_table(tbl, NULL);
}

static void take_line(struct tbl *tbl, const struct tbl_line *line)
{
    if (!tbl->in_table) {
        tbl_output_copy(&tbl->output, line);
        tbl->in_table = tbl_text_starts(line->text, ".TS");
        tbl->start = line->where;
    } else if (!tbl->continued && tbl_text_starts(line->text, ".TE")) {
        end_table(tbl, line);
    } else {
        gather(tbl, *line);
    }
}

/* The formatter ignores them too. */
static void drop_zero_bytes(struct buffer *line)
{
    if (line->length == 0 || !memchr(line->bytes, '\0', line->length))
        return;
    size_t kept = 0;
    for (size_t at = 0; at < line->length; at++) {
        if (line->bytes[at] != '\0')
            line->bytes[kept++] = line->bytes[at];
    }
    line->length = kept;
}

void tbl_read(struct tbl *tbl, struct source *source)
{
    struct buffer bytes = {0};
    struct location where = NOWHERE;
    while (!ferror(tbl->output.stream) && source_read_line(source, &bytes, &where)) {
        drop_zero_bytes(&bytes);
        where.file = place_names_keep(&tbl->files, where.file);
        take_line(tbl, &(struct tbl_line){{bytes.bytes, bytes.length}, where});
    }
    buffer_free(&bytes);
}

void tbl_end(struct tbl *tbl)
{
    if (tbl->in_table && !ferror(tbl->output.stream)) {
        diag_error(tbl->diag, tbl->start, "expected .TE to end this table, found the end of input");
        struct location last = tbl->line_count ? tbl->lines[tbl->line_count - 1].where : tbl->start;
        end_table(tbl, &(struct tbl_line){tbl_text_of(".TE"), last});
    }
    place_names_free(&tbl->files);
    free(tbl->lines);
    buffer_free(&tbl->text);
    free(tbl);
}
