#include "preproc/eqn/word.h"

#include "base/spelling.h"
#include "base/utf8.h"
#include "preproc/eqn/layout.h"
#include "preproc/eqn/roff.h"
#include "preproc/eqn/vocabulary.h"

#include <string.h>

#define HAIR_SPACE "\\^"

enum { UNICODE_PRIME = 0x2032, UNICODE_DOUBLE_PRIME = 0x2033 };

struct word {
    const struct eqn_setter *setter;
    struct eqn_box *box; /* its fonts are those of the characters so far */
    size_t overrun;      /* characters that an escape wanted from beyond the end */
    bool silent;
};

static void add_text(struct word *word, const char *text);

static void put_bytes(const struct word *word, const char *bytes, size_t length)
{
    if (!word->silent)
        fwrite(bytes, 1, length, word->setter->out);
}

static void put(const struct word *word, const char *roff)
{
    put_bytes(word, roff, strlen(roff));
}

static void put_in_font(const struct word *word, char font, const char *bytes, size_t length)
{
    put_bytes(word, (const char[]){'\\', 'f', font}, 3);
    put_bytes(word, bytes, length);
    put(word, "\\fP");
}

static void count_as(struct word *word, char font)
{
    word->box->right_font = font;
    if (word->box->left_font == FONT_NONE)
        word->box->left_font = font;
}

/* Comes before anything upright. */
static void stand_clear(struct word *word)
{
    if (eqn_ends_italic(word->setter, word->box))
        put(word, ROFF_THIN_SPACE);
    count_as(word, FONT_ROMAN);
}

static void add_sign(struct word *word, const char *roff)
{
    stand_clear(word);
    put(word, roff);
}

/* In italic, f and j reach out of their places. */
static void add_letter(struct word *word, const char *letter, size_t length)
{
    bool italic = word->setter->font == word->setter->layout->italic;
    if (italic && (*letter == 'f' || *letter == 'j'))
        put(word, HAIR_SPACE);
    put_bytes(word, letter, length);
    if (italic && *letter == 'f')
        put(word, ROFF_THIN_SPACE);
    count_as(word, eqn_letter_font(word->setter));
}

/* A prime follows the font of what it marks. */
static void add_prime(struct word *word)
{
    if (word->box->right_font == FONT_NONE)
        count_as(word, FONT_ROMAN);
    put_in_font(word, word->box->right_font, "\\(fm", 4);
}

/* So does a full stop, which may be a decimal point. */
static void add_full_stop(const struct word *word)
{
    if (word->box->right_font == FONT_ROMAN)
        put_in_font(word, FONT_ROMAN, ".", 1);
    else
        put(word, ".");
}

/* Returns the length in bytes. */
static size_t first_character(const char *text, uint32_t *character)
{
    *character = UNICODE_REPLACEMENT;
    size_t length = utf8_decode(text, strnlen(text, UTF8_LONGEST), character);
    return length > 0 ? length : 1;
}

/* V7 quirk: every escape but \(xx and \*(xx is taken to be three characters long, as \fB is. So the
 * character after \| goes through as it stands, and the end of \h'1m' is set as mathematics. */
static size_t add_escape(struct word *word, const char *text)
{
    size_t wanted = 3;
    if (text[1] == '(')
        wanted = 4;
    else if (text[1] == '*' && text[2] == '(')
        wanted = 5;
    size_t length = 0;
    for (uint32_t character; wanted > 0 && text[length]; wanted--)
        length += first_character(text + length, &character);
    stand_clear(word);
    put_bytes(word, text, length);
    word->overrun = wanted;
    return length;
}

