/* Where the next token comes from, before any of it is interpreted.
 *
 * Each macro or string in progress has a frame. Within a frame the sources rank as follows, and
 * each holds one thing at a time, so that starting another drops what was left of the last:
 * a token looked ahead at, the fill of a tab, text made by an escape, an argument, and the body.
 * A frame with no body reads the current file. */
#ifndef GALLEY_FORMATTER_INPUT_H
#define GALLEY_FORMATTER_INPUT_H

#include "formatter/macros.h"
#include "formatter/tokens.h"

enum { NUMBERED_ARGUMENTS = 9 };

struct playback {
    struct text *text; /* NULL unless a macro or string is being read */
    struct cursor cursor;
    size_t seen;    /* the text's length when the cursor was made; it can grow while it runs */
    bool severed;   /* see input_sever */
    bool insertion; /* .rd */
};

struct arguments {
    struct tokens tokens;
    uint32_t starts[NUMBERED_ARGUMENTS], ends[NUMBERED_ARGUMENTS];
    int count;
    bool ordinary; /* known to hold no escape or tab */
    bool inert;    /* known to hold no brace, nor anything that copy mode acts on */
};

/* Where text made by an escape is kept while it is read.
 *
 * V7 quirk: all frames share the first two. If a trap springs before such a text has been read to
 * its end mark, and makes one of its own, reading resumes at the same offset in whatever is there.
 */
enum store {
    STORE_ESCAPE, /* numbers and figures */
    STORE_FIELD,  /* fields, and text at a centred or right tab */
    STORE_PRIVATE,
};

struct frame {
    struct frame *parent;
    struct frame *spare; /* the next frame deeper, kept for reuse */
    int depth;
    roff_name name;

    token lookahead;
    token fill;
    int fill_count;
    struct cursor generated, argument;
    struct playback body;

    const struct tokens *store; /* which generated points into */
    bool generating;            /* its end mark has yet to be read */
    bool shares_store;          /* a frame under this one is suspended in generated text */
    struct tokens private_store;
    struct arguments arguments;

    /* Put aside while a deeper frame runs. */
    size_t generated_at;
    token held;
    bool mid_text_line;
};

struct input {
    struct cursor *active; /* the source in force, or an empty cursor if that must be worked out */
    struct frame *frame;
    struct frame base;
    struct cursor none;
    struct tokens shared_stores[STORE_PRIVATE]; /* count is as far as they have ever been filled */
    struct arguments collected;                 /* for the next call */
    bool collecting, collected_is_cut;          /* see call_note_empty_string */
};

void input_init(struct formatter *f);
void input_free(struct formatter *f);

/* What input_next, in state.h, falls back on when the active cursor is spent. */
token input_next_from_any_source(struct formatter *f);

/* After anything that may change which source is in force. */
void input_reselect(struct formatter *f);

/* At the start of a line: ends the macros and strings that have run out, as the next read would.
 * False if that read would do more. */
bool input_leave_spent_sources(struct formatter *f);

void input_put_back(struct formatter *f, token t);
void input_repeat(struct formatter *f, token fill, int count);
void input_interpolate_argument(struct formatter *f, int number);

/* Makes the scratch stack from start upwards the next thing read, and pops it. */
void input_generate(struct formatter *f, enum store store, size_t start);

/* These use STORE_ESCAPE. */
void input_generate_string(struct formatter *f, const char *text);
void input_generate_number(struct formatter *f, int16_t value, uint8_t format);

/* Starts a frame on a text, or with NULL on the standard input. */
void input_push(struct formatter *f, roff_name name, struct text *text, bool with_arguments);

/* V7 quirk: a diversion that is replaced while it is being read back loses the link to its next
 * block of storage. Reading then drops straight to the file, and its callers never finish. The
 * guide to -ms runs into this in nroff. */
void input_sever(struct formatter *f, const struct text *text);

/* Drops every frame. */
void input_unwind(struct formatter *f);

bool input_reads_file(const struct formatter *f);
bool input_at_end_of_text(const struct formatter *f);
bool input_is_playing(const struct formatter *f, const struct text *text);
bool input_is_machine_made(const struct formatter *f);

#endif
