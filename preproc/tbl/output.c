#include "preproc/tbl/output.h"

#include "base/source.h"

void tbl_output_free(struct tbl_output *output)
{
    buffer_free(&output->marker);
}

static void mark(struct tbl_output *output, struct location where, bool one_place)
{
    if (output->next.file == where.file && output->next.line == where.line &&
        output->one_place == one_place)
        return;
    output->next = where;
    output->one_place = one_place;
    output->marker.length = 0;
    source_add_marker(&output->marker, where, one_place);
    fwrite(output->marker.bytes, 1, output->marker.length, output->stream);
}

void tbl_output_copy(struct tbl_output *output, const struct tbl_line *line)
{
    mark(output, line->where, false);
    if (line->text.length > 0)
        fwrite(line->text.bytes, 1, line->text.length, output->stream);
    putc('\n', output->stream);
    output->next.line++;
}

void tbl_output_locate(struct tbl_output *output, struct location where)
{
    mark(output, where, true);
}

void tbl_put(struct tbl_output *output, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vfprintf(output->stream, format, arguments);
    va_end(arguments);
}

void tbl_put_file_name(struct tbl_output *output, const char *name)
{
    for (const char *at = name; *at; at++)
        putc((unsigned char)*at < ' ' || *at == '\\' ? '?' : *at, output->stream);
}
