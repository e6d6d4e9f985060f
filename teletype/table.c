#include "teletype/table.h"

#include "base/compiler.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

#include "teletype/terminal-chars.inc"

const struct tty_table tty_tables[] = {
#include "teletype/terminals.inc"
};

const size_t tty_table_count = COUNT_OF(tty_tables);

const struct tty_table *tty_table_builtin(const char *name)
{
    for (size_t i = 0; i < tty_table_count; i++) {
        if (strcmp(tty_tables[i].name, name) == 0)
            return &tty_tables[i];
    }
    return NULL;
}

/* The 16-bit words that follow the header of a terminal file. */
enum {
    WORD_MODE_CLEAR = 1,
    WORD_FIRST_LENGTH = 2,
    WORD_FIRST_STRING = 9,
    WORD_FIRST_CHARACTER = WORD_FIRST_STRING + TTY_STRING_COUNT,
    WORD_COUNT = WORD_FIRST_CHARACTER + GLYPH_SLOTS,
};

enum { OBJECT_HEADER_SIZE = 16, MODE_MAP_NEWLINE = 020, UNDERLINED = 0x80 };

struct parsed_table {
    struct tty_table table;
    struct tty_character characters[GLYPH_SLOTS];
    char data[]; /* the file less its header, and two zeros so that every string ends */
};

static unsigned word_at(const struct parsed_table *parsed, size_t index)
{
    return (uint8_t)parsed->data[2 * index] | (unsigned)(uint8_t)parsed->data[2 * index + 1] << 8;
}

/* A pointer of 0 is an empty string, for which the zeros after the data serve. */
static const char *string_at(const struct parsed_table *parsed, size_t size, size_t index)
{
    size_t offset = word_at(parsed, index);
    return offset < size ? parsed->data + (offset ? offset : size) : NULL;
}

static bool read_fields(struct parsed_table *parsed, size_t size)
{
    struct tty_table *table = &parsed->table;
    int *const lengths[] = {
        &table->horizontal_step, &table->vertical_step, &table->line_pitch, &table->cell,
        &table->space_width,     &table->half_pitch,    &table->gap_unit,
    };
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        *lengths[i] = (int)word_at(parsed, WORD_FIRST_LENGTH + i);
        if (*lengths[i] == 0 || *lengths[i] > TTY_UNITS_PER_INCH)
            return false;
    }
    for (size_t i = 0; i < TTY_STRING_COUNT; i++) {
        table->strings[i] = string_at(parsed, size, WORD_FIRST_STRING + i);
        if (!table->strings[i])
            return false;
    }
    for (size_t slot = 0; slot < GLYPH_SLOTS; slot++) {
        const char *entry = string_at(parsed, size, WORD_FIRST_CHARACTER + slot);
        if (!entry)
            return false;
        uint8_t flags = (uint8_t)entry[0];
        parsed->characters[slot] =
            (struct tty_character){entry + 1, flags & (UNDERLINED - 1), flags >= UNDERLINED};
    }
    table->name = table->device = "";
    table->raw_newlines = (word_at(parsed, WORD_MODE_CLEAR) & MODE_MAP_NEWLINE) != 0;
    table->characters = parsed->characters;
    return true;
}

struct tty_table *tty_table_parse(const uint8_t *bytes, size_t length)
{
    if (length < OBJECT_HEADER_SIZE + 2 * WORD_COUNT)
        return NULL;
    size_t size = length - OBJECT_HEADER_SIZE;
    struct parsed_table *parsed = memory_new(1, sizeof *parsed + size + 2);
    memcpy(parsed->data, bytes + OBJECT_HEADER_SIZE, size);
    if (read_fields(parsed, size))
        return &parsed->table;
    free(parsed);
    return NULL;
}
