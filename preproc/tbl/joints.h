/* Where rules end. A rule that meets a double rule stops at the nearer stroke or the farther one,
 * so that corners close and crossings stay open. Column n here means its left boundary, and the
 * row after the last is the bottom of the box. */
#ifndef GALLEY_PREPROC_TBL_JOINTS_H
#define GALLEY_PREPROC_TBL_JOINTS_H

#include "preproc/tbl/table.h"

/* Which way a double rule runs from the end of the rule that meets it. */
enum tbl_joint {
    TBL_JOINT_NONE,
    TBL_JOINT_BEFORE, /* up, or to the left */
    TBL_JOINT_AFTER,
    TBL_JOINT_BOTH,
};

/* How many points short of the joint one of a rule's strokes stops; -1 is a point beyond. */
int tbl_joint_inset(enum tbl_joint joint, int strokes, int stroke);

enum tbl_joint tbl_horizontal_end(const struct tbl_table *table, int row, int column);

struct tbl_vertical_end {
    enum tbl_joint joint;
    int points;       /* down from where the end would otherwise be */
    bool mid_row;     /* it reaches a rule drawn through the middle of the next row out */
    bool letter_high; /* a top that is an em above its row's baseline, not a line */
};

/* For a vertical rule that begins, or ends, in the row. */
struct tbl_vertical_end tbl_vertical_top(const struct tbl_table *table, int row, int column);
struct tbl_vertical_end tbl_vertical_bottom(const struct tbl_table *table, int row, int column);

#endif
