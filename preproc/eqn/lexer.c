#include "preproc/eqn/lexer.h"

#include "base/limits.h"
#include "base/utf8.h"

#include <string.h>

enum { UNICODE_NO_BREAK_SPACE = 0xA0 };

void eqn_lexer_free(struct eqn_lexer *lexer)
{
    eqn_definitions_free(&lexer->definitions);
    buffer_free(&lexer->text);
    buffer_free(&lexer->name);
    buffer_free(&lexer->outermost);
}

void eqn_lexer_begin_equation(struct eqn_lexer *lexer)
{
    lexer->tokens = 0;
    lexer->bytes = 0;
    lexer->abandoned = false;
}

void eqn_lexer_abandon(struct eqn_lexer *lexer, const char *limit_name, int limit, const char *unit)
{
    if (lexer->abandoned)
        return;
    lexer->abandoned = true;
    struct eqn_input *input = lexer->input;
    if (input->depth == 0) {
        diag_error(lexer->diag, input->where, "%s limit (%d %s) exceeded; the equation is left out",
                   limit_name, limit, unit);
        return;
    }
    /* A runaway definition would waste as much time again at every later use. */
    const char *name = buffer_string(&lexer->outermost);
    diag_error(lexer->diag, input->where,
               "%s limit (%d %s) exceeded while expanding '%.40s'; the equation is left out and "
               "that definition forgotten",
               limit_name, limit, unit, name);
    eqn_definitions_set(&lexer->definitions, name, NULL);
    eqn_input_drop_expansions(input);
}

static void count_bytes(struct eqn_lexer *lexer, size_t bytes)
{
    lexer->bytes += bytes;
    if (lexer->bytes > LIMIT_EQUATION_TEXT)
        eqn_lexer_abandon(lexer, "equation text", LIMIT_EQUATION_TEXT, "bytes");
}

/* Reading text */

/* A no-break space comes with pasted text. Someone who wants a space set types ~. */
static bool is_blank(uint32_t character)
{
    return character == ' ' || character == '\n' || character == UNICODE_NO_BREAK_SPACE;
}

static bool is_white(uint32_t character)
{
    return is_blank(character) || character == '\t';
}

/* The characters that are tokens by themselves. A tab is one: it is set, unlike a space. */
static bool stands_alone(uint32_t character)
{
    return character == '{' || character == '}' || character == '~' || character == '^' ||
           character == '\t';
}

static bool closes_equation(const struct eqn_lexer *lexer, uint32_t character)
{
    return character == EQN_INPUT_END || (character && character == lexer->delimiters.close);
}

static uint32_t skip(struct eqn_lexer *lexer, bool (*unwanted)(uint32_t))
{
    while (unwanted(eqn_input_peek(lexer->input)))
        eqn_input_take(lexer->input);
    return eqn_input_peek(lexer->input);
}

/* Zero bytes are dropped, as the formatter would drop them. */
static void keep(struct eqn_lexer *lexer, uint32_t character)
{
    size_t length = lexer->text.length;
    if (character == 0 || character == EQN_INPUT_END || length > LIMIT_EQUATION_TEXT)
        return;
    utf8_append(&lexer->text, character);
    count_bytes(lexer, lexer->text.length - length);
}

/* A backslash protects the next character, and is itself dropped only before a quote. */
static void keep_with_escape(struct eqn_lexer *lexer, uint32_t character)
{
    if (character == '\\') {
        character = eqn_input_take(lexer->input);
        if (character != '"')
            keep(lexer, '\\');
    }
    keep(lexer, character);
}

/* Returns what follows the present text in V7's array. */
static const char *note_v7_token(struct eqn_lexer *lexer)
{
    size_t size = lexer->text.length + 1;
    if (size > V7_TOKEN_BYTES)
        return "";
    memcpy(lexer->v7_token, buffer_string(&lexer->text), size);
    return lexer->v7_token + size;
}

static const char *read_word(struct eqn_lexer *lexer)
{
    lexer->text.length = 0;
    uint32_t next = skip(lexer, is_blank);
    while (!is_blank(next) && !stands_alone(next) && next != '"' && !closes_equation(lexer, next)) {
        keep_with_escape(lexer, eqn_input_take(lexer->input));
        next = eqn_input_peek(lexer->input);
    }
    if (is_blank(next))
        eqn_input_take(lexer->input);
    return buffer_string(&lexer->text);
}

static const char *read_quoted(struct eqn_lexer *lexer)
{
    struct eqn_input *input = lexer->input;
    lexer->text.length = 0;
    eqn_input_take(input);
    uint32_t character = eqn_input_take(input);
    for (; character != '"' && character != '\n' && character != EQN_INPUT_END;
         character = eqn_input_take(input))
        keep_with_escape(lexer, character);
    const char *text = buffer_string(&lexer->text);
    if (character != '"')
        diag_error(lexer->diag, input->where,
                   "syntax error: expected '\"' to close '\"%.40s', found the end of the line",
                   text);
    note_v7_token(lexer);
    return text;
}

/* Reads the text between two copies of any one character. False if the input ends first. */
static bool read_enclosed(struct eqn_lexer *lexer)
{
    lexer->text.length = 0;
    skip(lexer, is_white);
    uint32_t quote = eqn_input_take(lexer->input);
    uint32_t character = eqn_input_take(lexer->input);
    for (; character != quote && character != EQN_INPUT_END;
         character = eqn_input_take(lexer->input))
        keep(lexer, character);
    note_v7_token(lexer);
    return character != EQN_INPUT_END;
}

/* Words that the lexer obeys */

