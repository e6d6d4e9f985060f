#include "cli/pipeline/part.h"

#include "base/limits.h"
#include "base/memory.h"
#include "cli/pipeline/reader.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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

/* Stops as soon as the file proves to be one that the programs can read for themselves. */
static bool read_if_needed(struct part *part, int descriptor, bool rereadable, struct diag *diag)
{
    struct reader reader = {.name = part->name, .descriptor = descriptor};
    enum reader_status status = READER_MORE;
    while (status == READER_MORE && part->in_memory && part->bytes.length <= LIMIT_STORED_TEXT) {
        status = reader_read(&reader, &part->bytes, diag);
        part->in_memory = !rereadable || reader.form != READER_PLAIN;
    }
    reader_free(&reader);
    if (!part->in_memory)
        buffer_free(&part->bytes);
    return status != READER_FAILED && within_limit(part, diag);
}

bool part_load(struct part *part, struct pipeline_file file, struct diag *diag)
{
    bool standard = strcmp(file.name, "-") == 0;
    *part = (struct part){
        .name = memory_copy_string(standard ? "<stdin>" : file.name),
        .in_memory = true,
    };
    if (file.bytes) {
        buffer_add(&part->bytes, file.bytes, file.length);
        return within_limit(part, diag);
    }
    if (standard)
        return read_if_needed(part, STDIN_FILENO, false, diag);

    int descriptor = open(file.name, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        diag_error(diag, whole_of(part), "cannot open: %s", strerror(errno));
        return false;
    }
    bool succeeded = read_if_needed(part, descriptor, is_ordinary_file(file.name), diag);
    close(descriptor);
    return succeeded;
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

struct search_place {
    const char *folder; /* NULL if the place does not apply */
    size_t length;
    const char *step;
    bool plain;
};

char *part_find_included(const struct part *part, const char *name, const char *root, bool *plainly,
                         struct buffer *missed)
{
    bool absolute = name[0] == '/';
    const char *slash = strrchr(part->name, '/');
    size_t beside = slash ? (size_t)(slash - part->name) + 1 : 0;
    const struct search_place places[] = {
        {absolute ? root : NULL, root ? strlen(root) : 0, "", true},
        {"", 0, "", true},
        {absolute ? NULL : part->name, beside, "", false},
        /* One manual page stands for another with ".so man1/other.1". */
        {strncmp(name, "man", 3) == 0 ? part->name : NULL, beside, "../", false},
    };
    struct buffer path = {0};
    for (size_t i = 0; i < 2 * COUNT_OF(places); i++) {
        const struct search_place *place = &places[i / 2];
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
        buffer_add(missed, path.bytes, path.length + 1);
    }
    buffer_free(&path);
    return NULL;
}
