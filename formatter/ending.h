/* The end of the job: the end macro, the last page, and perhaps one more.
 *
 * Input can run out in the middle of any request or escape, which is then abandoned while traps go
 * on being run. So these functions do not return: they jump back to the main loop. */
#ifndef GALLEY_FORMATTER_ENDING_H
#define GALLEY_FORMATTER_ENDING_H

#include "formatter/tokens.h"

#include <setjmp.h>

enum ending_stage {
    ENDING_NOT_BEGUN,
    ENDING_END_MACRO,
    ENDING_LAST_PAGE,
};

enum ending_jump { JUMP_NONE, JUMP_TO_NEXT_LINE, JUMP_OUT };

struct ending {
    enum ending_stage stage;
    roff_name macro;
    roff_name open_definition; /* a .de that the end of input would cut short */
    bool extra_page_given;
    bool failed;
    jmp_buf main_loop;
};

/* The input has ended, or has been told to. Called again each time more is wanted. */
_Noreturn void ending_begin(struct formatter *f);

/* At the foot of a page. Returns if there is to be another. */
void ending_check_page(struct formatter *f);

/* Between pages: no more are wanted. */
_Noreturn void ending_complete(struct formatter *f);

_Noreturn void ending_abort(struct formatter *f);

#endif