static void define(struct eqn_lexer *lexer, bool wanted, struct location where)
{
    lexer->name.length = 0;
    buffer_add_string(&lexer->name, read_word(lexer));
    note_v7_token(lexer);
    const char *name = buffer_string(&lexer->name);
    size_t room = LIMIT_EQUATION_TEXT - lexer->definitions.bytes;
    if (!read_enclosed(lexer))
        diag_error(lexer->diag, where,
                   "syntax error: expected the definition of '%.40s' to end with the character "
                   "that begins it, found the end of the input",
                   name);
    else if (!*name)
        diag_warning(lexer->diag, where, "expected a space and a name after 'define'");
    else if (lexer->name.length + lexer->text.length > room)
        eqn_lexer_abandon(lexer, "definition text", LIMIT_EQUATION_TEXT, "bytes");
    else if (wanted)
        eqn_definitions_set(&lexer->definitions, name, buffer_string(&lexer->text));
}

static void set_delimiters(struct eqn_lexer *lexer, struct location where)
{
    lexer->text.length = 0;
    skip(lexer, is_white);
    for (uint32_t character = eqn_input_take(lexer->input);
         !is_white(character) && character != EQN_INPUT_END;
         character = eqn_input_take(lexer->input))
        keep(lexer, character);
    note_v7_token(lexer);
    const char *text = buffer_string(&lexer->text);
    bool off = strncmp(text, "of", 2) == 0;
    lexer->delimiters = eqn_delimiters_from(off ? "" : text);
    if (!off && !lexer->delimiters.close)
        diag_warning(lexer->diag, where, "expected two characters or 'off' after 'delim'");
}

/* False if the token is one for the parser. */
static bool obey(struct eqn_lexer *lexer, const struct eqn_token *token)
{
    switch (token->kind) {
    case TOKEN_DEFINE:
        define(lexer, true, token->where);
        return true;
    case TOKEN_TYPESETTER_DEFINE:
        define(lexer, lexer->device == EQN_TYPESETTER, token->where);
        return true;
    case TOKEN_TERMINAL_DEFINE:
        define(lexer, lexer->device == EQN_TERMINAL, token->where);
        return true;
    case TOKEN_DELIM:
        set_delimiters(lexer, token->where);
        return true;
    case TOKEN_INCLUDE:
        diag_error(lexer->diag, token->where,
                   "'include' is reserved and does nothing: name the file on the command line, or "
                   "quote the word");
        return true;
    default:
        return false;
    }
}

/* False if the word is not defined. */
static bool expand(struct eqn_lexer *lexer, const char *word)
{
    const char *text = eqn_definitions_find(&lexer->definitions, word);
    if (!text || lexer->abandoned)
        return false;
    if (lexer->input->depth == 0) {
        lexer->outermost.length = 0;
        buffer_add_string(&lexer->outermost, word);
    }
    eqn_input_expand(lexer->input, text);
    count_bytes(lexer, strlen(text));
    if (lexer->input->depth > LIMIT_EQUATION_DEPTH)
        eqn_lexer_abandon(lexer, "definition nesting", LIMIT_EQUATION_DEPTH, "levels");
    return true;
}

/* Tokens */

/* A word, or the one that it stands for if it is a single character such as a summation sign. */
static const char *plain_name(const char *word)
{
    size_t length = strlen(word);
    uint32_t character = 0;
    bool one_character = length > 1 && utf8_decode(word, length, &character) == length;
    const char *synonym = one_character ? eqn_find_synonym(character) : NULL;
    return synonym ? synonym : word;
}

static void classify(struct eqn_lexer *lexer, struct eqn_token *token)
{
    if (strcmp(token->text, ".EQ") == 0)
        diag_warning(lexer->diag, token->where,
                     "this .EQ is set as text, because the equation before it has not ended");
    const struct eqn_keyword *keyword = eqn_find_keyword(plain_name(token->text));
    if (!keyword)
        return;
    token->kind = keyword->kind;
    token->variant = keyword->variant;
    if (token->kind == TOKEN_END)
        lexer->ending = ENDED_BY_EN;
    else if (token->kind == TOKEN_GLOBAL_SIZE || token->kind == TOKEN_GLOBAL_FONT)
        token->text = read_word(lexer);
}

/* False if what was read has been dealt with here. */
static bool read_token(struct eqn_lexer *lexer, struct eqn_token *token)
{
    uint32_t first = skip(lexer, is_blank);
    *token = (struct eqn_token){.kind = TOKEN_WORD, .text = "", .where = lexer->input->where};
    if (first == '"') {
        token->kind = TOKEN_QUOTED;
        token->text = read_quoted(lexer);
    } else if (stands_alone(first)) {
        lexer->text.length = 0;
        keep(lexer, eqn_input_take(lexer->input));
        token->text = buffer_string(&lexer->text);
        classify(lexer, token);
    } else if (closes_equation(lexer, first)) {
        eqn_input_take(lexer->input);
        token->kind = TOKEN_END;
        lexer->ending = first == EQN_INPUT_END ? ENDED_BY_INPUT : ENDED_BY_DELIMITER;
    } else {
        token->text = read_word(lexer);
        token->leftover = note_v7_token(lexer);
        if (expand(lexer, token->text))
            return false;
        classify(lexer, token);
    }
    return !obey(lexer, token);
}

struct eqn_token eqn_lexer_next(struct eqn_lexer *lexer)
{
    for (;;) {
        struct eqn_token token;
        bool for_parser = read_token(lexer, &token);
        if (token.kind == TOKEN_END)
            return token;
        if (++lexer->tokens > LIMIT_EQUATION_TOKENS)
            eqn_lexer_abandon(lexer, "equation length", LIMIT_EQUATION_TOKENS, "tokens");
        if (for_parser && !lexer->abandoned)
            return token;
    }
}
