#include "formatter/files.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "formatter/cues.h"
#include "formatter/library.h"
#include "formatter/requests.h"
#include "formatter/state.h"
#include "formatter/unicode.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A bit for each control character that survives input. A document can use them as delimiters. */
enum { KEPT_CONTROLS = 0x07EE };

enum { BLOCK_LENGTH = 32 };

/* Widens a block of bytes if they are all printable ASCII or newlines. The fixed length and the
 * lack of branches let the compiler do this with vector instructions. */
static bool widen_block(token *restrict out, const uint8_t *restrict text)
{
    uint8_t unusual = 0;
    for (size_t i = 0; i < BLOCK_LENGTH; i++)
        unusual |= (uint8_t)(((int8_t)text[i] < CODE_SPACE) & (text[i] != CODE_NEWLINE));
    for (size_t i = 0; i < BLOCK_LENGTH; i++)
        out[i] = text[i];
    return !unusual;
}

static void tokenise(struct formatter *f, struct tokens *piece, const uint8_t *text, size_t length)
{
    piece->count = 0;
    token *out = tokens_reserve(f, piece, length);
    for (size_t at = 0; at < length;) {
        if (at % BLOCK_LENGTH == 0 && length - at >= BLOCK_LENGTH && widen_block(out, text + at)) {
            out += BLOCK_LENGTH;
            at += BLOCK_LENGTH;
            continue;
        }
        uint8_t byte = text[at];
        if (byte >= NAME_BASE) {
            uint32_t code_point = UNICODE_REPLACEMENT;
            size_t used = utf8_decode(text + at, length - at, &code_point);
            at += used ? used : 1;
            if (out == piece->items || !unicode_combine(out - 1, code_point))
                *out++ = token_with_value(CODE_UNICODE, (int)code_point);
            continue;
        }
        if (byte >= CODE_SPACE || (KEPT_CONTROLS >> byte & 1))
            *out++ = byte;
        at++;
    }
    piece->count = (size_t)(out - piece->items);
}

/* Makes sure that the file's cursor has something in it, if the file has. */
static bool load_piece(struct formatter *f, struct input_file *file)
{
    while (file->cursor.next == file->cursor.end && !file->exhausted) {
        struct source_piece piece;
        file->exhausted = !source_read(file->source, &piece);
        if (file->exhausted)
            break;
        tokenise(f, &file->piece, (const uint8_t *)piece.text, piece.length);
        file->cursor = tokens_cursor(&file->piece, 0, file->piece.count);
        file->piece_start = piece.start;
        file->one_place = piece.one_place;
        if (file->reread || file->piece.count == 0)
            charge_work(f, piece.length);
        else
            f->idle_work = 0;
    }
    if (file->cursor.next == file->cursor.end)
        return false;
    f->files.line_unfinished = file->cursor.end[-1] != CODE_NEWLINE;
    return true;
}

static bool was_read_before(struct formatter *f, const char *name)
{
    struct buffer *names = &f->files.names_read;
    charge_work(f, WORK_OF_SYSTEM_CALL + names->length / sizeof(token));
    for (size_t at = 0; at < names->length; at += strlen(names->bytes + at) + 1) {
        if (strcmp(names->bytes + at, name) == 0)
            return true;
    }
    buffer_add(names, name, strlen(name) + 1);
    return false;
}

static void close_current(struct formatter *f)
{
    struct input_file *file = f->files.current;
    f->files.current = file->parent;
    text_release(f, file->interrupted.text);
    source_close(file->source);
    tokens_free(f, &file->piece);
    free(file);
    input_reselect(f);
}

/* Puts the source in place of the current file. */
static struct input_file *switch_to(struct formatter *f, struct source *source)
{
    struct files *files = &f->files;
    if (!files->current)
        files->current = memory_new(1, sizeof *files->current);
    struct input_file *file = files->current;
    source_close(file->source);
    file->source = source;
    file->cursor = (struct cursor){0};
    file->piece.count = 0;
    file->piece_start = (struct location){source_name(source), 0};
    file->exhausted = file->standard_input = file->in_package = file->reread = false;
    files->any_opened = true;
    input_reselect(f);
    return file;
}

static struct input_file *begin_file(struct formatter *f, struct source *source, const char *name)
{
    if (!source)
        report_fatal(f, "cannot open %s: %s", name, strerror(errno));
    struct input_file *file = switch_to(f, source);
    file->standard_input = strcmp(name, "-") == 0;
    *predefined(f, REGISTER_INPUT_LINE) = 0;
    return file;
}

static void begin_package(struct formatter *f)
{
    const char *package = f->options->package;
    struct source *source = library_open_package(f->options, package, f->diag);
    if (!source) {
        report_fatal(f, "no macro package -m%s%s", package,
                     f->options->root ? " in the root or built in"
                                      : "; --root DIR takes packages from a historical tree");
    }
    switch_to(f, source)->in_package = true;
}

/* Returns false when the command line names no more. */
static bool begin_next_named(struct formatter *f)
{
    struct files *files = &f->files;
    const struct formatter_options *options = f->options;
    if (options->package && !files->package_opened) {
        files->package_opened = true;
        begin_package(f);
    } else if (files->next_named < options->file_count) {
        const char *name = options->files[files->next_named++];
        struct source *source = source_open(name, options->encoding, f->diag);
        /* The fault lies in the command line, not at the end of the file before. */
        if (!source && files->current)
            files->current->piece_start = NOWHERE;
        begin_file(f, source, name);
    } else if (!files->standard_input_opened &&
               (options->standard_input_last || options->file_count == 0)) {
        files->standard_input_opened = true;
        if (options->document)
            switch_to(f, source_from_memory("<document>", options->document,
                                            options->document_length, options->encoding, f->diag));
        else
            begin_file(f, source_open("-", options->encoding, f->diag), "-");
    } else {
        return false;
    }
    return true;
}

