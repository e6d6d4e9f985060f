#include "sim/cut_marks.h"

#include "fonts/glyph.h"

#include <stdlib.h>
#include <string.h>

/* In inches. Cut marks lie in the top corners, where a page has no text. */
static const double lowest = 0.25;
static const double left_band_ends = 0.5;
static const double right_band_starts = 7;

static bool is_dash(const struct mark *mark)
{
    static const char *const dashes[] = {"-", "\\-", "\\(em", "\\(ru", "\\(ul", "\\(rn"};
    for (size_t i = 0; i < COUNT_OF(dashes); i++) {
        if (strcmp(glyph_table[mark->glyph].input, dashes[i]) == 0)
            return true;
    }
    return false;
}

static bool is_cut_mark(const struct paper *paper, const struct mark *mark)
{
    double x = (double)mark->at.x / paper->units_per_inch;
    double y = (double)mark->at.y / paper->units_per_inch;
    return is_dash(mark) && y <= lowest && (x < left_band_ends || x > right_band_starts);
}

bool cut_marks_alone(const struct job *job, size_t page)
{
    struct mark_list marks = {0};
    bool alone =
        !job_paper(job)->typewritten && job_read_page(job, page, &marks) && marks.count > 0;
    for (size_t i = 0; alone && i < marks.count; i++)
        alone = is_cut_mark(job_paper(job), &marks.items[i]);
    free(marks.items);
    return alone;
}
