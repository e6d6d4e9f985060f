#include "preproc/tbl/output.h"

void tbl_output_copy(struct tbl_output *output, const struct tbl_line *line)
{
    place_mark(&output->place, output->stream, line->where, false);
    if (line->text.length > 0)
        fwrite(line->text.bytes, 1, line->text.length, output->stream);
    putc('\n', output->stream);
}

void tbl_output_locate(struct tbl_output *output, struct location where)
{
    place_mark(&output->place, output->stream, where, true);
}

void tbl_output_about_file(struct tbl_output *output, const char *name)
{
    tbl_output_locate(output, (struct location){name, PLACE_WHOLE_FILE});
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
