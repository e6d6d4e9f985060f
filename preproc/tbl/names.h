/* The registers, macros and diversions that a table uses.
 *
 * As far as V7's names go, they are used: documents and macro packages have learnt to keep clear
 * of them, and -ms sets and removes some. Bigger tables go on to names that nobody would type. */
#ifndef GALLEY_PREPROC_TBL_NAMES_H
#define GALLEY_PREPROC_TBL_NAMES_H

#include "preproc/tbl/table.h"

/* For macro packages. */
#define TBL_WIDTH "TW"     /* of the table */
#define TBL_FINISH "T#"    /* macro: draws the vertical rules down to here */
#define TBL_AT_END "T."    /* tells that macro to draw the bottom of the box as well */
#define TBL_PAGE_TOP "#T"  /* where the table resumed on this page, or -1 */
#define TBL_FILE_NAME "f." /* string */

#define TBL_RESTORE "35"     /* macro: back to the size, spacing, indent and filling at .TS */
#define TBL_POSITION "#d"    /* string: names the register that has the vertical position */
#define TBL_RULE_SIZE "33"   /* points */
#define TBL_LINE_LENGTH "34" /* at .TS */
#define TBL_EM "35"          /* in the size of the text, not of the rules */
#define TBL_SPACING "36"     /* while it is reduced for a rule */
#define TBL_BLOCK_INDENT "37"
#define TBL_SCRATCH "38"
#define TBL_LEFT_EDGE "79"  /* always 0 */
#define TBL_INDENT "#I"     /* before centring */
#define TBL_BAR_OFFSET "#~" /* a terminal's vertical rule stands in the middle of its cell */
#define TBL_BASELINE "##"   /* of the row just set */
#define TBL_ROW_TOP "#^"
#define TBL_ROW_BOTTOM "#-"

/* V7 quirk: two registers have three jobs each. A text block with a font or size of its own thus
 * spoils the alignment of the n and a entries in its column. */
#define TBL_WIDEST_HEAD "31"
#define TBL_SAVED_FONT "31"
#define TBL_LOWEST_BLOCK "31"
#define TBL_WIDEST_TAIL "32"
#define TBL_SAVED_SPACING "32"
#define TBL_BLOCK_END "32"

enum { TBL_V7_MARKS = 29 }; /* #a and onward, up to TBL_BAR_OFFSET */

typedef char tbl_name[3];

struct tbl_column_names {
    tbl_name left, middle, right; /* middle is where heads end and tails begin */
    tbl_name span_top;
    tbl_name blocks; /* macro: diverts the column's text blocks */
};

struct tbl_block_names {
    tbl_name diversion, height, width;
};

struct tbl_names {
    char field, pad; /* for .fc; the first also delimits \w */
    struct tbl_column_names *columns;
    struct tbl_block_names *blocks;
    tbl_name *marks;
};

/* The table is resolved. Returns false after reporting an error; free the names in either case. */
bool tbl_names_choose(struct tbl_names *names, const struct tbl_table *table, struct diag *diag);
void tbl_names_free(struct tbl_names *names);

#endif
