/* How equations are found and set until the document says otherwise. */
#ifndef GALLEY_PREPROC_EQN_OPTIONS_H
#define GALLEY_PREPROC_EQN_OPTIONS_H

#include <stdbool.h>
#include <stdint.h>

enum eqn_device { EQN_TYPESETTER, EQN_TERMINAL };

/* The code points round an equation in running text. Zero is no delimiter. */
struct eqn_delimiters {
    uint32_t open, close;
};

struct eqn_options {
    enum eqn_device device;
    struct eqn_delimiters delimiters;
    int size;        /* points */
    int script_step; /* points by which a subscript or superscript is smaller */
    char font;       /* as \f takes it */
    bool withhold;   /* leave a display in string 10, for the EN macro alone to print */
};

struct eqn_options eqn_default_options(enum eqn_device device);

/* The first two characters of UTF-8 text. */
struct eqn_delimiters eqn_delimiters_from(const char *text);

#endif
