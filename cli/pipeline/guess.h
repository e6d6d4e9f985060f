/* Tells from a document's requests which preprocessors and which macro package it needs. */
#ifndef GALLEY_CLI_PIPELINE_GUESS_H
#define GALLEY_CLI_PIPELINE_GUESS_H

#include <stdbool.h>
#include <stdint.h>

struct package {
    const char *name;   /* what follows -m */
    bool shipped;       /* with Galley */
    const char *macros; /* two bytes each, padded with a space, and a space between */
};

/* By what follows -m, or by the whole of it as groff allows ("ms"). NULL if unknown. */
const struct package *package_find(const char *name);

enum block { BLOCK_NONE, BLOCK_TABLE, BLOCK_EQUATION };

/* Zero it to begin. */
struct guess {
    unsigned long tables, equations; /* those still to be preprocessed */
    bool titled;                     /* by the .TH of a manual page */
    bool loads_package;              /* by itself, with .so */
    uint8_t names[128][128];         /* whether each two-character name is called and defined */

    enum block opening; /* what the last line began */
    bool in_table, in_equation;
    char closer[3]; /* the request that ends the definition or .ig in progress, or empty */
    bool ignoring;
};

/* Takes the next line, without its newline. If it is a .so that takes effect there and then,
 * returns where in it the file name begins; otherwise NULL. */
const char *guess_line(struct guess *guess, const char *line);

/* NULL if the document needs none. Evidence is the number of its macros that the document calls
 * without defining them. */
const struct package *guess_package(const struct guess *guess, int *evidence);

#endif