/* Goes back to what a .so interrupted. */
static void return_to_parent(struct formatter *f)
{
    struct playback *body = &f->input.frame->body;
    text_release(f, body->text);
    *body = f->files.current->interrupted;
    f->files.current->interrupted.text = NULL;
    close_current(f);
}

void files_refill(struct formatter *f)
{
    struct files *files = &f->files;
    /* V7 quirk: on coming back from .so to a file that has nothing left it moves straight on, and
     * may so lose the rest of the macro that held the .so. */
    while (!files->current || !load_piece(f, files->current)) {
        if (files->current && files->current->parent) {
            return_to_parent(f);
            if (files->current->standard_input)
                return;
        } else if (!begin_next_named(f)) {
            if (!files->line_unfinished)
                ending_begin(f);
            files->line_unfinished = false;
            tokens_add(f, &f->scratch, CODE_NEWLINE);
            input_generate(f, STORE_PRIVATE, f->scratch.count - 1);
            return;
        }
    }
}

struct location files_location(const struct formatter *f)
{
    const struct input_file *file = f->files.current;
    if (!file)
        return NOWHERE;
    struct location where = file->piece_start;
    if (file->one_place || !file->cursor.next || !where.file)
        return where;
    for (const token *at = file->piece.items; at + 1 < file->cursor.next; at++)
        where.line += *at == CODE_NEWLINE;
    return where;
}

const char *files_read_name(struct formatter *f)
{
    struct buffer *name = &f->files.name;
    name->length = 0;
    f->reader.no_ligatures = true;
    f->reader.keep_unicode = true;
    reader_has_argument(f);
    for (;;) {
        token t = reader_next(f);
        int code = token_code(t);
        if (code == CODE_UNICODE) {
            utf8_append(name, (uint32_t)token_value(t));
        } else if (code > CODE_SPACE && code < CODE_SIXTH_EM) {
            buffer_add_byte(name, (char)code);
        } else {
            reader_put_back(f, t);
            f->reader.keep_unicode = false;
            return buffer_string(name);
        }
    }
}

void files_free(struct formatter *f)
{
    while (f->files.current)
        close_current(f);
    buffer_free(&f->files.name);
    buffer_free(&f->files.names_read);
}

static const char *read_required_name(struct formatter *f, const char *request)
{
    const char *name = files_read_name(f);
    if (!*name)
        report_fatal(f, "%s needs a file name", request);
    return name;
}

static struct source *open_requested(struct formatter *f, const char *name, bool reread)
{
    struct source *source = library_open(f->options, name, f->diag);
    if (!source)
        report_fatal(f, "cannot open %s: %s", name, strerror(errno));
    if (!reread)
        cues_file(f, source_name(source));
    return source;
}

void request_source(struct formatter *f)
{
    const char *name = read_required_name(f, ".so");
    reader_skip_line(f);
    struct input_file *parent = f->files.current;
    if (parent->depth == LIMIT_SOURCE_DEPTH)
        report_limit(f, ".so depth", LIMIT_SOURCE_DEPTH);
    bool reread = was_read_before(f, name);
    bool in_package = input_is_machine_made(f);
    struct source *source = open_requested(f, name, reread);

    f->files.current = NULL;
    struct input_file *file = switch_to(f, source);
    file->parent = parent;
    file->depth = parent->depth + 1;
    file->reread = reread;
    file->in_package = in_package;
    file->interrupted = f->input.frame->body;
    f->input.frame->body = (struct playback){0};
    input_reselect(f);
    f->reader.keep_line = true;
}

void request_next_file(struct formatter *f)
{
    const char *name = files_read_name(f);
    if (*name) {
        bool reread = was_read_before(f, name);
        begin_file(f, open_requested(f, name, reread), name)->reread = reread;
    } else {
        struct input_file *file = f->files.current;
        file->exhausted = true;
        file->cursor.end = file->cursor.next;
        f->files.line_unfinished = false;
        if (file->parent)
            close_current(f);
        else if (!begin_next_named(f))
            ending_begin(f);
    }
    input_unwind(f);
    f->reader.line_ended = true;
    f->env->mid_text_line = false;
}

void request_copy_file(struct formatter *f)
{
    output_flush(f);
    const char *name = read_required_name(f, ".cf");
    int descriptor = library_open_raw(f->options, name);
    if (descriptor < 0)
        report_fatal(f, "cannot open %s: %s", name, strerror(errno));
    uint8_t block[BUFSIZ];
    size_t copied = 0;
    ssize_t length = 0;
    while (copied <= f->work_limit && (length = read(descriptor, block, sizeof block)) > 0) {
        f->device->put_bytes(f->device, block, (size_t)length);
        copied += (size_t)length;
    }
    int error = length < 0 ? errno : 0;
    close(descriptor);
    if (error)
        report_fatal(f, "cannot read %s: %s", name, strerror(error));
    charge_work(f, copied);
    output_flush(f);
}
