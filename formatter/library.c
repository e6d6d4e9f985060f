#include "formatter/library.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

/* Pointers in a table file are 16 bits, so nothing beyond this can matter. */
enum { LARGEST_TABLE = 65536 + 16 };

static const struct {
    const char *name;
    const char *text;
} built_in[] = {
#include "formatter/packages.inc"
    {NULL, NULL},
};

#define V7_PACKAGES "/usr/lib/tmac/tmac."
#define BSD_PACKAGES "/usr/share/tmac/tmac."

/* A built-in package goes by the path that it would have had in V7. */
static struct source *open_built_in(const char *path, struct diag *diag)
{
    if (strncmp(path, V7_PACKAGES, strlen(V7_PACKAGES)) != 0)
        return NULL;
    for (size_t i = 0; built_in[i].name; i++) {
        if (strcmp(path + strlen(V7_PACKAGES), built_in[i].name) == 0)
            return source_from_memory(path, built_in[i].text, strlen(built_in[i].text),
                                      ENCODING_UTF8, diag);
    }
    return NULL;
}

/* The path within the tree if it is there, otherwise NULL. */
static const char *find_in_root(const char *root, const char *path, struct buffer *found)
{
    if (!root || path[0] != '/')
        return NULL;
    buffer_printf(found, "%s%s", root, path);
    return access(buffer_string(found), F_OK) == 0 ? found->bytes : NULL;
}

struct source *library_open(const struct formatter_options *options, const char *path,
                            struct diag *diag)
{
    struct buffer found = {0};
    const char *rooted = find_in_root(options->root, path, &found);
    struct source *source = rooted ? NULL : open_built_in(path, diag);
    errno = EPERM;
    if (!source && !options->document)
        source = source_open(rooted ? rooted : path, options->encoding, diag);
    int error = errno;
    buffer_free(&found);
    errno = error;
    return source;
}

static bool root_has(const char *root, const char *path)
{
    struct buffer found = {0};
    bool has = find_in_root(root, path, &found) != NULL;
    buffer_free(&found);
    return has;
}

struct source *library_open_package(const struct formatter_options *options, const char *package,
                                    struct diag *diag)
{
    struct buffer v7 = {0};
    struct buffer bsd = {0};
    buffer_printf(&v7, V7_PACKAGES "%s", package);
    buffer_printf(&bsd, BSD_PACKAGES "%s", package);
    bool only_bsd = !root_has(options->root, buffer_string(&v7)) &&
                    root_has(options->root, buffer_string(&bsd));
    struct source *source = library_open(options, buffer_string(only_bsd ? &bsd : &v7), diag);
    buffer_free(&v7);
    buffer_free(&bsd);
    return source;
}

int library_open_raw(const struct formatter_options *options, const char *path)
{
    struct buffer found = {0};
    const char *rooted = find_in_root(options->root, path, &found);
    errno = EPERM;
    int descriptor = options->document ? -1 : open(rooted ? rooted : path, O_RDONLY | O_CLOEXEC);
    int error = errno;
    buffer_free(&found);
    errno = error;
    return descriptor;
}

bool library_read_table(const char *root, const char *prefix, const char *name,
                        struct buffer *contents)
{
    if (!root)
        return false;
    struct buffer path = {0};
    buffer_printf(&path, "%s%s%s", root, prefix, name);
    FILE *file = fopen(buffer_string(&path), "rb");
    buffer_free(&path);
    if (!file)
        return false;
    contents->length += fread(buffer_reserve(contents, LARGEST_TABLE), 1, LARGEST_TABLE, file);
    (void)fclose(file);
    return true;
}
