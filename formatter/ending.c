#include "formatter/ending.h"

#include "formatter/calls.h"
#include "formatter/requests.h"
#include "formatter/state.h"
#include "formatter/word.h"

static _Noreturn void leave(struct formatter *f, enum device_ending how)
{
    f->device->finish(f->device, how);
    longjmp(f->ending.main_loop, JUMP_OUT);
}

void ending_complete(struct formatter *f)
{
    leave(f, DEVICE_COMPLETED);
}

void ending_abort(struct formatter *f)
{
    leave(f, DEVICE_ABORTED);
}

static void enter_stage(struct formatter *f, enum ending_stage stage)
{
    f->ending.stage = stage;
    input_reselect(f);
}

static void start_last_page(struct formatter *f)
{
    enter_stage(f, ENDING_LAST_PAGE);
    input_unwind(f);
    if (!f->page.ejecting)
        line_break(f);
    f->reader.keep_line = true;
}

void ending_begin(struct formatter *f)
{
    struct ending *ending = &f->ending;
    if (ending->open_definition) {
        report_warning(f, "input ends inside the definition of %s",
                       name_text(ending->open_definition).text);
        ending->open_definition = 0;
    }
    roff_name macro = ending->macro;
    if (macro) {
        ending->macro = 0;
        enter_stage(f, ENDING_END_MACRO);
        if (call_trap(f, macro))
            longjmp(ending->main_loop, JUMP_TO_NEXT_LINE);
    }
    if (!f->files.any_opened)
        longjmp(ending->main_loop, JUMP_OUT);

    output_abandon_diversions(f);
    if (f->env->word.open)
        word_close(f);
    f->env->line.interrupted = false;
    if (ending->stage != ENDING_LAST_PAGE)
        start_last_page(f);
    else if (*predefined(f, REGISTER_NL) == 0)
        ending_complete(f);
    else
        f->page.trap_sprung = false;
    page_eject(f, f->input.frame->depth);
    longjmp(ending->main_loop, JUMP_TO_NEXT_LINE);
}

void ending_check_page(struct formatter *f)
{
    struct ending *ending = &f->ending;
    if (ending->stage == ENDING_NOT_BEGUN)
        return;
    if (!line_has_pending_text(f->env) || ending->extra_page_given)
        ending_complete(f);
    /* Leftover words earn one page. V7 quirk: that forgets a .ex, and reading goes on. */
    ending->extra_page_given = true;
    enter_stage(f, ENDING_NOT_BEGUN);
    if (f->input.frame->depth == 0)
        f->reader.keep_line = true;
}

void request_end_macro(struct formatter *f)
{
    f->ending.macro = reader_name_argument(f);
}

void request_exit(struct formatter *f)
{
    ending_begin(f);
}
