#include "preproc/tbl/names.h"

#include "base/memory.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define ALPHANUMERICS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
#define CONTROLS "\005\006\007"    /* troff lets these through and gives them no meaning */
#define SIGNS "~^&*/<>=(),:;_[]{}" /* less the usual choices for eqn's delimiters */
#define OPENING_SIGNS "~&*/<=,+-"  /* less those that begin the names of macro packages */

enum {
    FIRST_LEFT = 40,
    FIRST_MIDDLE = 60,
    FIRST_RIGHT = 80,
    NUMBERED_COLUMNS = 18, /* the next two would take 98 and 99, which eqn overwrites */
    LETTERED_BLOCKS = sizeof ALPHANUMERICS - 1,
};

/* Spare names, the least likely to be someone else's first. */
static const struct {
    const char *first, *second;
} families[] = {
    {CONTROLS, CONTROLS ALPHANUMERICS SIGNS},
    {ALPHANUMERICS SIGNS, CONTROLS},
    {ALPHANUMERICS, SIGNS},
    {OPENING_SIGNS, ALPHANUMERICS SIGNS},
};

struct spares {
    size_t family, used; /* names of that family */
    bool barred[UCHAR_MAX + 1];
};

static void set_name(tbl_name name, int first, int second)
{
    name[0] = (char)first;
    name[1] = (char)second;
    name[2] = '\0';
}

static void set_number(tbl_name name, int number)
{
    set_name(name, '0' + number / 10, '0' + number % 10);
}

static bool take_spare(struct spares *spares, tbl_name name)
{
    while (spares->family < COUNT_OF(families)) {
        const char *seconds = families[spares->family].second;
        unsigned char first =
            (unsigned char)families[spares->family].first[spares->used / strlen(seconds)];
        unsigned char second = (unsigned char)seconds[spares->used++ % strlen(seconds)];
        if (first == '\0') {
            spares->family++;
            spares->used = 0;
        } else if (!spares->barred[first] && !spares->barred[second]) {
            set_name(name, first, second);
            return true;
        }
    }
    return false;
}

static void note_bytes(bool seen[UCHAR_MAX + 1], struct tbl_text text)
{
    for (size_t at = 0; at < text.length; at++)
        seen[(unsigned char)text.bytes[at]] = true;
}

/* Two characters that are in no entry, and in nothing that is written around the entries. */
static bool choose_delimiters(struct tbl_names *names, const struct tbl_table *table)
{
    bool seen[UCHAR_MAX + 1] = {0};
    note_bytes(seen, table->options.equation_open);
    note_bytes(seen, table->options.equation_close);
    for (int row = 0; row < table->row_count; row++) {
        for (int column = 0; column < table->column_count; column++) {
            note_bytes(seen, tbl_cell(table, row, column)->entry.text);
            note_bytes(seen, tbl_cell(table, row, column)->entry.tail);
        }
    }
    for (const char *next = "\002\003\005\006\007!%?,:;@`_{}JKQXYZjkqxyz"; *next; next++) {
        if (seen[(unsigned char)*next])
            continue;
        if (names->field) {
            names->pad = *next;
            return true;
        }
        names->field = *next;
    }
    return false;
}

static bool name_column(struct spares *spares, struct tbl_column_names *names, int column)
{
    if (column < NUMBERED_COLUMNS) {
        set_number(names->left, FIRST_LEFT + column);
        set_number(names->middle, FIRST_MIDDLE + column);
        set_number(names->right, FIRST_RIGHT + column);
        set_name(names->span_top, '^', 'a' + column);
    } else if (!take_spare(spares, names->left) || !take_spare(spares, names->middle) ||
               !take_spare(spares, names->right) || !take_spare(spares, names->span_top)) {
        return false;
    }
    memcpy(names->blocks, names->right, sizeof names->blocks);
    return true;
}

static bool name_block(struct spares *spares, struct tbl_block_names *names, int block)
{
    if (block < LETTERED_BLOCKS) {
        set_name(names->diversion, ALPHANUMERICS[block], '+');
        set_name(names->height, ALPHANUMERICS[block], '|');
        set_name(names->width, ALPHANUMERICS[block], '-');
        return true;
    }
    if (!take_spare(spares, names->height) || !take_spare(spares, names->width))
        return false;
    memcpy(names->diversion, names->height, sizeof names->diversion);
    return true;
}

static bool out_of_names(struct diag *diag, struct location where, const char *what, int room)
{
    diag_error(diag, where, "too many %s: two-character names allow this table %d", what, room);
    return false;
}

static bool name_parts(struct tbl_names *names, const struct tbl_table *table,
                       struct spares *spares, struct diag *diag)
{
    for (int column = 0; column < table->column_count; column++) {
        if (!name_column(spares, &names->columns[column], column))
            return out_of_names(diag, table->start, "columns", column);
    }
    for (int block = 0; block < table->block_count; block++) {
        if (!name_block(spares, &names->blocks[block], block))
            return out_of_names(diag, table->blocks[block].where, "text blocks", block);
    }
    for (int mark = 0; mark < table->mark_count; mark++) {
        if (mark < TBL_V7_MARKS)
            set_name(names->marks[mark], '#', 'a' + mark);
        else if (!take_spare(spares, names->marks[mark]))
            return out_of_names(diag, table->start, "rows where vertical rules begin", mark);
    }
    return true;
}

bool tbl_names_choose(struct tbl_names *names, const struct tbl_table *table, struct diag *diag)
{
    *names = (struct tbl_names){
        .columns = memory_new((size_t)table->column_count, sizeof *names->columns),
        .blocks = memory_new((size_t)table->block_count, sizeof *names->blocks),
        .marks = memory_new((size_t)table->mark_count, sizeof *names->marks),
    };
    if (!choose_delimiters(names, table)) {
        diag_error(diag, table->start, "the entries use every character that can delimit fields");
        return false;
    }
    struct spares spares = {0};
    spares.barred[(unsigned char)names->field] = true;
    spares.barred[(unsigned char)names->pad] = true;
    note_bytes(spares.barred, table->options.equation_open);
    note_bytes(spares.barred, table->options.equation_close);
    return name_parts(names, table, &spares, diag);
}

void tbl_names_free(struct tbl_names *names)
{
    free(names->columns);
    free(names->blocks);
    free(names->marks);
}
