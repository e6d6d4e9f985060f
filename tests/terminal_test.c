/* The terminals' codes, one feature a case, as described in docs/teletype.md. */
#include "teletype/terminal.h"
#include "tests/sim_support.h"

static const struct {
    const char *name, *terminal, *bytes, *marks;
} cases[] = {
    {"a new line returns the carriage", "37", "61 62 0A 63",
     "a 1:0,40 tty 1 12; b 1:24,40 tty 1 12; c 1:0,80 tty 1 12"},
    {"an overstrike", "37", "5F 08 61", "_ 1:0,40 tty 1 12; a 1:0,40 tty 1 12"},
    {"backspace stops at the margin", "37", "08 08 20 61", "a 1:24,40 tty 1 12"},
    {"tabs", "37", "20 09 61 09 62", "a 1:192,40 tty 1 12; b 1:384,40 tty 1 12"},
    {"half and whole lines", "37", "0A 1B 38 61 1B 39 1B 39 62 1B 37 63",
     "a 1:0,60 tty 1 12; b 1:24,100 tty 1 12; c 1:48,60 tty 1 12"},
    {"the type box", "37", "0E 41 5F 61 0F 41",
     "\\(*a 1:0,40 tty 1 12; \\(no 1:24,40 tty 1 12; a 1:48,40 tty 1 12; A 1:72,40 tty 1 12"},
    {"a form feed", "37", "0A 0C 61", "a 2:0,40 tty 1 12"},
    {"illegal codes", "37", "1B 5A 01 E9 61", "!0; !2; !3; a 1:0,40 tty 1 12"},

    {"a line feed only moves the paper", "450", "61 0A 62 0D 63",
     "a 1:0,40 tty 1 12; b 1:24,80 tty 1 12; c 1:0,80 tty 1 12"},
    {"plot mode", "450", "1B 33 20 20 61 0A 08 62 1B 0A 1B 0A 1B 34 63",
     "a 1:8,40 tty 1 12; b 1:4,45 tty 1 12; c 1:4,35 tty 1 12"},
    {"a return leaves it on the 450", "450", "1B 33 0D 20 61", "a 1:24,40 tty 1 12"},
    {"pitch, whose argument is no code", "450", "1B 1F 0B 1B 1E 07 20 61 1B 55 62",
     "a 1:20,30 tty 1 10; b 1:40,45 tty 1 10"},
    {"a pitch of nothing", "450", "1B 1F 01 09 61 1B 1F 00", "a 1:0,40 tty 1 6; !5"},
    {"the 300 toggles plot mode", "300", "06 0A 06 0A 06 0B 07 0B 61", "a 1:0,40 tty 1 12"},
    {"leaving it twice does no harm", "300s", "1B 06 1B 06 20 61", "a 1:24,40 tty 1 12"},
    {"bold on the 300S", "300s", "1B 45 61 1B 45 62", "a 1:0,40 tty 3 12; b 1:24,40 tty 1 12"},
    {"the pitch switch", "300-12", "61 0A 62", "a 1:0,30 tty 1 10; b 1:20,60 tty 1 10"},
    {"the 832", "832", "1B 50 0B 1B 4E 1B 39 61", "a 1:0,55 tty 1 12"},
    {"the a1", "a1", "1B 34 05 1B 52 1B 42 61", "a 1:0,55 tty 1 12"},
};

int main(void)
{
    struct tap tap = {0};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct machine *terminal = terminal_new(tty_table_builtin(cases[i].terminal), 0);
        expect_marks(&tap, cases[i].name, terminal, cases[i].bytes, cases[i].marks);
    }
    return tap_finish(&tap);
}
