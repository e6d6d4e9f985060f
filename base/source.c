#include "base/source.h"

#include "base/limits.h"
#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MARKER ".\\\"#line "

enum { BLOCK_SIZE = 16384, MARKER_LENGTH = sizeof MARKER - 1, MARKER_HASH_AT = 3 };

struct source {
    struct diag *diag;
    int descriptor;        /* -1 when reading memory */
    const uint8_t *memory; /* the unread part */
    size_t memory_length;
    bool at_end;
    bool holds_warnings;

    struct decoder decoder;
    struct buffer raw;  /* read but not yet decoded */
    struct buffer text; /* decoded */
    size_t delivered;   /* bytes of text already handed out */
    bool mid_line;      /* the last piece did not end in a newline */

    struct location next; /* of the first byte not delivered */
    bool one_place;
    char **names; /* each file name met, the source's own first */
    size_t name_count, name_capacity;

    struct source_piece unsplit; /* what source_read_line has yet to return */
};

static const char *keep_name(struct source *source, const char *name, size_t length)
{
    if (source->name_count > 0 && strlen(source->next.file) == length &&
        memcmp(source->next.file, name, length) == 0)
        return source->next.file;
    source->names = memory_grow(source->names, &source->name_capacity, source->name_count + 1,
                                sizeof *source->names);
    return source->names[source->name_count++] = memory_copy_bytes(name, length);
}

struct source *source_from_memory(const char *name, const void *bytes, size_t length,
                                  enum encoding encoding, struct diag *diag)
{
    struct source *source = memory_new(1, sizeof *source);
    source->diag = diag;
    source->descriptor = -1;
    source->memory = bytes;
    source->memory_length = length;
    source->decoder.encoding = encoding;
    source->next = (struct location){keep_name(source, name, strlen(name)), 1};
    return source;
}

struct source *source_open(const char *path, enum encoding encoding, struct diag *diag)
{
    bool standard = strcmp(path, "-") == 0;
    int descriptor =
        standard ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0) : open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return NULL;
    struct stat status;
    if (fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode)) {
        close(descriptor);
        errno = EISDIR;
        return NULL;
    }
    struct source *source =
        source_from_memory(standard ? "<stdin>" : path, NULL, 0, encoding, diag);
    source->descriptor = descriptor;
    return source;
}

void source_hold_warnings(struct source *source)
{
    source->holds_warnings = true;
}

const char *source_name(const struct source *source)
{
    return source->names[0];
}

void source_close(struct source *source)
{
    if (!source)
        return;
    if (source->descriptor >= 0)
        close(source->descriptor);
    for (size_t i = 0; i < source->name_count; i++)
        free(source->names[i]);
    free(source->names);
    buffer_free(&source->raw);
    buffer_free(&source->text);
    free(source);
}

static size_t read_block(struct source *source, char *block)
{
    if (source->descriptor < 0) {
        size_t length = source->memory_length < BLOCK_SIZE ? source->memory_length : BLOCK_SIZE;
        if (length > 0) {
            memcpy(block, source->memory, length);
            source->memory += length;
            source->memory_length -= length;
        }
        return length;
    }
    for (;;) {
        ssize_t length = read(source->descriptor, block, BLOCK_SIZE);
        if (length >= 0)
            return (size_t)length;
        if (errno != EINTR) {
            diag_error(source->diag, source->next, "cannot read: %s", strerror(errno));
            return 0;
        }
    }
}

/* In blocks of a fixed length, which the compiler can count with vector instructions. */
static long count_lines(const char *text, size_t length)
{
    enum { STRIDE = 128 };
    long lines = 0;
    size_t at = 0;
    for (; length - at >= STRIDE; at += STRIDE) {
        uint8_t in_block = 0;
        for (size_t i = 0; i < STRIDE; i++)
            in_block = (uint8_t)(in_block + (text[at + i] == '\n'));
        lines += in_block;
    }
    for (; at < length; at++)
        lines += text[at] == '\n';
    return lines;
}

static void report_doubt(struct source *source)
{
    struct location where = source->next;
    where.line += count_lines(source->text.bytes, source->decoder.doubted_at);
    diag_warning(source->diag, where,
                 "this is not UTF-8, and does not look like the Windows-1252 that it is read as; "
                 "convert it to UTF-8, or give --encoding");
    source->decoder.doubted_at = 0;
}

