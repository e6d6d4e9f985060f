#include "cli/sibling.h"

#include "base/buffer.h"
#include "base/compiler.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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

char *sibling_program(const char *argv0, const char *name)
{
    /* configure supplies the routes between bin/ and libexec/galley/. */
    static const char *const places[] = {".", BIN_TO_LIBEXEC, LIBEXEC_TO_BIN};
    char *folder = own_folder(argv0);
    struct buffer path = {0};
    char *found = NULL;
    for (size_t i = 0; folder && i < COUNT_OF(places) && !found; i++) {
        path.length = 0;
        buffer_printf(&path, "%s/%s/%s", folder, places[i], name);
        if (is_program(buffer_string(&path)))
            found = realpath(path.bytes, NULL);
    }
    buffer_free(&path);
    free(folder);
    return found;
}