/* Accented letters, and characters with no spelling, are left to the formatter. */
static size_t add_unicode(struct word *word, const char *text)
{
    uint32_t character;
    size_t length = first_character(text, &character);
    const char *synonym = eqn_find_synonym(character);
    const char *symbol = synonym ? eqn_find_symbol(synonym, word->setter->layout->device) : NULL;
    const struct spelling *spelling = spelling_find(character);
    if (character == UNICODE_PRIME || character == UNICODE_DOUBLE_PRIME) {
        add_text(word, character == UNICODE_PRIME ? "'" : "''");
    } else if (symbol) {
        add_sign(word, symbol);
    } else if (spelling && spelling->roff[0] == '\\') {
        stand_clear(word);
        if (spelling->accent[0])
            put_bytes(word, text, length);
        else
            put(word, spelling->roff);
    } else if (spelling && !spelling->accent[0]) {
        add_text(word, spelling->roff);
    } else {
        add_letter(word, text, length);
    }
    return length;
}

/* Returns how many bytes it used: none if the text does not begin with an operator. */
static size_t add_operator(struct word *word, const char *text)
{
    static const struct {
        const char *typed, *roff;
    } operators[] = {
        {"<=", "\\(<="}, {">=", "\\(>="}, {"->", "\\(->"}, {"<", "<"},     {">", ">"},
        {"=", "\\(eq"},  {"+", "\\(pl"},  {"-", "\\(mi"},  {"/", "\\(sl"}, {"|", "\\|\\f1|\\fP\\|"},
    };
    for (size_t i = 0; i < COUNT_OF(operators); i++) {
        const char *typed = operators[i].typed;
        if (typed[0] == text[0] && (!typed[1] || typed[1] == text[1])) {
            add_sign(word, operators[i].roff);
            return strlen(typed);
        }
    }
    return 0;
}

static void add_character(struct word *word, const char *at)
{
    if (strchr("0123456789()[],:;!%", *at)) {
        stand_clear(word);
        put_in_font(word, FONT_ROMAN, at, 1);
    } else if (*at == '.') {
        add_full_stop(word);
    } else if (*at == '\'') {
        add_prime(word);
    } else if (*at == ' ' || *at == '~' || *at == '^') {
        /* These get into a word behind a backslash that add_escape has miscounted. */
        put(word, *at == '^' ? ROFF_THIN_SPACE : ROFF_THIN_SPACE ROFF_THIN_SPACE);
        count_as(word, FONT_ROMAN);
    } else {
        add_letter(word, at, 1);
    }
}

static void add_text(struct word *word, const char *text)
{
    for (size_t used = 0; *text; text += used) {
        if (*text == '\\') {
            used = add_escape(word, text);
        } else if ((unsigned char)*text >= 0x80) {
            used = add_unicode(word, text);
        } else if ((used = add_operator(word, text)) == 0) {
            add_character(word, text);
            used = 1;
        }
    }
}

static struct eqn_box *begin_text(struct eqn_setter *setter, char font)
{
    struct eqn_box *box = eqn_boxes_take(&setter->boxes);
    eqn_box_resize(box, setter->layout->spacing(setter->size).text_height, 0);
    eqn_box_set_fonts(box, font);
    fprintf(setter->out, ".ds %s \"", box->name);
    return box;
}

struct eqn_box *eqn_set_literal(struct eqn_setter *setter, const char *roff)
{
    struct eqn_box *box = begin_text(setter, FONT_ROMAN);
    fputs(roff, setter->out);
    roff_end(setter->out);
    return box;
}

struct eqn_box *eqn_set_word(struct eqn_setter *setter, const char *text, const char *leftover)
{
    const char *symbol = eqn_find_symbol(text, setter->layout->device);
    if (symbol)
        return eqn_set_literal(setter, symbol);
    struct word word = {.setter = setter, .box = begin_text(setter, FONT_NONE)};
    add_text(&word, text);
    roff_end(setter->out);

    /* The first character of the overrun was the zero that ends the word. */
    if (word.overrun > 0 && leftover) {
        word.silent = true;
        add_text(&word, leftover + strnlen(leftover, word.overrun - 1));
    }
    return word.box;
}