static void decode_block(struct source *source)
{
    buffer_drop_front(&source->text, source->delivered);
    source->delivered = 0;
    struct buffer *raw = &source->raw;
    size_t length = read_block(source, buffer_reserve(raw, BLOCK_SIZE));
    raw->length += length;
    source->at_end = length == 0;
    buffer_drop_front(raw, decode(&source->decoder, (const uint8_t *)raw->bytes, raw->length,
                                  source->at_end, &source->text));
    if (source->decoder.doubted_at && !source->holds_warnings)
        report_doubt(source);
}

/* How much can be handed out. A short unfinished line waits, since it may turn out a marker. */
static size_t ready_length(const struct source *source)
{
    size_t waiting = source->text.length - source->delivered;
    if (source->at_end)
        return waiting;
    size_t whole = waiting;
    while (whole > 0 && source->text.bytes[source->delivered + whole - 1] != '\n')
        whole--;
    return whole == 0 && waiting >= BLOCK_SIZE ? waiting : whole;
}

/* The offset of the first marker line, or length. */
static size_t find_marker(const char *text, size_t length, bool mid_line)
{
    for (size_t at = MARKER_HASH_AT; at < length; at++) {
        const char *hash = memchr(text + at, '#', length - at);
        if (!hash)
            break;
        at = (size_t)(hash - text);
        size_t start = at - MARKER_HASH_AT;
        bool starts_line = start > 0 ? text[start - 1] == '\n' : !mid_line;
        if (starts_line && length - start > MARKER_LENGTH &&
            memcmp(text + start, MARKER, MARKER_LENGTH) == 0 && memchr(hash, '\n', length - at))
            return start;
    }
    return length;
}

/* Returns the length of the marker line. */
static size_t obey_marker(struct source *source, const char *text, size_t length)
{
    const char *end = memchr(text, '\n', length);
    const char *at = text + MARKER_LENGTH;
    source->one_place = *at == '=';
    at += source->one_place;
    long line = 0;
    for (; *at >= '0' && *at <= '9'; at++)
        line = line < INT32_MAX / 10 ? line * 10 + (*at - '0') : line;
    source->next.line = line;
    if (*at == ' ')
        source->next.file = keep_name(source, at + 1, (size_t)(end - at - 1));
    return (size_t)(end - text) + 1;
}

bool source_read(struct source *source, struct source_piece *piece)
{
    for (;;) {
        size_t ready = ready_length(source);
        if (ready == 0) {
            if (source->at_end)
                return false;
            decode_block(source);
            continue;
        }
        const char *text = source->text.bytes + source->delivered;
        size_t length = find_marker(text, ready, source->mid_line);
        if (length == 0) {
            source->delivered += obey_marker(source, text, ready);
            continue;
        }
        *piece = (struct source_piece){text, length, source->next, source->one_place};
        source->delivered += length;
        source->mid_line = text[length - 1] != '\n';
        if (!source->one_place)
            source->next.line += count_lines(text, length);
        return true;
    }
}

bool source_read_line(struct source *source, struct buffer *line, struct location *where)
{
    struct source_piece *piece = &source->unsplit;
    line->length = 0;
    while (piece->length > 0 || source_read(source, piece)) {
        *where = piece->start;
        const char *newline = memchr(piece->text, '\n', piece->length);
        size_t length = newline ? (size_t)(newline - piece->text) : piece->length;
        if (line->length + length > LIMIT_INPUT_LINE) {
            diag_error(source->diag, *where, "input line limit (%d bytes) exceeded",
                       LIMIT_INPUT_LINE);
            source->at_end = true;
            source->delivered = source->text.length;
            piece->length = 0;
            return false;
        }
        buffer_add(line, piece->text, length);
        length += newline != NULL;
        piece->text += length;
        piece->length -= length;
        if (newline) {
            piece->start.line += !piece->one_place;
            return true;
        }
    }
    return line->length > 0;
}

void source_add_marker(struct buffer *out, struct location where, bool one_place)
{
    buffer_printf(out, MARKER "%s%ld ", one_place ? "=" : "", where.line);
    /* A line ending in the name would end the marker. */
    for (const char *at = where.file; *at; at++)
        buffer_add_byte(out, (char)(*at == '\n' || *at == '\r' ? '?' : *at));
    buffer_add_byte(out, '\n');
}
