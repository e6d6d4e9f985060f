#include "sim/pdf_ink.h"

#include "base/memory.h"
#include "sim/metrics.h"

#include <math.h>
#include <stdlib.h>

struct pen {
    cairo_t *cairo;
    struct pdf_point origin;
    double scale; /* points to a shape unit */
};

/* A bar on the page, along whichever way it is longer. */
struct rule {
    bool upright;
    double near, far;  /* its sides */
    double start, end; /* its ends */
};

struct rules {
    struct rule *items;
    size_t count, capacity;
};

static const double hair = 1e-3;

struct pdf_point pdf_origin(const struct paper *paper, const struct mark *mark)
{
    double point = (double)POINTS_PER_INCH / paper->units_per_inch;
    return (struct pdf_point){(mark->at.x + paper->left_edge) * point, mark->at.y * point};
}

/* Outlines */

static struct pdf_point on_page(const struct pen *pen, const FT_Vector *point)
{
    return (struct pdf_point){pen->origin.x + (double)point->x * pen->scale,
                              pen->origin.y - (double)point->y * pen->scale};
}

static int move_to(const FT_Vector *to, void *context)
{
    const struct pen *pen = context;
    cairo_move_to(pen->cairo, on_page(pen, to).x, on_page(pen, to).y);
    return 0;
}

static int line_to(const FT_Vector *to, void *context)
{
    const struct pen *pen = context;
    cairo_line_to(pen->cairo, on_page(pen, to).x, on_page(pen, to).y);
    return 0;
}

static int cubic_to(const FT_Vector *first, const FT_Vector *second, const FT_Vector *to,
                    void *context)
{
    const struct pen *pen = context;
    struct pdf_point a = on_page(pen, first);
    struct pdf_point b = on_page(pen, second);
    cairo_curve_to(pen->cairo, a.x, a.y, b.x, b.y, on_page(pen, to).x, on_page(pen, to).y);
    return 0;
}

static int conic_to(const FT_Vector *control, const FT_Vector *to, void *context)
{
    const struct pen *pen = context;
    struct pdf_point from;
    cairo_get_current_point(pen->cairo, &from.x, &from.y);
    struct pdf_point pull = on_page(pen, control);
    struct pdf_point end = on_page(pen, to);
    cairo_curve_to(pen->cairo, (from.x + 2 * pull.x) / 3, (from.y + 2 * pull.y) / 3,
                   (end.x + 2 * pull.x) / 3, (end.y + 2 * pull.y) / 3, end.x, end.y);
    return 0;
}

static void fill_outline(struct pen *pen, FT_Outline outline)
{
    static const FT_Outline_Funcs steps = {move_to, line_to, conic_to, cubic_to, 0, 0};
    if (outline.n_points == 0)
        return;
    FT_Outline_Decompose(&outline, &steps, pen);
    cairo_fill(pen->cairo);
}

/* Rules are merged into whole lengths, or readers would show a seam at each piece. */

static void add_rule(struct rules *rules, const struct pen *pen, const struct bar *bar)
{
    struct pdf_point a = on_page(pen, &(FT_Vector){bar->left, bar->top});
    struct pdf_point b = on_page(pen, &(FT_Vector){bar->right, bar->bottom});
    rules->items =
        memory_grow(rules->items, &rules->capacity, rules->count + 1, sizeof(struct rule));
    rules->items[rules->count++] = b.y - a.y > b.x - a.x ? (struct rule){true, a.x, b.x, a.y, b.y}
                                                         : (struct rule){false, a.y, b.y, a.x, b.x};
}

static int by_track(const struct rule *a, const struct rule *b)
{
    if (a->upright != b->upright)
        return a->upright ? 1 : -1;
    if (a->near != b->near)
        return a->near < b->near ? -1 : 1;
    return (a->far > b->far) - (a->far < b->far);
}

static int by_track_then_start(const void *left, const void *right)
{
    const struct rule *a = left;
    const struct rule *b = right;
    int order = by_track(a, b);
    return order ? order : (a->start > b->start) - (a->start < b->start);
}

/* Readers keep strokes of one width even, which they do not do for rectangles. */
static void stroke_rule(cairo_t *cairo, struct rule rule)
{
    double middle = (rule.near + rule.far) / 2;
    cairo_set_line_width(cairo, rule.far - rule.near);
    cairo_move_to(cairo, rule.upright ? middle : rule.start, rule.upright ? rule.start : middle);
    cairo_line_to(cairo, rule.upright ? middle : rule.end, rule.upright ? rule.end : middle);
    cairo_stroke(cairo);
}

static void draw_rules(cairo_t *cairo, const struct rules *rules)
{
    if (rules->count == 0)
        return;
    qsort(rules->items, rules->count, sizeof *rules->items, by_track_then_start);
    for (size_t at = 0; at < rules->count;) {
        struct rule rule = rules->items[at++];
        for (; at < rules->count && by_track(&rule, &rules->items[at]) == 0 &&
               rules->items[at].start <= rule.end + hair;
             at++)
            rule.end = fmax(rule.end, rules->items[at].end);
        stroke_rule(cairo, rule);
    }
}

void pdf_ink(cairo_t *cairo, const struct paper *paper, struct typecase *typecase,
             const struct mark_list *marks, const bool *inked)
{
    struct rules rules = {0};
    cairo_set_source_rgb(cairo, 0, 0, 0);
    for (size_t i = 0; i < marks->count; i++) {
        if (inked[i])
            continue;
        const struct mark *mark = &marks->items[i];
        const struct shape *shape = typecase_shape(typecase, mark->font, mark->glyph);
        struct pen pen = {cairo, pdf_origin(paper, mark), (double)mark->points / SHAPE_EM};
        fill_outline(&pen, shape->outline);
        for (int bar = 0; bar < shape->bar_count; bar++)
            add_rule(&rules, &pen, &shape->bars[bar]);
    }
    draw_rules(cairo, &rules);
    free(rules.items);
}
