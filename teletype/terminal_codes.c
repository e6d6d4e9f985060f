#include "teletype/terminal_codes.h"

#include "base/compiler.h"

#include <string.h>

enum { ESC = 0x1B, DEL = 0x7F, FIRST_SHIFTED = 0x40, MOST_CODES = 10 };

struct code {
    char bytes[3];
    enum terminal_action action;
};

/* Told apart by the string that nroff sends first. */
struct terminal_family {
    const char *prologue;
    struct code codes[MOST_CODES];
};

static const struct terminal_family families[] = {
    {"", /* Model 37, lp and tn300 */
     {{"\n", TERMINAL_NEW_LINE},
      {"\x1B\x37", TERMINAL_UP},
      {"\x0B", TERMINAL_UP},
      {"\x1B\x38", TERMINAL_HALF_UP},
      {"\x1B\x39", TERMINAL_HALF_DOWN},
      {"\x0E", TERMINAL_SHIFT_OUT},
      {"\x0F", TERMINAL_SHIFT_IN}}},
    {"\x07", /* DASI 300 */
     {{"\x06", TERMINAL_PLOT_TOGGLE},
      {"\x07", TERMINAL_PLOT_LEAVE},
      {"\x1B\x06", TERMINAL_PLOT_LEAVE},
      {"\x0B", TERMINAL_UP}}},
    {"\x1B\x06", /* DASI 300S */
     {{"\x06", TERMINAL_PLOT_TOGGLE},
      {"\x1B\x06", TERMINAL_PLOT_LEAVE},
      {"\x1A", TERMINAL_UP},
      {"\x1B\x48", TERMINAL_HALF_UP},
      {"\x1B\x68", TERMINAL_HALF_DOWN},
      {"\x1B\x45", TERMINAL_BOLD_TOGGLE}}}, /* a guess: nroff sends it both ways */
    {"\x1B\x34",                            /* DASI 450 */
     {{"\x1B\x33", TERMINAL_PLOT_ENTER},
      {"\x1B\x34", TERMINAL_PLOT_LEAVE},
      {"\r", TERMINAL_RETURN_FROM_PLOT},
      {"\x1B\n", TERMINAL_UP},
      {"\x1B\x44", TERMINAL_HALF_UP},
      {"\x1B\x55", TERMINAL_HALF_DOWN},
      {"\x1B\x1F", TERMINAL_SET_CELL},
      {"\x1B\x1E", TERMINAL_SET_LINE}}},
    {"\x1B\x4E", /* Anderson Jacobson 832 */
     {{"\x1B\x50", TERMINAL_PLOT_ENTER},
      {"\x1B\x4E", TERMINAL_PLOT_LEAVE},
      {"\x1B\x37", TERMINAL_UP},
      {"\x0B", TERMINAL_UP},
      {"\x1B\x38", TERMINAL_HALF_UP},
      {"\x1B\x39", TERMINAL_HALF_DOWN}}},
    {"\x1B\x52", /* a1 */
     {{"\x1B\x34", TERMINAL_PLOT_ENTER},
      {"\x1B\x52", TERMINAL_PLOT_LEAVE},
      {"\x1B\n", TERMINAL_UP},
      {"\x05", TERMINAL_UP},
      {"\x1B\x53", TERMINAL_HALF_UP},
      {"\x1B\x42", TERMINAL_HALF_DOWN}}},
};

const struct terminal_family *terminal_family_of(const struct tty_table *table)
{
    for (size_t i = 1; i < COUNT_OF(families); i++) {
        const char *prologue = families[i].prologue;
        if (strncmp(table->strings[TTY_PROLOGUE], prologue, strlen(prologue)) == 0)
            return &families[i];
    }
    return &families[0];
}

static enum terminal_action common_action(uint8_t byte)
{
    switch (byte) {
    case '\0':
    case '\a':
    case DEL:
        return TERMINAL_IDLE;
    case '\b':
        return TERMINAL_BACKSPACE;
    case '\t':
        return TERMINAL_TAB;
    case '\n':
        return TERMINAL_FEED;
    case '\f':
        return TERMINAL_FORM_FEED;
    case '\r':
        return TERMINAL_RETURN;
    default:
        return TERMINAL_UNKNOWN;
    }
}

size_t terminal_decode(const struct terminal_family *family, const uint8_t *bytes, size_t length,
                       enum terminal_action *action)
{
    if (bytes[0] >= ' ' && bytes[0] < DEL) {
        *action = bytes[0] == ' ' ? TERMINAL_SPACE : TERMINAL_STRIKE;
        return 1;
    }
    *action = common_action(bytes[0]);
    size_t used = bytes[0] == ESC ? 2 : 1;
    for (const struct code *code = family->codes; used <= length && code->bytes[0]; code++) {
        if (memcmp(code->bytes, bytes, used) == 0)
            *action = code->action;
    }
    bool has_argument = *action == TERMINAL_SET_CELL || *action == TERMINAL_SET_LINE;
    return used + has_argument;
}

const char *terminal_action_name(enum terminal_action action)
{
    static const char *const names[] = {
        [TERMINAL_STRIKE] = "strike",
        [TERMINAL_IDLE] = "ignored",
        [TERMINAL_SPACE] = "space",
        [TERMINAL_BACKSPACE] = "backspace",
        [TERMINAL_TAB] = "tab",
        [TERMINAL_RETURN] = "return",
        [TERMINAL_RETURN_FROM_PLOT] = "return",
        [TERMINAL_NEW_LINE] = "new line",
        [TERMINAL_FEED] = "feed down",
        [TERMINAL_UP] = "feed up",
        [TERMINAL_HALF_UP] = "half line up",
        [TERMINAL_HALF_DOWN] = "half line down",
        [TERMINAL_FORM_FEED] = "form feed",
        [TERMINAL_SHIFT_OUT] = "shift out",
        [TERMINAL_SHIFT_IN] = "shift in",
        [TERMINAL_PLOT_ENTER] = "enter plot mode",
        [TERMINAL_PLOT_LEAVE] = "leave plot mode",
        [TERMINAL_PLOT_TOGGLE] = "toggle plot mode",
        [TERMINAL_BOLD_TOGGLE] = "toggle bold",
        [TERMINAL_SET_CELL] = "set cell width",
        [TERMINAL_SET_LINE] = "set line pitch",
        [TERMINAL_UNKNOWN] = "illegal",
    };
    return names[action];
}

int terminal_glyph(uint8_t code, bool shifted_out)
{
    /* The Model 37's extra type, by troff's names. */
    static const char type_box[][3] = {
        "*n", "*a", "*b", "*w", "*d", "*L", "*F", "*G", "*Q", "*t", "*p",
        "*r", "*l", "*m", "*y", "*h", "*P", "*z", "*S", "*e", "*H", "*f",
        "*q", "*D", "*c", "*s", "*W", "gr", "*g", "pd", "is", "no",
    };
    size_t index = (size_t)code - FIRST_SHIFTED;
    if (shifted_out && index < COUNT_OF(type_box))
        return glyph_named(type_box[index][0], type_box[index][1]);
    return code - ' ';
}
