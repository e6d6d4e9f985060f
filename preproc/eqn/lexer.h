/* Splits an equation into tokens, expanding definitions and obeying define and delim on the way. */
#ifndef GALLEY_PREPROC_EQN_LEXER_H
#define GALLEY_PREPROC_EQN_LEXER_H

#include "preproc/eqn/definitions.h"
#include "preproc/eqn/input.h"
#include "preproc/eqn/vocabulary.h"

/* Its strings last until the next token is read. */
struct eqn_token {
    enum eqn_token_kind kind;
    union eqn_variant variant;
    const char *text; /* as written, less any quotes; for gsize and gfont, the word that follows */
    struct location where;

    /* V7 quirk: it kept every token in one array, and read past the end of a word that finishes
     * with a short escape such as \|. What earlier, longer tokens left there prints nothing, but
     * decides the space after the word. */
    const char *leftover;
};

enum eqn_ending { ENDED_BY_EN, ENDED_BY_DELIMITER, ENDED_BY_INPUT };

enum { V7_TOKEN_BYTES = 400 };

/* Zero it and set the first four members to begin. */
struct eqn_lexer {
    struct eqn_input *input;
    struct diag *diag;
    enum eqn_device device;
    struct eqn_delimiters delimiters;

    struct eqn_definitions definitions;
    struct buffer text;
    struct buffer name;      /* of the word being defined */
    struct buffer outermost; /* the defined word in the document that is being expanded */
    char v7_token[V7_TOKEN_BYTES + 1];

    /* The present equation. */
    size_t tokens, bytes;   /* read so far, definitions and all */
    bool abandoned;         /* it has passed a limit */
    enum eqn_ending ending; /* once TOKEN_END has been read */
};

void eqn_lexer_free(struct eqn_lexer *lexer);

void eqn_lexer_begin_equation(struct eqn_lexer *lexer);

struct eqn_token eqn_lexer_next(struct eqn_lexer *lexer);

/* Reports that the equation has passed a limit. The next token will be its end. */
void eqn_lexer_abandon(struct eqn_lexer *lexer, const char *limit_name, int limit,
                       const char *unit);

#endif
