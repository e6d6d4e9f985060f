/* A job from start to finish, and the loop that takes it a line at a time. */
#include "formatter/formatter.h"

#include "base/memory.h"
#include "formatter/calls.h"
#include "formatter/requests.h"
#include "formatter/shortcuts/step.h"
#include "formatter/state.h"
#include "formatter/text.h"

#include <stdlib.h>

enum { YEAR_ZERO = 1900 };

static void apply_setting(struct formatter *f, const struct formatter_setting *setting)
{
    const char *text = setting->text;
    switch (setting->kind) {
    case SETTING_PAGE_NUMBER:
        f->page.next_number = expression_evaluate(f, text);
        break;
    case SETTING_REGISTER:
        if (*text)
            registers_assign(f, (uint8_t)*text % NAME_BASE, expression_evaluate(f, text + 1));
        break;
    case SETTING_PAGE_LIST:
        page_list_select(f, text);
        break;
    case SETTING_FIRST_PAGE:
        f->page_list.first = expression_evaluate(f, text);
        f->page_list.printing = 0;
        break;
    case SETTING_LAST_PAGE:
        f->page_list.last = expression_evaluate(f, text);
        break;
    case SETTING_STOP_EVERY:
        f->page_list.stop_every = expression_evaluate(f, text);
        f->page_list.stop_every += f->page_list.stop_every == 0;
        break;
    }
}

static void begin_job(struct formatter *f)
{
    const struct formatter_options *options = f->options;
    f->scaling = (struct scaling){.default_unit = 1, .default_divisor = 1, .before_start = true};
    input_init(f);
    reader_init(f);
    output_init(f);
    typeface_init(f);
    environments_init(f);
    registers_init(f);
    requests_install(f);
    page_init(f);
    page_list_init(f);
    hyphenation_init(f);
    typeface_restyle(f);

    for (size_t i = 0; i < options->setting_count; i++)
        apply_setting(f, &options->settings[i]);
    input_unwind(f);
    f->reader.held = 0;
    f->scaling.before_start = false;
    *predefined(f, REGISTER_HP) = *predefined(f, REGISTER_INPUT_LINE) = 0;
    *predefined(f, REGISTER_NL) = BEFORE_FIRST_PAGE;
    *predefined(f, REGISTER_YR) = wrap16(options->date.year - YEAR_ZERO);
    *predefined(f, REGISTER_MO) = wrap16(options->date.month);
    *predefined(f, REGISTER_DY) = wrap16(options->date.day);
    *predefined(f, REGISTER_DW) = wrap16(options->date.weekday);
}

/* Undoes what a request that was abandoned would have undone itself. */
static void recover(struct formatter *f)
{
    f->scratch.count = 0;
    f->reader.operands = NULL;
    f->reader.depth = f->reader.measured_depth = f->scaling.depth = 0;
    f->reader.in_field = f->input.collecting = f->reader.keep_unicode = false;
    f->scaling.ignore_units = f->measure.noting_shapes = false;
}

static roff_name read_request_name(struct formatter *f)
{
    f->reader.copying = true;
    token t = reader_next(f);
    while (token_code(t) == CODE_SPACE || token_code(t) == CODE_TAB)
        t = reader_next(f);
    reader_put_back(f, t);
    f->reader.copying = false;
    return reader_name(f);
}

static bool must_be_text(struct formatter *f)
{
    if (f->env->mid_text_line)
        return true;
    bool literal = f->literal_lines > 0 && f->input.frame->depth <= f->literal_depth;
    f->literal_lines -= literal;
    return literal;
}

static void take_line(struct formatter *f)
{
    reader_begin_line(f);
    f->filling.no_break = false;
    charge_work(f, 1);
    if (page_resume_eject(f))
        return;
    token t = reader_next(f);
    int code = must_be_text(f) ? CODE_NOTHING : token_code(t);
    if (code == CODE_TRANSPARENT) {
        output_transparent_line(f);
    } else if (code == f->env->control || code == f->env->no_break_control) {
        f->filling.no_break = code == f->env->no_break_control;
        call_by_name(f, read_request_name(f));
        reader_skip_line(f);
    } else {
        reader_put_back(f, t);
        text_line(f);
    }
}

void request_literal(struct formatter *f)
{
    reader_has_argument(f);
    f->literal_lines = at_least(expression_read_length(f, AXIS_NONE, NULL).value, 1);
    f->literal_depth = f->input.frame->depth;
    page_begin_first(f);
}

static void run(struct formatter *f)
{
    switch (setjmp(f->ending.main_loop)) {
    case JUMP_NONE:
        begin_job(f);
        break;
    case JUMP_TO_NEXT_LINE:
        recover(f);
        break;
    default:
        return;
    }
    for (;;) {
        steps_perform(f);
        take_line(f);
    }
}

bool formatter_run(const struct formatter_options *options, struct device *device,
                   struct diag *diag)
{
    unsigned long errors = diag->errors;
    struct formatter *f = memory_new(1, sizeof *f);
    f->options = options;
    f->device = device;
    f->diag = diag;
    f->work_limit = options->work_limit ? options->work_limit : LIMIT_IDLE_WORK;
    run(f);

    input_free(f);
    files_free(f);
    output_free(f);
    macros_free(f);
    environments_free(f);
    hyphenation_free(f);
    tokens_free(f, &f->scratch);
    buffer_free(&f->conditions.else_branches);
    free(f->page_list.choices);
    free(f);
    return diag->errors == errors;
}
