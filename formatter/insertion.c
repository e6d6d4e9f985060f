#include "formatter/insertion.h"

#include "base/utf8.h"
#include "formatter/calls.h"
#include "formatter/requests.h"
#include "formatter/state.h"

#include <termios.h>
#include <unistd.h>

/* The count is 1 within a line and goes up at each newline, so an empty line ends the insertion.
 * V7 quirk: it starts as if within a line, so an empty first line is text. */
enum { WITHIN_LINE = 1, AFTER_EMPTY_LINE = 3 };

static void set_echo(const struct formatter *f, bool on)
{
    struct termios modes;
    if (!f->options->quiet_insertions || tcgetattr(STDIN_FILENO, &modes) != 0)
        return;
    modes.c_lflag = on ? modes.c_lflag | ECHO : modes.c_lflag & ~(tcflag_t)ECHO;
    tcsetattr(STDIN_FILENO, TCSADRAIN, &modes);
}

/* A byte at a time, so that what follows stays for the next insertion or for a file named "-". */
static bool read_character(const struct formatter *f, uint32_t *code_point)
{
    uint8_t bytes[UTF8_LONGEST];
    for (size_t length = 0; length < UTF8_LONGEST; length++) {
        if (f->options->document || read(STDIN_FILENO, bytes + length, 1) != 1)
            return false;
        if (f->options->encoding == ENCODING_7BIT)
            bytes[length] %= NAME_BASE;
        if (utf8_decode(bytes, length + 1, code_point))
            return true;
    }
    *code_point = UNICODE_REPLACEMENT;
    return true;
}

token insertion_next(struct formatter *f)
{
    int *newlines = &f->files.insertion_newlines;
    uint32_t code_point = 0;
    if (read_character(f, &code_point)) {
        f->idle_work = 0;
        *newlines = code_point == '\n' ? *newlines + 1 : WITHIN_LINE;
        if (code_point >= NAME_BASE)
            return token_with_value(CODE_UNICODE, (int)code_point);
        if (*newlines != AFTER_EMPTY_LINE)
            return code_point ? code_point : CODE_NOTHING;
    }
    *newlines = 0;
    set_echo(f, true);
    return 0;
}

void request_read(struct formatter *f)
{
    const char *prompt = files_read_name(f);
    charge_work(f, WORK_OF_SYSTEM_CALL);
    if (!f->options->document && isatty(STDIN_FILENO)) {
        bool quiet = f->options->quiet_insertions;
        set_echo(f, false);
        if (quiet)
            output_flush(f);
        if (*prompt && !quiet)
            (void)fprintf(f->diag->stream, "%s:", prompt);
        else
            (void)fputc('\a', f->diag->stream);
    }
    call_collect_arguments(f);
    f->files.insertion_newlines++;
    input_push(f, NAME('r', 'd'), NULL, true);
}
