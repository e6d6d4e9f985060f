#include "cli/sibling.h"

#include "base/buffer.h"
#include "base/compiler.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef bool path_test(const char *path);

static bool exists(const char *path)
{
    return access(path, F_OK) == 0;
}

static bool is_program(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
}

/* Repeats the search that the shell made to start this program. */
static char *search_path(const char *name)
{
    struct buffer path = {0};
    char *found = NULL;
    for (const char *entry = getenv("PATH"); entry && !found;) {
        size_t length = strcspn(entry, ":");
        path.length = 0;
        buffer_printf(&path, "%.*s%s%s", (int)length, entry, length ? "/" : "", name);
        if (is_program(buffer_string(&path)))
            found = realpath(path.bytes, NULL);
        entry = entry[length] ? entry + length + 1 : NULL;
    }
    buffer_free(&path);
    return found;
}

static char *own_folder(const char *argv0)
{
    char *path = realpath("/proc/self/exe", NULL);
    if (!path && argv0)
        path = strchr(argv0, '/') ? realpath(argv0, NULL) : search_path(argv0);
    if (path)
        *strrchr(path, '/') = '\0';
    return path;
}

static char *find(const char *argv0, const char *name, const char *const places[], size_t count,
                  path_test *wanted)
{
    char *folder = own_folder(argv0);
    struct buffer path = {0};
    char *found = NULL;
    for (size_t i = 0; folder && i < count && !found; i++) {
        path.length = 0;
        buffer_printf(&path, "%s/%s/%s", folder, places[i], name);
        if (wanted(buffer_string(&path)))
            found = realpath(path.bytes, NULL);
    }
    buffer_free(&path);
    free(folder);
    return found;
}

/* The build supplies the relative paths between the folders of an installation. */

char *sibling_program(const char *argv0, const char *name)
{
    static const char *const places[] = {".", BIN_TO_LIBEXEC, LIBEXEC_TO_BIN};
    return find(argv0, name, places, COUNT_OF(places), is_program);
}

char *sibling_data(const char *argv0, const char *name)
{
    static const char *const places[] = {"share", BIN_TO_DATA, LIBEXEC_TO_BIN "/" BIN_TO_DATA};
    return find(argv0, name, places, COUNT_OF(places), exists);
}
