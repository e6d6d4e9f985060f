#include "sim/recipe.h"

#include "base/limits.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

static const struct field {
    const char *name;
    size_t offset;
    size_t room; /* for a string; 0 for an int */
} fields[] = {
    {"dpi", offsetof(struct recipe, dpi), 0},
    {"page", offsetof(struct recipe, page), 0},
    {"cued", offsetof(struct recipe, cued), 0},
    {"device", offsetof(struct recipe, device), RECIPE_WORD},
    {"fonts", offsetof(struct recipe, fonts), RECIPE_WORD},
    {"page-length", offsetof(struct recipe, page_length), RECIPE_WORD},
    {"page-width", offsetof(struct recipe, page_width), RECIPE_WORD},
    {"margin", offsetof(struct recipe, margin), RECIPE_WORD},
    {"faces", offsetof(struct recipe, faces), RECIPE_FACES},
};

static const struct field *find_field(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        if (strcmp(fields[i].name, name) == 0)
            return &fields[i];
    }
    return NULL;
}

static const char *string_in(const struct recipe *recipe, const struct field *field)
{
    return (const char *)recipe + field->offset;
}

static int number_in(const struct recipe *recipe, const struct field *field)
{
    int number = 0;
    memcpy(&number, string_in(recipe, field), sizeof number);
    return number;
}

static bool is_set(const struct recipe *recipe, const struct field *field)
{
    return field->room ? *string_in(recipe, field) != '\0' : number_in(recipe, field) != 0;
}

bool recipe_set(struct recipe *recipe, const char *name, const char *value)
{
    const struct field *field = find_field(name);
    if (!field || !*value || strchr(value, '\n'))
        return false;
    char *target = (char *)recipe + field->offset;
    if (field->room) {
        size_t size = strlen(value) + 1;
        if (size <= field->room)
            memcpy(target, value, size);
        return size <= field->room;
    }
    char *end = NULL;
    long number = strtol(value, &end, 10);
    if (*end || number < 1 || number > LIMIT_PAGES)
        return false;
    memcpy(target, &(int){(int)number}, sizeof(int));
    return true;
}

void recipe_write(const struct recipe *recipe, struct buffer *text)
{
    for (const struct field *field = fields; field < fields + COUNT_OF(fields); field++) {
        if (!is_set(recipe, field))
            continue;
        if (field->room)
            buffer_printf(text, "%s=%s\n", field->name, string_in(recipe, field));
        else
            buffer_printf(text, "%s=%d\n", field->name, number_in(recipe, field));
    }
}

void recipe_read(struct recipe *recipe, const char *text)
{
    char *copy = memory_copy_string(text);
    char *rest = NULL;
    for (char *line = strtok_r(copy, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        char *equals = strchr(line, '=');
        if (!equals)
            continue;
        *equals = '\0';
        const struct field *field = find_field(line);
        if (field && !is_set(recipe, field))
            recipe_set(recipe, line, equals + 1);
    }
    free(copy);
}
