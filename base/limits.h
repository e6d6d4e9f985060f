/* Every limit in Galley. Each is far above what real documents need, and exists so that runaway
 * input ends with a message instead of exhausting the machine. docs/limits.md repeats the table. */
#ifndef GALLEY_BASE_LIMITS_H
#define GALLEY_BASE_LIMITS_H

enum {
    /* Formatter */
    LIMIT_MACRO_DEPTH = 10000,            /* macros and strings in progress */
    LIMIT_SOURCE_DEPTH = 100,             /* files open through .so */
    LIMIT_DIVERSION_DEPTH = 1000,         /* diversions open at once */
    LIMIT_ENVIRONMENTS = 100,             /* .ev 0 to 99 */
    LIMIT_ENVIRONMENT_DEPTH = 10000,      /* .ev switches not yet undone */
    LIMIT_NESTING = 200,                  /* parentheses, and escapes inside escapes */
    LIMIT_TRAPS = 1000,                   /* page traps planted at once */
    LIMIT_STORED_TEXT = 128 << 20,        /* characters held in macros, arguments and lines */
    LIMIT_IDLE_WORK = 100 * 1000 * 1000,  /* characters reread or set with no new input */
    LIMIT_HYPHENATION_WORDS = 100 * 1000, /* entries made by .hw */
    LIMIT_HYPHENATED_LETTERS = 1000, /* a longer word is left whole: each piece measures the rest */
    LIMIT_PAGES = 1000 * 1000,       /* pages in one job; the simulator shares it */

    /* Preprocessors. Two-character names also bound a table's columns and an equation's parts. */
    LIMIT_INPUT_LINE = 64 << 20,         /* bytes in a line */
    LIMIT_TABLE_TEXT = 64 << 20,         /* bytes in one table */
    LIMIT_TABLE_CELLS = 2000 * 1000,     /* rows times columns in one table */
    LIMIT_EQUATION_TEXT = 64 << 20,      /* bytes in one equation, and in all definitions */
    LIMIT_EQUATION_DEPTH = 500,          /* constructs or definitions inside each other */
    LIMIT_EQUATION_TOKENS = 1000 * 1000, /* tokens in one equation, definitions expanded */
    LIMIT_COL_CELLS = 64 << 20,          /* characters and columns col holds at once */

    /* Simulator */
    LIMIT_FILE_SWITCHES = 100 * 1000,       /* files followed through .so in source */
    LIMIT_STREAM_BYTES = 512 << 20,         /* one device stream */
    LIMIT_PAGE_MARKS = 4000 * 1000,         /* marks on one page */
    LIMIT_PDF_PAGE_MARKS = 250 * 1000,      /* the same in a PDF: cairo takes a kilobyte for each */
    LIMIT_PAGE_RETURNS = 100 * 1000,        /* to an earlier page; each is work when that is read */
    LIMIT_IMAGE_PIXELS = 200 * 1000 * 1000, /* one page image */
    LIMIT_DPI = 4800,
    LIMIT_PAGE_INCHES = 1000, /* a page's length, width or margin */
};

#endif
