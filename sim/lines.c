#include "sim/lines.h"

#include "base/memory.h"
#include "fonts/glyph.h"
#include "sim/metrics.h"

#include <stdlib.h>
#include <string.h>

enum { SHORTEST_RULE = 3 }; /* pieces; fewer may be the underscores of a name */

/* The letters on one exact baseline. */
struct row {
    struct letter *letters;
    size_t count;
    int em;
    size_t rank; /* by y */
    bool is_rule;
    bool leads; /* it is a line, rather than the subscripts or superscripts of one */
};

static bool is_named(const struct mark *mark, const char *name)
{
    return strcmp(glyph_table[mark->glyph].input, name) == 0;
}

/* How many marks make the typeset rule that starts here; 0 if none does. */
static size_t rule_length(const struct mark *marks, size_t count)
{
    if (glyph_table[marks->glyph].input[0] != '\\')
        return 0;
    bool upright = is_named(marks, "\\(br");
    if (!upright && !is_named(marks, "\\(ru") && !is_named(marks, "\\(ul") &&
        !is_named(marks, "\\(rn"))
        return 0;
    size_t length = 1;
    while (length < count && marks[length].glyph == marks->glyph &&
           (upright ? marks[length].at.x == marks->at.x : marks[length].at.y == marks->at.y))
        length++;
    return length >= (is_named(marks, "\\(ul") ? SHORTEST_RULE : 2) ? length : 0;
}

static bool dots_crown(const struct paper *paper, const struct mark dots[static 2],
                       const struct mark *base)
{
    int em = mark_em(paper, base);
    int rise = base->at.y - dots->at.y;
    int middle = (dots[0].at.x + dots[1].at.x + mark_advance(paper, dots)) / 2;
    return mark_is_alphabetic(base) && 3 * rise >= em && rise < em && middle >= base->at.x &&
           middle <= base->at.x + mark_advance(paper, base);
}

/* The typesetter has no diaeresis, so two full stops are raised over the letter, just before or
 * after it in the stream. They are read as a typewriter's: a double quote struck over it. */
static size_t find_diaeresis(const struct paper *paper, const struct mark_list *marks, size_t at,
                             struct mark *whole)
{
    const struct mark *dots = marks->items + at;
    size_t left = marks->count - at;
    if (left < 2 || !is_named(dots, ".") || !is_named(dots + 1, ".") ||
        dots[0].at.y != dots[1].at.y)
        return 0;
    if (at > 0 && dots_crown(paper, dots, dots - 1))
        *whole = dots[-1];
    else if (left > 2 && dots_crown(paper, dots, dots + 2))
        *whole = dots[2];
    else
        return 0;
    int advance = mark_advance(paper, whole);
    whole->glyph = '"' - ' ';
    whole->at.x += (advance - mark_advance(paper, whole)) / 2;
    return 2;
}

/* A column begins where the paper runs back further than an equation or a table row would take it.
 * Terminal output is read as it looks instead, for col may already have merged its columns. */
static size_t gather(const struct paper *paper, const struct mark_list *marks,
                     struct letter *letters)
{
    size_t count = 0;
    uint32_t block = 0;
    int32_t lowest = INT32_MIN;
    for (size_t at = 0; at < marks->count;) {
        const struct mark *rest = marks->items + at;
        size_t left = marks->count - at;
        size_t rule = paper->typewritten ? 0 : rule_length(rest, left);
        if (rule > 0) {
            at += rule;
            continue;
        }
        struct mark mark = *rest;
        size_t parts = paper->find_composite ? paper->find_composite(rest, left, &mark)
                                             : find_diaeresis(paper, marks, at, &mark);
        if (!paper->typewritten && mark.at.y + paper->units_per_inch < lowest) {
            block++;
            lowest = INT32_MIN;
        }
        lowest = mark.at.y > lowest ? mark.at.y : lowest;
        letters[count++] =
            (struct letter){mark,  (uint32_t)at, mark_advance(paper, &mark), mark_em(paper, &mark),
                            block, mark.at.y};
        at += parts ? parts : 1;
    }
    return count;
}

