/* Opening and closing diversions. */
#include "base/memory.h"
#include "formatter/requests.h"
#include "formatter/state.h"

/* V7 quirk: they stay on the stack, so that a footer's own .di can come back to one. */
void output_abandon_diversions(struct formatter *f)
{
    f->output.current = &f->output.page;
    f->output.line.count = 0;
}

static void close_diversion(struct formatter *f)
{
    struct output *output = &f->output;
    struct diversion *closed = output->innermost;
    if (!closed->outer)
        return;
    *predefined(f, REGISTER_DN) = output->current->position;
    *predefined(f, REGISTER_DL) = output->current->widest;
    closed->text->diversions--;
    text_release(f, closed->text);
    closed->text = NULL;
    output->current = output->innermost = closed->outer;
}

static void switch_diversion(struct formatter *f, bool append)
{
    roff_name name = reader_name_argument(f);
    if (!name) {
        close_diversion(f);
        return;
    }
    struct output *output = &f->output;
    struct diversion *outer = output->innermost;
    if (outer->depth == LIMIT_DIVERSION_DEPTH)
        report_limit(f, "diversion depth", LIMIT_DIVERSION_DEPTH);
    if (!outer->inner)
        outer->inner = memory_new(1, sizeof *outer);
    struct text *text = macros_find_text(f, name);
    if (text && !append)
        input_sever(f, text);
    if (!text || !append)
        text = macros_define(f, name);
    text->users++;
    text->diversions++;
    struct diversion *opened = outer->inner;
    *opened = (struct diversion){
        .outer = outer,
        .inner = opened->inner,
        .depth = outer->depth + 1,
        .name = name,
        .text = text,
    };
    output->current = output->innermost = opened;
}

void request_divert(struct formatter *f)
{
    switch_diversion(f, false);
}

void request_divert_append(struct formatter *f)
{
    switch_diversion(f, true);
}
