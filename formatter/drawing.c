#include "formatter/drawing.h"

#include "base/memory.h"
#include "formatter/state.h"

#include <stdlib.h>

enum {
    REPEAT_RANGE = 256,     /* V7 quirk: \l counts its characters in a byte */
    V7_ZERO_WIDTH = 1 << 8, /* the bits of V7's word, for drawing_style_of_motion */
    V7_NEGATIVE = 1 << 13,
    V7_VERTICAL = 1 << 14,
};

token drawing_style_of_motion(token motion)
{
    int value = token_value(motion);
    token word = (token)abs(value) | (value < 0 ? V7_NEGATIVE : 0) |
                 (token_code(motion) == CODE_DOWN ? V7_VERTICAL : 0);
    return (word & TOKEN_STYLE_MASK) | (word & V7_ZERO_WIDTH ? TOKEN_ZERO_WIDTH : 0);
}

/* The same overlap makes a motion in a pile 256 units longer. */
static token with_zero_width(token t, bool zero_width)
{
    if (token_is_character(t))
        return zero_width ? t | TOKEN_ZERO_WIDTH : t & ~(token)TOKEN_ZERO_WIDTH;
    if (!token_is_motion(t))
        return t;
    int length = (abs(token_value(t)) & ~V7_ZERO_WIDTH) | (zero_width ? V7_ZERO_WIDTH : 0);
    return token_motion((enum code)token_code(t), token_value(t) < 0 ? -length : length);
}

static void add(struct formatter *f, token t)
{
    tokens_add(f, &f->scratch, t);
}

static void add_motion(struct formatter *f, int distance)
{
    add(f, expression_motion(f, distance));
}

static int read_length(struct formatter *f, enum axis axis, int step)
{
    f->scaling.vertical = false;
    expression_scale_for(f, axis);
    int length = round_to_step(expression_read(f).value, step);
    f->scaling.default_unit = 1;
    return length;
}

static void add_row(struct formatter *f, token piece, int length)
{
    int width = measure_noting_shape(f, piece);
    if (length < 0)
        add_motion(f, length);
    length = abs(length);
    int count = width ? length / width : 0;
    if (count == 0) {
        int overhang = (width - length) / 2;
        add_motion(f, -overhang);
        add(f, piece);
        add_motion(f, length - width + overhang);
        return;
    }
    if (length % width) {
        /* Rules may overlap, so one more covers the remainder. */
        int code = token_code(piece);
        if (code == CODE_RULE || code == CODE_UNDERRULE || code == CODE_ROOT_EXTENDER)
            add(f, piece | TOKEN_ZERO_WIDTH);
        add_motion(f, length % width);
    }
    add(f, token_with_value(CODE_REPEAT, count > 0 ? count % REPEAT_RANGE : 0));
    add(f, CODE_NOTHING); /* keeps the offsets that V7 had: see enum store */
    add(f, piece);
}

static void horizontal_line(struct formatter *f, int delimiter)
{
    int length = read_length(f, AXIS_HORIZONTAL, f->device->horizontal_step);
    if (length) {
        token piece = reader_next(f);
        while (token_code(piece) == CODE_INVISIBLE && delimiter != CODE_INVISIBLE)
            piece = reader_next(f);
        if (token_code(piece) == delimiter) {
            reader_put_back(f, piece);
            piece = CODE_RULE | f->env->style;
        }
        add_row(f, piece, length);
    }
    reader_skip_past(f, delimiter);
}

static void add_column(struct formatter *f, token piece, int length)
{
    int height = typeface_body_height(f, f->env->style);
    int direction = length < 0 ? -1 : 1;
    int remainder = abs(length) % height;
    /* A piece stands on its baseline, so going down each step comes before its piece. */
    if (direction > 0)
        add_motion(f, height);
    for (int left = abs(length) / height + (remainder > 0); left > 0; left--) {
        add(f, with_zero_width(piece, left > 1));
        if (left > 1 || direction < 0)
            add_motion(f, direction * (remainder ? remainder : height));
        remainder = 0;
    }
}

static void vertical_line(struct formatter *f, int delimiter)
{
    int length = read_length(f, AXIS_VERTICAL, f->device->vertical_step);
    if (length) {
        token piece = reader_next(f);
        if (token_code(piece) == delimiter)
            piece = CODE_BOX_RULE | f->env->style;
        else
            reader_next(f);
        add_column(f, piece, length);
    } else {
        reader_skip_past(f, delimiter);
    }
    f->scaling.vertical = false;
}

static void bracket(struct formatter *f, int delimiter)
{
    struct tokens *pile = &f->scratch;
    size_t start = pile->count;
    token step = token_motion(CODE_DOWN, typeface_body_height(f, f->env->style));
    add(f, step); /* to be replaced once the height is known */
    int64_t count = 0;
    for (token t = reader_next_before(f, delimiter); t;
         t = reader_next_before(f, delimiter), count++) {
        add(f, with_zero_width(t, true));
        add(f, step);
    }
    if (count < 2) {
        /* V7 quirk: a pile of one does not advance. */
        if (count == 1)
            reader_put_back(f, pile->items[start + 1]);
        pile->count = start;
        return;
    }
    token rise = token_motion(CODE_DOWN, (1 - count) * typeface_body_height(f, f->env->style) / 2);
    pile->items[start] = pile->items[pile->count - 1] = rise;
    pile->items[pile->count - 2] = with_zero_width(pile->items[pile->count - 2], false);
}

struct layer {
    token piece;
    int width;
    size_t order;
};

static int widest_first(const void *left, const void *right)
{
    const struct layer *a = left;
    const struct layer *b = right;
    if (a->width != b->width)
        return b->width - a->width;
    return a->order < b->order ? -1 : 1;
}

void drawing_overstrike(struct formatter *f, size_t start)
{
    size_t count = f->scratch.count - start;
    if (count == 0)
        return;
    tokens_reserve(f, &f->scratch, count + 1); /* so that nothing below can fail */
    struct layer *layers = memory_new(count + 1, sizeof *layers);
    for (size_t i = 0; i < count; i++) {
        token piece = f->scratch.items[start + i];
        layers[i] = (struct layer){piece, measure_noting_shape(f, piece), i};
    }
    qsort(layers, count, sizeof *layers, widest_first);
    f->scratch.count = start;
    for (size_t i = 0; i < count; i++) {
        add(f, layers[i].piece);
        add_motion(f, -((layers[i].width + layers[i + 1].width) / 2));
    }
    add_motion(f, layers[0].width / 2);
    free(layers);
}

void drawing_interpret(struct formatter *f, int letter)
{
    token opening = reader_next(f);
    if (token_is_motion(opening))
        return;
    int delimiter = token_code(opening);
    size_t start = f->scratch.count;
    if (letter == 'l') {
        horizontal_line(f, delimiter);
    } else if (letter == 'L') {
        vertical_line(f, delimiter);
    } else if (letter == 'b') {
        bracket(f, delimiter);
    } else {
        for (token t = reader_next_before(f, delimiter); t; t = reader_next_before(f, delimiter))
            add(f, t);
        drawing_overstrike(f, start);
    }
    if (f->scratch.count > start)
        input_generate(f, STORE_ESCAPE, start);
}
