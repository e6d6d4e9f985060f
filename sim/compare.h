/* Whether two jobs put the same ink on paper and, if not, the fewest statements that say how. */
#ifndef GALLEY_SIM_COMPARE_H
#define GALLEY_SIM_COMPARE_H

#include "base/mark.h"

enum finding_kind {
    FINDING_MOVED,   /* marks that are on both sides, all displaced alike */
    FINDING_CHANGED, /* another glyph, font or size in the same place */
    FINDING_MISSING, /* only in the first job */
    FINDING_EXTRA,   /* only in the second */
};

struct finding {
    enum finding_kind kind;
    struct mark first, second; /* where it begins in each job; the same if only one has it */
    size_t marks;              /* how many it covers */
    int32_t last_page;
    size_t also_on_line; /* later single marks that differ on the same baseline */
};

struct findings {
    struct finding *items; /* down the pages; for free() */
    size_t count, capacity;
};

/* Puts marks in the order of their places, and drops those that repeat the ink of another. */
void compare_normalise(struct mark_list *marks);

/* Both take normalised marks, of any number of pages. */
bool compare_same(const struct mark_list *first, const struct mark_list *second);
struct findings compare_explain(const struct paper *paper, const struct mark_list *first,
                                const struct mark_list *second);

/* How far down the roll a mark is, in units. */
int64_t compare_depth(const struct paper *paper, const struct mark *mark);

#endif
