/* Input as requests and text see it: strings, registers and arguments interpolated and, outside
 * copy mode, every other escape, tab and ligature turned into characters and motions.
 *
 * An escape takes effect when it is read, which may be while a request merely looks ahead. */
#ifndef GALLEY_FORMATTER_READER_H
#define GALLEY_FORMATTER_READER_H

#include "formatter/shortcuts/operands.h"
#include "formatter/tokens.h"

enum { PLAIN_ESCAPE = '\\' };

/* Why a code cannot simply be passed along. */
enum reader_class {
    CLASS_ALWAYS = 1 << 0,      /* control codes, the escape character and the like */
    CLASS_SPECIAL = 1 << 1,     /* of those, the ones that the reader acts on */
    CLASS_INTERPRETED = 1 << 2, /* outside copy mode */
    CLASS_LIGATURE = 1 << 3,    /* likewise, depending on what follows */
    CLASS_IN_TEXT = 1 << 4,     /* in a line of text */
    CLASS_IN_WORD = 1 << 5,     /* in filled text */
    CLASS_IN_ARGUMENT = 1 << 6, /* among a macro's arguments */
};

struct reader {
    token held;      /* put back after being interpreted */
    bool line_ended; /* reads give newlines until the main loop takes the next line */
    bool copying;
    bool no_ligatures;
    bool keep_line;    /* the rest of the line is wanted, so reader_skip_line does nothing */
    bool keep_unicode; /* for a file name */
    bool in_field;     /* tabs, leaders and field delimiters are ordinary characters */

    int depth;          /* reads in progress for escapes */
    int measured_depth; /* the depth at which characters count towards register hp */
    int last_advance;   /* register .w */

    const struct term *operands; /* of a step's request, still to be taken; otherwise NULL */

    /* The characters with a meaning are those that the short cuts take for granted. Never so under
     * --warn, which leaves every warning to the reader and lets the tests compare the two. */
    bool plain_syntax;
    int escape;
    int field_delimiter, field_padding;
    int fixed_space; /* the code of backslash-space */
    int ligature_mode;
    uint8_t classes[CODE_COUNT];
};

/* What an f, or two if doubled, makes together with the next code; 0 if that does not join. */
static inline int reader_ligature_with(bool doubled, int next)
{
    if (next == 'i')
        return doubled ? CODE_FFI : CODE_FI;
    if (next == 'l')
        return doubled ? CODE_FFL : CODE_FL;
    return 0;
}

void reader_init(struct formatter *f);

/* After a change to any of the characters that have a meaning. */
void reader_classify(struct formatter *f);

/* Makes the argument of a command-line option the only input. It reads as one line. */
void reader_begin_option(struct formatter *f, const char *text);

/* What reader_next, in state.h, falls back on when nothing has been put back. */
token reader_next_unheld(struct formatter *f);

/* reader_next, for a caller who has seen an unstyled newline next in the active cursor. */
token reader_take_newline(struct formatter *f);

int reader_next_code(struct formatter *f);
void reader_put_back(struct formatter *f, token t);

/* 0 on reading the delimiter or the end of the line. */
token reader_next_before(struct formatter *f, int delimiter);

/* Takes the next token only if it has this code. */
bool reader_accept(struct formatter *f, int code);

/* Skips spaces. False if the line has ended. */
bool reader_has_argument(struct formatter *f);

/* Reads up to and including the delimiter, or to the end of the line. */
void reader_skip_past(struct formatter *f, int delimiter);

/* Discards the rest of the line, in copy mode. */
void reader_skip_line(struct formatter *f);

/* 0 if the next token cannot be part of a name; it is then left to be read. */
int reader_name_character(struct formatter *f);

/* Two characters at most: whatever follows is already the next argument. */
roff_name reader_name(struct formatter *f);
roff_name reader_name_argument(struct formatter *f);

/* The x or (xx of an escape. */
roff_name reader_escape_name(struct formatter *f);

/* A request's one-character argument. */
int reader_character_argument(struct formatter *f, int fallback);

#endif
