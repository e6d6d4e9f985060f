#include "preproc/eqn/definitions.h"

#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_SLOT_COUNT = 64 };

struct eqn_definition {
    char *name; /* NULL in an empty slot */
    char *text;
};

void eqn_definitions_free(struct eqn_definitions *definitions)
{
    for (size_t i = 0; i < definitions->slot_count; i++) {
        free(definitions->slots[i].name);
        free(definitions->slots[i].text);
    }
    free(definitions->slots);
}

/* FNV-1a. */
static uint32_t hash(const char *name)
{
    uint32_t value = 2166136261U;
    for (; *name; name++)
        value = (value ^ (unsigned char)*name) * 16777619U;
    return value;
}

/* The slot that has the name, or else the empty one where it belongs. */
static struct eqn_definition *slot_for(const struct eqn_definitions *definitions, const char *name)
{
    for (size_t at = hash(name);; at++) {
        struct eqn_definition *slot = &definitions->slots[at & (definitions->slot_count - 1)];
        if (!slot->name || strcmp(slot->name, name) == 0)
            return slot;
    }
}

static void grow(struct eqn_definitions *definitions)
{
    struct eqn_definition *old = definitions->slots;
    size_t old_count = definitions->slot_count;
    definitions->slot_count = old_count > 0 ? 2 * old_count : FIRST_SLOT_COUNT;
    definitions->slots = memory_new(definitions->slot_count, sizeof *definitions->slots);
    for (size_t i = 0; i < old_count; i++)
        if (old[i].name)
            *slot_for(definitions, old[i].name) = old[i];
    free(old);
}

void eqn_definitions_set(struct eqn_definitions *definitions, const char *name, const char *text)
{
    if (2 * definitions->count >= definitions->slot_count)
        grow(definitions);
    struct eqn_definition *slot = slot_for(definitions, name);
    if (!slot->name) {
        slot->name = memory_copy_string(name);
        definitions->count++;
        definitions->bytes += strlen(name);
    }
    definitions->bytes -= slot->text ? strlen(slot->text) : 0;
    definitions->bytes += text ? strlen(text) : 0;
    free(slot->text);
    slot->text = text ? memory_copy_string(text) : NULL;
}

const char *eqn_definitions_find(const struct eqn_definitions *definitions, const char *name)
{
    return definitions->count > 0 ? slot_for(definitions, name)->text : NULL;
}
