/* Marks that are in the same place on both sides are set aside. Runs of the rest vote for the
 * displacement that takes them to a like run on the other side, and each popular displacement
 * becomes one finding. What is left is reported line by line. */
#include "sim/compare.h"

#include "base/memory.h"
#include "sim/metrics.h"

#include <stdlib.h>

enum {
    RUN_MARKS = 4,     /* in a run that votes */
    MOST_SHIFTS = 40,  /* tried; each costs a pass over the marks */
    LEAST_MOVED = 4,   /* marks, for a move of any distance to be believed */
    NUDGE_SEARCH = 64, /* marks looked at on each baseline for one that has moved a little */
};

struct side {
    const struct mark *marks;
    size_t count;
    bool *settled;
};

struct shift {
    int64_t down;
    int32_t right;
    size_t votes;
};

struct run {
    uint64_t signature;
    size_t index;
};

struct comparison {
    const struct paper *paper;
    struct side first, second;
    struct findings findings;
};

static int order(int64_t a, int64_t b)
{
    return (a > b) - (a < b);
}

static uint32_t ink_of(const struct mark *mark)
{
    return (uint32_t)mark->glyph << 16 | (uint32_t)mark->font << 8 | mark->points;
}

static int by_place_then_ink(const void *left, const void *right)
{
    const struct mark *a = left;
    const struct mark *b = right;
    if (a->at.page != b->at.page)
        return order(a->at.page, b->at.page);
    if (a->at.y != b->at.y)
        return order(a->at.y, b->at.y);
    return a->at.x != b->at.x ? order(a->at.x, b->at.x) : order(ink_of(a), ink_of(b));
}

void compare_normalise(struct mark_list *marks)
{
    if (marks->count == 0)
        return;
    qsort(marks->items, marks->count, sizeof *marks->items, by_place_then_ink);
    size_t kept = 1;
    for (size_t i = 1; i < marks->count; i++) {
        if (by_place_then_ink(&marks->items[i], &marks->items[kept - 1]) != 0)
            marks->items[kept++] = marks->items[i];
    }
    marks->count = kept;
}

bool compare_same(const struct mark_list *first, const struct mark_list *second)
{
    for (size_t i = 0; first->count == second->count && i < first->count; i++) {
        if (by_place_then_ink(&first->items[i], &second->items[i]) != 0)
            return false;
    }
    return first->count == second->count;
}

int64_t compare_depth(const struct paper *paper, const struct mark *mark)
{
    return (int64_t)mark->at.page * paper->length + mark->at.y;
}

/* Searching */

