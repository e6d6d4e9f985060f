/* Everything a formatter knows. Lengths are in device units unless a comment says otherwise. */
#ifndef GALLEY_FORMATTER_STATE_H
#define GALLEY_FORMATTER_STATE_H

#include "fonts/setup.h"
#include "formatter/conditions.h"
#include "formatter/ending.h"
#include "formatter/environment.h"
#include "formatter/expression.h"
#include "formatter/files.h"
#include "formatter/formatter.h"
#include "formatter/hyphenation.h"
#include "formatter/input.h"
#include "formatter/line.h"
#include "formatter/macros.h"
#include "formatter/measure.h"
#include "formatter/output.h"
#include "formatter/page.h"
#include "formatter/page_list.h"
#include "formatter/reader.h"
#include "formatter/registers.h"
#include "formatter/report.h"
#include "formatter/shortcuts/word_run.h"
#include "formatter/traps.h"
#include "formatter/typeface.h"

struct formatter {
    struct input input;
    struct reader reader;
    struct environment *env; /* the current one */
    struct device *device;
    const struct formatter_options *options;
    struct diag *diag;

    struct scaling scaling;
    struct filling filling;
    struct output output;
    struct page page;
    struct page_list page_list;
    struct traps traps;
    struct files files;
    struct conditions conditions;
    struct environments environments;
    struct font_setup fonts;
    struct typeface typeface;
    struct hyphenation hyphenation;
    struct ending ending;

    /* A stack for text being gathered. The end of input can abandon a request at any point
     * (ending.h), so nothing is allocated that only a local variable knows of. */
    struct tokens scratch;

    int literal_lines; /* .li: how many more, not counting those of deeper frames */
    int literal_depth;

    size_t stored_tokens; /* against LIMIT_STORED_TEXT */
    size_t idle_work, work_limit;

    /* The large tables come last, and only the pages of them in use are ever touched. */
    struct registers registers;
    struct macros macros;
    struct word_run_cache word_run;
    struct measure measure;
};

static inline bool is_typesetter(const struct formatter *f)
{
    return f->device->kind == DEVICE_TYPESETTER;
}

static inline int16_t *predefined(struct formatter *f, enum predefined_register which)
{
    return &f->registers.slots[which].value;
}

/* Counts work against the limit that ends loops. New input resets the count. */
static inline void charge_work(struct formatter *f, size_t work)
{
    f->idle_work += work;
    if (f->idle_work > f->work_limit)
        report_limit(f, "work without new input", (long)f->work_limit);
}

/* The width of a token as things stand now. */
static inline int measure(struct formatter *f, token t)
{
    struct measure *m = &f->measure;
    int width = t < MEASURE_CACHED ? m->widths[t] : 0;
    if (width == 0)
        return measure_afresh(f, t);
    m->last_styled = t;
    m->last_width = width;
    return width;
}

static inline token input_prepare(struct formatter *f, token t)
{
    if (t < CODE_FIRST_VALUED && !f->reader.copying)
        t |= f->env->special_style ? typeface_style_for(f, t) : f->env->style;
    return token_code(t) == f->reader.escape ? token_recoded(t, CODE_ESCAPE) : t;
}

/* The next token, uninterpreted. Outside copy mode an unstyled character takes the current style.
 * The escape character becomes CODE_ESCAPE. */
static inline token input_next(struct formatter *f)
{
    struct cursor *cursor = f->input.active;
    if (cursor->next == cursor->end || *cursor->next == CODE_NOTHING)
        return input_next_from_any_source(f);
    return input_prepare(f, *cursor->next++);
}

static inline void reader_advance(struct formatter *f, int width)
{
    int16_t *position = predefined(f, REGISTER_HP);
    *position = wrap16(*position + width);
    f->reader.last_advance = width;
}

static inline void reader_begin_line(struct formatter *f)
{
    struct reader *reader = &f->reader;
    reader->copying = reader->no_ligatures = reader->keep_line = reader->line_ended = false;
}

static inline void reader_pass_operands(struct formatter *f, const struct term *next)
{
    f->reader.operands = next->kind == TERM_NONE ? NULL : next;
}

/* The next token, interpreted. */
static inline token reader_next(struct formatter *f)
{
    token t = f->reader.held;
    if (!t)
        return reader_next_unheld(f);
    f->reader.held = 0;
    if (token_code(t) == CODE_NEWLINE)
        f->reader.line_ended = true;
    return t;
}

#endif
