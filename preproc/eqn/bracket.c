#include "preproc/eqn/bracket.h"

#include "base/utf8.h"
#include "preproc/eqn/arithmetic.h"
#include "preproc/eqn/layout.h"
#include "preproc/eqn/roff.h"

#define UPRIGHT "\\(bv"

enum side { SIDE_LEFT, SIDE_RIGHT };

struct shape {
    enum side side;
    uint32_t name;
    const char *top, *bottom;
    const char *middle; /* a brace has one */
    const char *alone;  /* the whole bracket in one piece, if it can be so short */
};

static const struct shape shapes[] = {
    {SIDE_LEFT, '(', "\\(lt", "\\(lb", NULL, NULL},
    {SIDE_RIGHT, ')', "\\(rt", "\\(rb", NULL, NULL},
    {SIDE_LEFT, '[', "\\(lc", "\\(lf", NULL, NULL},
    {SIDE_RIGHT, ']', "\\(rc", "\\(rf", NULL, NULL},
    {SIDE_LEFT, '{', "\\(lt", "\\(lb", "\\(lk", NULL},
    {SIDE_RIGHT, '}', "\\(rt", "\\(rb", "\\(rk", NULL},
    {SIDE_LEFT, BRACKET_FLOOR, UPRIGHT, "\\(lf", NULL, "\\(lf"},
    {SIDE_RIGHT, BRACKET_FLOOR, UPRIGHT, "\\(rf", NULL, "\\(rf"},
    {SIDE_LEFT, BRACKET_CEILING, "\\(lc", UPRIGHT, NULL, "\\(lc"},
    {SIDE_RIGHT, BRACKET_CEILING, "\\(rc", UPRIGHT, NULL, "\\(rc"},
};

struct build {
    int pieces;
    int fillers; /* pieces other than the ends and any middle */
    int drop;    /* device units */
};

static void repeat(FILE *out, const char *piece, int count)
{
    for (int i = 0; i < count; i++)
        fputs(piece, out);
}

static void put_shape(FILE *out, const struct shape *shape, struct build build)
{
    if (shape->alone && build.pieces == 1) {
        fputs(shape->alone, out);
        return;
    }
    fprintf(out, "\\b'%s", shape->top);
    if (shape->middle) {
        repeat(out, UPRIGHT, build.fillers / 2);
        fputs(shape->middle, out);
    }
    repeat(out, UPRIGHT, shape->middle ? build.fillers / 2 : build.fillers);
    fprintf(out, "%s'", shape->bottom);
}

/* Any other character is piled on itself. V7 quirk: that goes for a bracket on the wrong side, as
 * in "right [", and for the n of "right nothing". */
static void put_pieces(FILE *out, enum side side, uint32_t name, struct build build)
{
    if (side == SIDE_LEFT && (name == BRACKET_NONE || name == BRACKET_BLANK))
        return;
    for (size_t i = 0; i < COUNT_OF(shapes); i++)
        if (shapes[i].side == side && shapes[i].name == name) {
            put_shape(out, &shapes[i], build);
            return;
        }
    struct buffer piece = {0};
    utf8_append(&piece, name);
    fputs("\\b'", out);
    repeat(out, buffer_string(&piece), build.fillers + 2);
    putc('\'', out);
    buffer_free(&piece);
}

static void put_bracket(FILE *out, enum side side, uint32_t name, struct build build)
{
    fputs(ROFF_THIN_SPACE, out);
    roff_down(out, build.drop);
    put_pieces(out, side, name, build);
    roff_down(out, -build.drop);
}

void eqn_add_brackets(struct eqn_setter *setter, struct eqn_box *box, uint32_t left, uint32_t right)
{
    FILE *out = setter->out;
    struct build build = {.pieces = eqn_max(setter->layout->bracket_pieces(box, setter->size), 1)};
    build.fillers = eqn_max(build.pieces - 2, 0);
    if (left == '{' || right == '}') {
        /* A brace needs an odd number. V7 quirk: a partner of another kind is a piece short. */
        build.pieces = eqn_max(build.pieces | 1, 3);
        build.fillers = build.pieces - 3;
    }
    build.drop = setter->layout->fit_brackets(box, build.pieces, setter->size);

    roff_define(out, box);
    put_bracket(out, SIDE_LEFT, left, build);
    roff_put(out, box);
    if (right != BRACKET_NONE)
        put_bracket(out, SIDE_RIGHT, right, build);
    roff_end(out);
}
