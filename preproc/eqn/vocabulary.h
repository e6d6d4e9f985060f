/* The words that eqn knows without being told. */
#ifndef GALLEY_PREPROC_EQN_VOCABULARY_H
#define GALLEY_PREPROC_EQN_VOCABULARY_H

#include "preproc/eqn/options.h"
#include "preproc/eqn/tree.h"

enum eqn_token_kind {
    TOKEN_END, /* .EN, the closing delimiter or the end of the input */

    /* These begin a box. */
    TOKEN_WORD,
    TOKEN_QUOTED,
    TOKEN_SPACE,
    TOKEN_OPERATOR,
    TOKEN_INTEGRAL,
    TOKEN_OPEN,
    TOKEN_LEFT,
    TOKEN_PILE,
    TOKEN_MATRIX,
    TOKEN_SQRT,
    TOKEN_MARK,
    TOKEN_FAT,
    TOKEN_SIZE,
    TOKEN_FONT,
    TOKEN_NAMED_FONT,
    TOKEN_MOTION,

    /* These continue or end one. */
    TOKEN_FROM,
    TOKEN_TO,
    TOKEN_OVER,
    TOKEN_SUB,
    TOKEN_SUP,
    TOKEN_ACCENT,
    TOKEN_LINEUP,
    TOKEN_ABOVE,
    TOKEN_COLUMN,
    TOKEN_RIGHT,
    TOKEN_CLOSE,

    /* These may stand between any two tokens. The lexer obeys all but the first two itself. */
    TOKEN_GLOBAL_SIZE,
    TOKEN_GLOBAL_FONT,
    TOKEN_DEFINE,
    TOKEN_TYPESETTER_DEFINE,
    TOKEN_TERMINAL_DEFINE,
    TOKEN_DELIM,
    TOKEN_INCLUDE,

    TOKEN_FIRST_OF_BOX = TOKEN_WORD,
    TOKEN_LAST_OF_BOX = TOKEN_MOTION,
};

struct eqn_keyword {
    const char *name;
    enum eqn_token_kind kind;
    union eqn_variant variant;
};

/* Each returns NULL if there is no such thing. */

/* Braces and the characters for spaces count as keywords. */
const struct eqn_keyword *eqn_find_keyword(const char *name);

/* The roff for a word such as "alpha", "sin" or ">=". */
const char *eqn_find_symbol(const char *name, enum eqn_device device);

/* The keyword or symbol for a Unicode character, where that is more than its spelling in roff. */
const char *eqn_find_synonym(uint32_t character);

#endif
