#include "formatter/report.h"

#include "formatter/state.h"

enum severity { SEVERITY_WARNING, SEVERITY_ERROR };

enum { CALLS_SHOWN = 8 };

static void add_call_chain(const struct formatter *f, struct buffer *message)
{
    const struct frame *frame = f->input.frame;
    if (!frame->parent)
        return;
    for (int shown = 0; frame->parent && shown < CALLS_SHOWN; frame = frame->parent, shown++) {
        buffer_printf(message, "%s%s", shown ? ", called from ." : " (in .",
                      name_text(frame->name).text);
    }
    if (frame->parent)
        buffer_printf(message, ", and %d more", frame->depth);
    buffer_add_byte(message, ')');
}

PRINTF_LIKE(3, 0)
static void report(struct formatter *f, enum severity severity, const char *format,
                   va_list arguments)
{
    struct buffer message = {0};
    buffer_vprintf(&message, format, arguments);
    add_call_chain(f, &message);
    if (severity == SEVERITY_ERROR)
        diag_error(f->diag, files_location(f), "%s", buffer_string(&message));
    else
        diag_warning(f->diag, files_location(f), "%s", buffer_string(&message));
    buffer_free(&message);
}

void report_warning(struct formatter *f, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(f, SEVERITY_WARNING, format, arguments);
    va_end(arguments);
    charge_work(f, WORK_OF_SYSTEM_CALL);
}

void report_lint(struct formatter *f, const char *format, ...)
{
    if (!f->options->warn)
        return;
    va_list arguments;
    va_start(arguments, format);
    report(f, SEVERITY_WARNING, format, arguments);
    va_end(arguments);
}

void report_undefined(struct formatter *f, const char *kind, roff_name name)
{
    /* A [ has been reported already, as groff's syntax. */
    if (f->options->warn && name && name != '[' && !input_is_machine_made(f))
        report_lint(f, "%s%s is not defined", kind, name_text(name).text);
}

void report_error(struct formatter *f, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(f, SEVERITY_ERROR, format, arguments);
    va_end(arguments);
    charge_work(f, WORK_OF_SYSTEM_CALL);
}

void report_fatal(struct formatter *f, const char *format, ...)
{
    /* The traps that complete the page may well meet the same fault again. */
    if (f->ending.failed)
        ending_abort(f);
    f->ending.failed = true;
    va_list arguments;
    va_start(arguments, format);
    report(f, SEVERITY_ERROR, format, arguments);
    va_end(arguments);
    ending_begin(f);
}

void report_limit(struct formatter *f, const char *limit, long value)
{
    f->idle_work = 0;
    report_error(f, "limit on %s (%ld) exceeded", limit, value);
    ending_abort(f);
}