static int by_reading_order(const void *left, const void *right)
{
    const struct letter *a = left;
    const struct letter *b = right;
    if (a->block != b->block)
        return a->block < b->block ? -1 : 1;
    if (a->baseline != b->baseline)
        return a->baseline < b->baseline ? -1 : 1;
    if (a->mark.at.x != b->mark.at.x)
        return a->mark.at.x < b->mark.at.x ? -1 : 1;
    return a->index < b->index ? -1 : 1;
}

static struct row take_row(struct letter *letters, size_t left, size_t rank)
{
    struct row row = {.letters = letters, .rank = rank};
    size_t ruled = 0;
    int64_t ems = 0;
    do {
        const struct letter *letter = &letters[row.count++];
        ruled += is_named(&letter->mark, "_") || is_named(&letter->mark, "|");
        ems += letter->em;
    } while (row.count < left && letters[row.count].block == letters->block &&
             letters[row.count].baseline == letters->baseline);
    row.em = (int)(ems / (int64_t)row.count);
    row.is_rule = ruled == row.count && ruled >= SHORTEST_RULE;
    return row;
}

static int by_prominence(const void *left, const void *right)
{
    const struct row *a = left;
    const struct row *b = right;
    size_t weight_a = a->count * (size_t)a->em * (size_t)a->em;
    size_t weight_b = b->count * (size_t)b->em * (size_t)b->em;
    if (weight_a != weight_b)
        return weight_a > weight_b ? -1 : 1;
    return a->rank < b->rank ? -1 : 1;
}

/* The nearest line, going up or down from a row, that is close enough to own it: within 5/9 em. */
static const struct row *find_line(const struct row *rows, size_t count, const struct row *row,
                                   bool upward)
{
    for (size_t at = row->rank; upward ? at-- > 0 : ++at < count;) {
        const struct row *line = &rows[at];
        int distance = abs(line->letters->mark.at.y - row->letters->mark.at.y);
        if (line->letters->block != row->letters->block || distance >= row->em)
            break;
        int em = line->em > row->em ? line->em : row->em;
        if (line->leads && distance * 9 <= em * 5)
            return line;
    }
    return NULL;
}

static void settle_row(struct row *rows, size_t count, struct row *row)
{
    if (row->is_rule)
        return;
    const struct row *above = find_line(rows, count, row, true);
    const struct row *below = find_line(rows, count, row, false);
    int32_t y = row->letters->baseline;
    const struct row *line = below ? below : above;
    if (above && below && y - above->letters->baseline < below->letters->baseline - y)
        line = above;
    row->leads = !line;
    for (size_t i = 0; line && i < row->count; i++)
        row->letters[i].baseline = line->letters->baseline;
}

static void join_rows(struct letter *letters, size_t letter_count)
{
    struct row *rows = NULL;
    size_t count = 0;
    size_t capacity = 0;
    for (size_t at = 0; at < letter_count; at += rows[count++].count) {
        rows = memory_grow(rows, &capacity, count + 1, sizeof *rows);
        rows[count] = take_row(letters + at, letter_count - at, count);
    }
    if (!rows)
        return;
    struct row *order = memcpy(memory_new(count, sizeof *order), rows, count * sizeof *order);
    qsort(order, count, sizeof *order, by_prominence);
    for (size_t i = 0; i < count; i++)
        settle_row(rows, count, &rows[order[i].rank]);
    free(order);
    free(rows);
}

struct letter *lines_sort(const struct paper *paper, const struct mark_list *marks, size_t *count)
{
    struct letter *letters = memory_new(marks->count, sizeof *letters);
    *count = gather(paper, marks, letters);
    qsort(letters, *count, sizeof *letters, by_reading_order);
    join_rows(letters, *count);
    qsort(letters, *count, sizeof *letters, by_reading_order);
    return letters;
}
