#include "preproc/eqn/vocabulary.h"

#include "base/compiler.h"

#include <string.h>

static const struct eqn_keyword keywords[] = {
    {"{", TOKEN_OPEN, {0}},
    {"}", TOKEN_CLOSE, {0}},
    {"~", TOKEN_SPACE, {.roff = "\\ "}},
    {"^", TOKEN_SPACE, {.roff = "\\|"}},
    {"\t", TOKEN_SPACE, {.roff = "\\t"}},
    {"sub", TOKEN_SUB, {0}},
    {"sup", TOKEN_SUP, {0}},
    {"over", TOKEN_OVER, {0}},
    {"sqrt", TOKEN_SQRT, {0}},
    {"from", TOKEN_FROM, {0}},
    {"to", TOKEN_TO, {0}},
    {"left", TOKEN_LEFT, {0}},
    {"right", TOKEN_RIGHT, {0}},
    {"sum", TOKEN_OPERATOR, {.roff = "\\(*S"}},
    {"prod", TOKEN_OPERATOR, {.roff = "\\(*P"}},
    {"union", TOKEN_OPERATOR, {.roff = "\\(cu"}},
    {"inter", TOKEN_OPERATOR, {.roff = "\\(ca"}},
    {"int", TOKEN_INTEGRAL, {0}},
    {"integral", TOKEN_INTEGRAL, {0}},
    {"dot", TOKEN_ACCENT, {.accent = ACCENT_DOT}},
    {"dotdot", TOKEN_ACCENT, {.accent = ACCENT_DOTDOT}},
    {"hat", TOKEN_ACCENT, {.accent = ACCENT_HAT}},
    {"tilde", TOKEN_ACCENT, {.accent = ACCENT_TILDE}},
    {"vec", TOKEN_ACCENT, {.accent = ACCENT_VEC}},
    {"dyad", TOKEN_ACCENT, {.accent = ACCENT_DYAD}},
    {"bar", TOKEN_ACCENT, {.accent = ACCENT_BAR}},
    {"under", TOKEN_ACCENT, {.accent = ACCENT_UNDER}},
    {"size", TOKEN_SIZE, {0}},
    {"font", TOKEN_FONT, {0}},
    {"roman", TOKEN_NAMED_FONT, {.font = 'R'}},
    {"italic", TOKEN_NAMED_FONT, {.font = 'I'}},
    {"bold", TOKEN_NAMED_FONT, {.font = 'B'}},
    {"fat", TOKEN_FAT, {0}},
    {"fwd", TOKEN_MOTION, {.direction = MOVE_FORWARD}},
    {"back", TOKEN_MOTION, {.direction = MOVE_BACK}},
    {"up", TOKEN_MOTION, {.direction = MOVE_UP}},
    {"down", TOKEN_MOTION, {.direction = MOVE_DOWN}},
    {"pile", TOKEN_PILE, {.alignment = ALIGN_TIGHT}},
    {"lpile", TOKEN_PILE, {.alignment = ALIGN_LEFT}},
    {"cpile", TOKEN_PILE, {.alignment = ALIGN_CENTRE}},
    {"rpile", TOKEN_PILE, {.alignment = ALIGN_RIGHT}},
    {"col", TOKEN_COLUMN, {.alignment = ALIGN_TIGHT}},
    {"lcol", TOKEN_COLUMN, {.alignment = ALIGN_LEFT}},
    {"ccol", TOKEN_COLUMN, {.alignment = ALIGN_CENTRE}},
    {"rcol", TOKEN_COLUMN, {.alignment = ALIGN_RIGHT}},
    {"matrix", TOKEN_MATRIX, {0}},
    {"above", TOKEN_ABOVE, {0}},
    {"mark", TOKEN_MARK, {0}},
    {"lineup", TOKEN_LINEUP, {0}},
    {"define", TOKEN_DEFINE, {0}},
    {"tdefine", TOKEN_TYPESETTER_DEFINE, {0}},
    {"ndefine", TOKEN_TERMINAL_DEFINE, {0}},
    {"delim", TOKEN_DELIM, {0}},
    {"gsize", TOKEN_GLOBAL_SIZE, {0}},
    {".gsize", TOKEN_GLOBAL_SIZE, {0}},
    {"gfont", TOKEN_GLOBAL_FONT, {0}},
    {"include", TOKEN_INCLUDE, {0}},
    {".EN", TOKEN_END, {0}},
};

static const struct symbol {
    const char *name;
    const char *typesetter;
    const char *terminal;
} symbols[] = {
#include "preproc/eqn/symbols.inc"
};

static const struct synonym {
    uint32_t character;
    const char *name;
} synonyms[] = {
    {0x00B7, "cdot"},    /* middle dot */
    {0x00BD, "half"},    /* vulgar fraction one half */
    {0x0395, "EPSILON"}, /* greek capital letter epsilon */
    {0x2026, "..."},     /* horizontal ellipsis */
    {0x220F, "prod"},    /* n-ary product */
    {0x2211, "sum"},     /* n-ary summation */
    {0x221A, "sqrt"},    /* square root */
    {0x2229, "inter"},   /* intersection */
    {0x222A, "union"},   /* union */
    {0x222B, "int"},     /* integral */
    {0x2248, "approx"},  /* almost equal to */
    {0x226A, "<<"},      /* much less-than */
    {0x226B, ">>"},      /* much greater-than */
    {0x22C2, "inter"},   /* n-ary intersection */
    {0x22C3, "union"},   /* n-ary union */
    {0x22C5, "cdot"},    /* dot operator */
    {0x22EF, "..."},     /* midline horizontal ellipsis */
};

/* The tables are short, and the first letter rules out nearly every entry. */
static bool same_name(const char *one, const char *other)
{
    return *one == *other && strcmp(one, other) == 0;
}

const struct eqn_keyword *eqn_find_keyword(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (same_name(keywords[i].name, name))
            return &keywords[i];
    return NULL;
}

const char *eqn_find_symbol(const char *name, enum eqn_device device)
{
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        if (same_name(symbols[i].name, name))
            return device == EQN_TERMINAL ? symbols[i].terminal : symbols[i].typesetter;
    return NULL;
}

const char *eqn_find_synonym(uint32_t character)
{
    for (size_t i = 0; i < COUNT_OF(synonyms); i++)
        if (synonyms[i].character == character)
            return synonyms[i].name;
    return NULL;
}
