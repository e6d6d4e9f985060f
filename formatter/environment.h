/* The settings and unfinished text that .ev switches between. Lengths are in device units. */
#ifndef GALLEY_FORMATTER_ENVIRONMENT_H
#define GALLEY_FORMATTER_ENVIRONMENT_H

#include "base/limits.h"
#include "formatter/line.h"
#include "formatter/margins.h"
#include "formatter/tabs.h"
#include "formatter/tokens.h"
#include "formatter/typeface.h"
#include "formatter/word.h"

/* A value that its request, given no argument, returns to the one before. */
struct setting {
    int16_t now, before;
};

static inline void setting_change(struct setting *setting, int16_t value)
{
    setting->before = setting->now;
    setting->now = value;
}

/* In the order of register .j. */
enum adjust_mode { ADJUST_BOTH, ADJUST_CENTRE, ADJUST_RIGHT };

enum { NO_TEMPORARY_INDENT = -1 };

struct environment {
    struct type_choice type;
    token style;
    token special_style; /* under .fz S, for the special font's characters; otherwise 0 */
    int space_width;     /* as it was at the last change of font or size */
    int space_size;      /* .ss, in 36ths of an em */

    struct setting spacing, line_count, line_length, title_length, indent;
    int16_t temporary_indent;
    int16_t fill_requests; /* since the last .nf. V7 quirk: register .u shows the count */
    bool adjusting;
    enum adjust_mode adjust_mode;
    int hyphenation; /* the argument of .hy */

    int control, no_break_control, hyphen_mark; /* codes */
    int tab_fill, leader_fill;
    struct tab_stops tabs;

    /* Counts of input lines still to come. */
    int16_t centred_lines, underlined_lines, lines_before_trap;
    roff_name input_trap;
    bool continuous_underline;

    struct line_numbering numbering;
    struct margin_character margin;

    struct word word;
    struct line line;
    bool mid_text_line;  /* a trap has interrupted the filling of an input line */
    bool after_sentence; /* the next word gets two spaces */
    bool spread;         /* \p */
};

struct environments {
    struct environment *all[LIMIT_ENVIRONMENTS]; /* each made when first used */
    uint8_t history[LIMIT_ENVIRONMENT_DEPTH];
    int depth;
    int current;
};

void environments_init(struct formatter *f);
void environments_free(struct formatter *f);

#endif
