#include "cli/pipeline_part.h"

#include "base/limits.h"
#include "base/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define ZLIB_CONST
#include <zlib.h>

enum { BLOCK_SIZE = 65536, GZIP_WINDOW = 16 + MAX_WBITS };

static bool is_gzip(const void *bytes, size_t length)
{
    return length >= 2 && memcmp(bytes, "\x1F\x8B", 2) == 0;
}

static bool is_ordinary_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

static struct location whole_of(const struct part *part)
{
    return (struct location){part->name, 0};
}

static bool within_limit(const struct part *part, struct diag *diag)
{
    if (part->bytes.length <= LIMIT_STORED_TEXT)
        return true;
    diag_error(diag, whole_of(part), "limit on piped or gzipped source (%d bytes) exceeded",
               LIMIT_STORED_TEXT);
    return false;
}

static bool gunzip(struct part *part, struct diag *diag)
{
    struct buffer packed = part->bytes;
    part->bytes = (struct buffer){0};
    z_stream stream = {.next_in = (const Bytef *)packed.bytes, .avail_in = (uInt)packed.length};
    int result = inflateInit2(&stream, GZIP_WINDOW);
    while (result == Z_OK && part->bytes.length <= LIMIT_STORED_TEXT) {
        stream.next_out = (Bytef *)buffer_reserve(&part->bytes, BLOCK_SIZE);
        stream.avail_out = BLOCK_SIZE;
        result = inflate(&stream, Z_NO_FLUSH);
        part->bytes.length += BLOCK_SIZE - stream.avail_out;
        if (result == Z_STREAM_END && is_gzip(stream.next_in, stream.avail_in))
            result = inflateReset(&stream);
    }
    if (result != Z_OK && result != Z_STREAM_END)
        diag_error(diag, whole_of(part), "cannot decompress: %s",
                   stream.msg ? stream.msg : "the file is cut short");
    inflateEnd(&stream);
    buffer_free(&packed);
    return within_limit(part, diag) && result == Z_STREAM_END;
}

static bool read_block(struct part *part, FILE *file)
{
    size_t length = fread(buffer_reserve(&part->bytes, BLOCK_SIZE), 1, BLOCK_SIZE, file);
    part->bytes.length += length;
    return length == BLOCK_SIZE;
}

static bool read_if_needed(struct part *part, const char *path, struct diag *diag)
{
    bool standard = strcmp(path, "-") == 0;
    FILE *file = standard ? stdin : fopen(path, "rb");
    if (!file) {
        diag_error(diag, whole_of(part), "cannot open: %s", strerror(errno));
        return false;
    }
    bool more = read_block(part, file);
    part->in_memory =
        standard || !is_ordinary_file(path) || is_gzip(part->bytes.bytes, part->bytes.length);
    while (more && part->in_memory && part->bytes.length <= LIMIT_STORED_TEXT)
        more = read_block(part, file);
    bool failed = ferror(file);
    if (failed)
        diag_error(diag, whole_of(part), "cannot read: %s", strerror(errno));
    if (!standard)
        fclose(file);
    if (!part->in_memory)
        buffer_free(&part->bytes);
    return !failed;
}

bool part_load(struct part *part, struct pipeline_file file, struct diag *diag)
{
    *part = (struct part){
        .name = memory_copy_string(strcmp(file.name, "-") == 0 ? "<stdin>" : file.name),
        .in_memory = true,
    };
    if (file.bytes)
        buffer_add(&part->bytes, file.bytes, file.length);
    else if (!read_if_needed(part, file.name, diag))
        return false;
    if (!within_limit(part, diag))
        return false;
    return !is_gzip(part->bytes.bytes, part->bytes.length) || gunzip(part, diag);
}

void part_free(struct part *part)
{
    free(part->name);
    buffer_free(&part->bytes);
}

struct source *part_open(const struct part *part, enum encoding encoding, struct diag *diag)
{
    if (part->in_memory)
        return source_from_memory(part->name, part->bytes.bytes, part->bytes.length, encoding,
                                  diag);
    struct source *source = source_open(part->name, encoding, diag);
    if (!source)
        diag_error(diag, whole_of(part), "cannot open: %s", strerror(errno));
    return source;
}

struct place {
    const char *folder; /* NULL if the place does not apply */
    size_t length;
    const char *step;
    bool plain;
};

char *part_find_included(const struct part *part, const char *name, const char *root, bool *plainly)
{
    bool absolute = name[0] == '/';
    const char *slash = strrchr(part->name, '/');
    size_t beside = slash ? (size_t)(slash - part->name) + 1 : 0;
    const struct place places[] = {
        {absolute ? root : NULL, root ? strlen(root) : 0, "", true},
        {"", 0, "", true},
        {absolute ? NULL : part->name, beside, "", false},
        /* One manual page stands for another with ".so man1/other.1". */
        {strncmp(name, "man", 3) == 0 ? part->name : NULL, beside, "../", false},
    };
    struct buffer path = {0};
    for (size_t i = 0; i < 2 * COUNT_OF(places); i++) {
        const struct place *place = &places[i / 2];
        bool gzipped = i % 2;
        if (!place->folder)
            continue;
        path.length = 0;
        buffer_printf(&path, "%.*s%s%s%s", (int)place->length, place->folder, place->step, name,
                      gzipped ? ".gz" : "");
        if (is_ordinary_file(buffer_string(&path))) {
            *plainly = place->plain && !gzipped;
            return path.bytes;
        }
    }
    buffer_free(&path);
    return NULL;
}