/* The index of the first mark that is not before this one. */
static size_t search(const struct side *side, const struct mark *wanted)
{
    size_t low = 0;
    for (size_t high = side->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (by_place_then_ink(&side->marks[middle], wanted) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static struct mark shifted(const struct paper *paper, struct mark mark, struct shift shift)
{
    if (shift.down != 0) {
        int64_t depth = compare_depth(paper, &mark) + shift.down;
        mark.at.page = depth > 0 ? (int32_t)((depth - 1) / paper->length) : 0;
        mark.at.y = (int32_t)(depth - (int64_t)mark.at.page * paper->length);
    }
    mark.at.x += shift.right;
    return mark;
}

/* The mark that the shift takes this one to, if the side has it. */
static const struct mark *counterpart(const struct paper *paper, const struct side *side,
                                      const struct mark *mark, struct shift shift)
{
    struct mark wanted = shifted(paper, *mark, shift);
    size_t at = search(side, &wanted);
    bool found = at < side->count && by_place_then_ink(&side->marks[at], &wanted) == 0;
    return found ? &side->marks[at] : NULL;
}

/* Moves */

/* What the shift would explain on one side; settled too, if asked. A counterpart may be settled
 * already, since moved text lands on the same letter now and then. */
static struct finding try_shift(const struct paper *paper, struct side *side,
                                const struct side *other, struct shift shift, bool settle)
{
    struct finding finding = {.kind = FINDING_MOVED};
    for (size_t i = 0; i < side->count; i++) {
        const struct mark *mark = &side->marks[i];
        const struct mark *match = side->settled[i] ? NULL : counterpart(paper, other, mark, shift);
        if (!match)
            continue;
        if (finding.marks++ == 0) {
            finding.first = *mark;
            finding.second = *match;
        }
        finding.last_page = mark->at.page;
        side->settled[i] = settle;
    }
    return finding;
}

static struct finding settle_shift(struct comparison *comparison, struct shift shift)
{
    struct shift back = {-shift.down, -shift.right, 0};
    try_shift(comparison->paper, &comparison->second, &comparison->first, back, true);
    return try_shift(comparison->paper, &comparison->first, &comparison->second, shift, true);
}

static void add_finding(struct findings *findings, struct finding finding)
{
    findings->items =
        memory_grow(findings->items, &findings->capacity, findings->count + 1, sizeof finding);
    findings->items[findings->count++] = finding;
}

/* The same wherever the run is; 0 if these marks are not a run of unsettled marks on one line. */
static uint64_t signature_at(const struct side *side, size_t at)
{
    if (side->settled[at] || side->count - at < RUN_MARKS)
        return 0;
    const struct mark *marks = &side->marks[at];
    uint64_t signature = 1;
    for (int i = 0; i < RUN_MARKS; i++) {
        if (marks[i].at.y != marks->at.y)
            return 0;
        uint64_t part = (uint64_t)(uint32_t)(marks[i].at.x - marks->at.x) << 32 | ink_of(&marks[i]);
        signature = (signature ^ part ^ signature >> 29) * 0x9E3779B97F4A7C15U;
    }
    return signature | 1;
}

static int by_signature(const void *left, const void *right)
{
    const struct run *a = left;
    const struct run *b = right;
    if (a->signature != b->signature)
        return a->signature < b->signature ? -1 : 1;
    return order((int64_t)a->index, (int64_t)b->index);
}

/* For free(). */
static struct run *list_runs(const struct side *side, size_t *count)
{
    struct run *runs = memory_new(side->count, sizeof *runs);
    *count = 0;
    for (size_t i = 0; i < side->count; i++) {
        uint64_t signature = signature_at(side, i);
        if (signature)
            runs[(*count)++] = (struct run){signature, i};
    }
    qsort(runs, *count, sizeof *runs, by_signature);
    return runs;
}

static int by_displacement(const void *left, const void *right)
{
    const struct shift *a = left;
    const struct shift *b = right;
    return a->down != b->down ? order(a->down, b->down) : order(a->right, b->right);
}

static int by_votes(const void *left, const void *right)
{
    const struct shift *a = left;
    const struct shift *b = right;
    return a->votes != b->votes ? order((int64_t)b->votes, (int64_t)a->votes)
                                : by_displacement(a, b);
}

static size_t tally(struct shift *shifts, size_t count)
{
    qsort(shifts, count, sizeof *shifts, by_displacement);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (kept == 0 || by_displacement(&shifts[i], &shifts[kept - 1]) != 0)
            shifts[kept++] = shifts[i];
        shifts[kept - 1].votes++;
    }
    qsort(shifts, kept, sizeof *shifts, by_votes);
    return kept;
}

/* The nth time that a run appears on one side is paired with the nth on the other. For free(). */
static struct shift *hold_vote(const struct comparison *comparison, size_t *count)
{
    size_t first_count = 0;
    size_t second_count = 0;
    struct run *first = list_runs(&comparison->first, &first_count);
    struct run *second = list_runs(&comparison->second, &second_count);
    struct shift *shifts = memory_new(first_count, sizeof *shifts);
    size_t votes = 0;
    for (size_t i = 0, j = 0; i < first_count && j < second_count;) {
        if (first[i].signature < second[j].signature) {
            i++;
        } else if (first[i].signature > second[j].signature) {
            j++;
        } else {
            const struct mark *from = &comparison->first.marks[first[i++].index];
            const struct mark *to = &comparison->second.marks[second[j++].index];
            int64_t down =
                compare_depth(comparison->paper, to) - compare_depth(comparison->paper, from);
            shifts[votes++] = (struct shift){down, to->at.x - from->at.x, 0};
        }
    }
    free(first);
    free(second);
    *count = tally(shifts, votes);
    return shifts;
}

static void find_moves(struct comparison *comparison)
{
    size_t count = 0;
    struct shift *shifts = hold_vote(comparison, &count);
    for (size_t i = 0; i < count && i < MOST_SHIFTS; i++) {
        struct finding trial =
            try_shift(comparison->paper, &comparison->first, &comparison->second, shifts[i], false);
        if (trial.marks >= LEAST_MOVED)
            add_finding(&comparison->findings, settle_shift(comparison, shifts[i]));
    }
    free(shifts);
}

/* Single marks */

/* An unsettled mark of the second side within reach of this one: the same ink, or any if there is
 * no reach. */
static const struct mark *claim_near(struct side *second, const struct mark *mark, int reach)
{
    struct mark from = {.at = {mark->at.page, mark->at.x - reach, mark->at.y - reach}};
    for (size_t at = search(second, &from), seen = 0; at < second->count; at++, seen++) {
        const struct mark *other = &second->marks[at];
        if (other->at.page != mark->at.page || other->at.y > mark->at.y + reach)
            break;
        bool past = other->at.x > mark->at.x + reach || seen == NUDGE_SEARCH;
        if (past || other->at.x < from.at.x) {
            from.at.y = other->at.y + past;
            at = search(second, &from) - 1;
            seen = 0;
        } else if (!second->settled[at] && (reach == 0 || ink_of(other) == ink_of(mark))) {
            second->settled[at] = true;
            return other;
        }
    }
    return NULL;
}

static void pair_off(struct comparison *comparison, enum finding_kind kind)
{
    for (size_t i = 0; i < comparison->first.count; i++) {
        const struct mark *mark = &comparison->first.marks[i];
        if (comparison->first.settled[i])
            continue;
        int reach = kind == FINDING_MOVED ? mark_em(comparison->paper, mark) : 0;
        const struct mark *other = claim_near(&comparison->second, mark, reach);
        comparison->first.settled[i] = other;
        if (other)
            add_finding(&comparison->findings,
                        (struct finding){kind, *mark, *other, 1, mark->at.page, 0});
    }
}

static void add_unsettled(struct findings *findings, const struct side *side,
                          enum finding_kind kind)
{
    for (size_t i = 0; i < side->count; i++) {
        const struct mark *mark = &side->marks[i];
        if (!side->settled[i])
            add_finding(findings, (struct finding){kind, *mark, *mark, 1, mark->at.page, 0});
    }
}

static int by_start(const void *left, const void *right)
{
    const struct finding *a = left;
    const struct finding *b = right;
    int placing = by_place_then_ink(&a->first, &b->first);
    return placing ? placing : order(a->kind, b->kind);
}

static void sort_findings(struct findings *findings, size_t from)
{
    if (from < findings->count)
        qsort(findings->items + from, findings->count - from, sizeof *findings->items, by_start);
}

static void merge_by_line(struct findings *findings, size_t from)
{
    sort_findings(findings, from);
    size_t kept = from;
    for (size_t i = from; i < findings->count; i++) {
        struct place at = findings->items[i].first.at;
        struct finding *last = kept > from ? &findings->items[kept - 1] : NULL;
        if (last && last->first.at.page == at.page && last->first.at.y == at.y)
            last->also_on_line++;
        else
            findings->items[kept++] = findings->items[i];
    }
    findings->count = kept;
}

static struct side make_side(const struct mark_list *marks)
{
    return (struct side){marks->items, marks->count, memory_new(marks->count, sizeof(bool))};
}

struct findings compare_explain(const struct paper *paper, const struct mark_list *first,
                                const struct mark_list *second)
{
    struct comparison comparison = {paper, make_side(first), make_side(second), {0}};
    struct findings *findings = &comparison.findings;
    settle_shift(&comparison, (struct shift){0});
    find_moves(&comparison);
    size_t moves = findings->count;
    pair_off(&comparison, FINDING_MOVED);
    pair_off(&comparison, FINDING_CHANGED);
    add_unsettled(findings, &comparison.first, FINDING_MISSING);
    add_unsettled(findings, &comparison.second, FINDING_EXTRA);
    merge_by_line(findings, moves);
    sort_findings(findings, 0);
    free(comparison.first.settled);
    free(comparison.second.settled);
    return *findings;
}
