#include "formatter/cues.h"

#include "formatter/state.h"

PRINTF_LIKE(2, 3) static void write_cue(struct formatter *f, const char *format, ...)
{
    if (!f->options->cues)
        return;
    charge_work(f, WORK_OF_SYSTEM_CALL);
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(f->options->cues, format, arguments);
    va_end(arguments);
    (void)fflush(f->options->cues);
}

static size_t stream_offset(const struct formatter *f)
{
    const struct device *device = f->device;
    if (f->page.count == 0)
        return 0;
    size_t held = device->bytes_held ? device->bytes_held(device) : 0;
    return sink_total(device->sink) + held;
}

void cues_font(struct formatter *f, int position, const char *name)
{
    write_cue(f, "font %zu %d %s\n", stream_offset(f), position + 1, name);
}

void cues_page_length(struct formatter *f)
{
    long page = f->page.count > 0 ? f->page.count - 1 : 0;
    write_cue(f, "length %zu %ld %d %d\n", stream_offset(f), page, f->page.length,
              *predefined(f, REGISTER_NL));
}

void cues_file(struct formatter *f, const char *name)
{
    write_cue(f, "file %s\n", name);
}
