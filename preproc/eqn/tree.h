/* An equation, parsed. */
#ifndef GALLEY_PREPROC_EQN_TREE_H
#define GALLEY_PREPROC_EQN_TREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum eqn_accent {
    ACCENT_DOT,
    ACCENT_DOTDOT,
    ACCENT_HAT,
    ACCENT_TILDE,
    ACCENT_VEC,
    ACCENT_DYAD,
    ACCENT_BAR,
    ACCENT_UNDER,
};

enum eqn_direction { MOVE_FORWARD, MOVE_BACK, MOVE_UP, MOVE_DOWN };

enum eqn_alignment {
    ALIGN_LEFT,
    ALIGN_CENTRE,
    ALIGN_RIGHT,
    ALIGN_TIGHT, /* centred, with no gap between rows */
};

struct eqn_size_change {
    bool relative;
    int16_t points;
};

/* A code point, or one of: */
enum { BRACKET_NONE = 0, BRACKET_FLOOR = 'f', BRACKET_CEILING = 'c', BRACKET_BLANK = 'n' };

/* What tells apart the keywords, or the nodes, of one kind. */
union eqn_variant {
    const char *roff;
    char font; /* R, I and B, in either case, or anything else that \f takes */
    enum eqn_accent accent;
    enum eqn_direction direction;
    enum eqn_alignment alignment;
    struct eqn_size_change size;
    struct {
        uint32_t left, right;
    } brackets;
    bool on_integral; /* scripts directly after "int" are its limits */
};

/* Each with the members of the node and its variant that it uses. */
enum eqn_node_kind {
    NODE_WORD,     /* text, leftover */
    NODE_QUOTED,   /* text */
    NODE_SPACE,    /* roff */
    NODE_OPERATOR, /* roff */
    NODE_INTEGRAL,
    NODE_ROW,      /* body: a list of boxes side by side */
    NODE_PILE,     /* body: a list of rows, top first; alignment */
    NODE_MATRIX,   /* body: a list of piles */
    NODE_FRACTION, /* upper, lower */
    NODE_SCRIPTS,  /* body, and lower or upper or both; on_integral */
    NODE_LIMITS,   /* body, and lower or upper or both */
    NODE_BRACKETS, /* body; brackets */
    NODE_ROOT,     /* body */
    NODE_ACCENT,   /* body; accent */
    NODE_SIZE,     /* body; size */
    NODE_FONT,     /* body; font */
    NODE_FAT,      /* body */
    NODE_MOTION,   /* body, distance; direction */
    NODE_MARK,     /* body */
    NODE_LINEUP,   /* body, except at the start of a row */
};

struct eqn_node {
    enum eqn_node_kind kind;
    int16_t distance; /* hundredths of an em */
    int16_t nesting;  /* constructs on the longest way down from here */
    union eqn_variant variant;
    char *text;
    char *leftover; /* see eqn_token; NULL if there is none */
    struct eqn_node *body, *lower, *upper;
    struct eqn_node *next; /* in a list */

    /* How many of the tree's settings have taken effect when the node begins, and when it ends. */
    uint32_t settings_before, settings_after;
};

/* gsize and gfont are outside the grammar: each takes effect as it is read, even in the middle of
 * a construct, so the tree has them in a list on the side. */
struct eqn_setting {
    enum { SETTING_SIZE, SETTING_FONT } kind;
    union eqn_variant variant;
};

struct eqn_tree {
    struct eqn_node *root; /* NULL if there is nothing to print */
    struct eqn_setting *settings;
    size_t setting_count, setting_capacity;
};

size_t eqn_list_length(const struct eqn_node *first);

/* Frees a node, those under it and those after it in its list. */
void eqn_node_free(struct eqn_node *node);

void eqn_tree_free(struct eqn_tree *tree);

#endif
