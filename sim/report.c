#include "sim/report.h"

#include "fonts/glyph.h"
#include "sim/metrics.h"
#include "sim/text.h"

#include <inttypes.h>
#include <stdlib.h>

enum { CONTEXT_BYTES = 24, LONGEST_WORD = 24 };

static const struct text_span *nearest_span(const struct page_text *text,
                                            const struct mark_list *marks, struct place at)
{
    const struct text_span *nearest = NULL;
    int64_t least = INT64_MAX;
    for (size_t i = 0; i < text->span_count; i++) {
        struct place other = marks->items[text->spans[i].mark].at;
        /* The right line matters more than the right word. */
        int64_t distance = abs(other.x - at.x) + 8 * (int64_t)abs(other.y - at.y);
        if (distance < least) {
            least = distance;
            nearest = &text->spans[i];
        }
    }
    return nearest;
}

/* Whether an excerpt may end at this byte, so many bytes from its middle. */
static bool may_cut(char byte, size_t distance)
{
    bool mid_character = (byte & 0xC0) == 0x80;
    return byte == '\n' || (byte == ' ' && distance >= CONTEXT_BYTES) ||
           (!mid_character && distance >= CONTEXT_BYTES + LONGEST_WORD);
}

static void add_excerpt(struct buffer *report, const char *text, size_t middle)
{
    size_t start = middle;
    size_t end = middle;
    while (start > 0 && !may_cut(text[start], middle - start))
        start--;
    while (text[start] == ' ' || text[start] == '\n')
        start++;
    while (!may_cut(text[end], end - middle))
        end++;
    buffer_add(report, text + start, end - start);
}

void report_words(struct buffer *report, const char *label, const struct job *job, struct place at)
{
    struct mark_list marks = {0};
    struct page_text text = {0};
    if (job_read_page(job, (size_t)at.page, &marks))
        text_read(&text, job_paper(job), &marks);
    const struct text_span *span = nearest_span(&text, &marks, at);
    if (span) {
        buffer_printf(report, "  %s: ", label);
        add_excerpt(report, text.utf8.bytes, span->start);
        buffer_add_byte(report, '\n');
    }
    text_free(&text);
    free(marks.items);
}

static void add_mark(struct buffer *report, const struct mark *mark)
{
    buffer_printf(report, "%s (%s, %d point, offset %" PRIu32 ")", glyph_table[mark->glyph].input,
                  mark_font_name(mark), mark->points, mark->offset);
}

static const char *plural(int64_t count)
{
    return count == 1 ? "" : "s";
}

static void add_motion(struct buffer *report, const struct paper *paper,
                       const struct finding *finding)
{
    int64_t down = compare_depth(paper, &finding->second) - compare_depth(paper, &finding->first);
    int right = finding->second.at.x - finding->first.at.x;
    int64_t length = down < 0 ? -down : down;
    int line = paper->units_per_inch / LINES_PER_INCH;
    buffer_add_string(report, " moved");
    if (down != 0) {
        buffer_printf(report, " %s %" PRId64 " unit%s", down > 0 ? "down" : "up", length,
                      plural(length));
        if (length % line == 0)
            buffer_printf(report, " (%" PRId64 " line%s)", length / line, plural(length / line));
    }
    if (right != 0) {
        buffer_printf(report, "%s %s %d unit%s", down ? " and" : "", right > 0 ? "right" : "left",
                      abs(right), plural(abs(right)));
    }
    if (finding->second.at.page != finding->first.at.page)
        buffer_printf(report, ", to page %" PRId32, finding->second.at.page + 1);
}

void report_finding(struct buffer *report, const struct finding *finding, const struct job *first,
                    const struct job *second)
{
    struct place at = finding->first.at;
    buffer_printf(report, "page %" PRId32 ", x %" PRId32 ", y %" PRId32 ": ", at.page + 1, at.x,
                  at.y);
    if (finding->marks == 1)
        add_mark(report, &finding->first);
    else if (finding->last_page == at.page)
        buffer_printf(report, "%zu marks from here on", finding->marks);
    else
        buffer_printf(report, "%zu marks from here to page %" PRId32, finding->marks,
                      finding->last_page + 1);

    if (finding->kind == FINDING_MOVED) {
        add_motion(report, job_paper(first), finding);
    } else if (finding->kind == FINDING_CHANGED) {
        buffer_add_string(report, " became ");
        add_mark(report, &finding->second);
    } else {
        buffer_printf(report, " is only in %s", finding->kind == FINDING_MISSING ? "A" : "B");
    }
    if (finding->also_on_line)
        buffer_printf(report, "; %zu more on this line", finding->also_on_line);
    buffer_add_byte(report, '\n');
    if (finding->kind != FINDING_EXTRA)
        report_words(report, "A", first, at);
    if (finding->kind != FINDING_MISSING && finding->marks == 1)
        report_words(report, "B", second, finding->second.at);
}
