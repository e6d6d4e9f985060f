#include "preproc/places.h"

#include "base/memory.h"
#include "base/source.h"

#include <stdlib.h>
#include <string.h>

const char *place_names_keep(struct place_names *names, const char *name)
{
    if (names->count == 0 || strcmp(names->names[names->count - 1], name) != 0) {
        names->names =
            memory_grow(names->names, &names->capacity, names->count + 1, sizeof *names->names);
        names->names[names->count++] = memory_copy_string(name);
    }
    return names->names[names->count - 1];
}

void place_names_free(struct place_names *names)
{
    for (size_t i = 0; i < names->count; i++)
        free(names->names[i]);
    free(names->names);
}

void place_mark(struct place_tracker *tracker, FILE *out, struct location where, bool one_place)
{
    if (tracker->next.file != where.file || tracker->next.line != where.line ||
        tracker->one_place != one_place) {
        struct buffer marker = {0};
        source_add_marker(&marker, where, one_place);
        fwrite(marker.bytes, 1, marker.length, out);
        buffer_free(&marker);
    }
    *tracker = (struct place_tracker){{where.file, where.line + !one_place}, one_place};
}
