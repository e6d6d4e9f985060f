#include "preproc/eqn/box.h"

#include "base/memory.h"
#include "preproc/eqn/arithmetic.h"

#include <stdlib.h>

/* Documents and macro packages leave the numbers to eqn; 10 and 97 to 99 have other uses. */
enum { FIRST_NUMBER = 11, LAST_NUMBER = 96, NUMBER_COUNT = LAST_NUMBER - FIRST_NUMBER + 1 };

/* An equation too big for V7 goes on to names that -ms and -man do not use, and that tbl comes to
 * only in a table of hundreds of parts. */
static const char first_characters[] = "0123456789abcdefghijklmnopqrstuvwxyz"
                                       "ABCDEFGHIJKLMNOPQRSTUVWXYZ`@?!%$~=;,_<>&/:*";
static const char second_characters[] = "`@?!%$~=;,_<>&/:*";

enum {
    FIRST_CHARACTER_COUNT = sizeof first_characters - 1,
    BOX_COUNT = NUMBER_COUNT + FIRST_CHARACTER_COUNT * (sizeof second_characters - 1),
};

size_t eqn_boxes_limit(void)
{
    return BOX_COUNT;
}

void eqn_boxes_free(struct eqn_boxes *boxes)
{
    free(boxes->all);
}

void eqn_boxes_reset(struct eqn_boxes *boxes)
{
    for (size_t i = 0; i < boxes->used_end; i++)
        boxes->all[i].in_use = false;
    *boxes = (struct eqn_boxes){.all = boxes->all};
}

static void give_name(struct eqn_box *box, size_t index)
{
    if (index < NUMBER_COUNT) {
        box->name[0] = (char)('0' + (FIRST_NUMBER + index) / 10);
        box->name[1] = (char)('0' + (FIRST_NUMBER + index) % 10);
    } else {
        box->name[0] = first_characters[(index - NUMBER_COUNT) % FIRST_CHARACTER_COUNT];
        box->name[1] = second_characters[(index - NUMBER_COUNT) / FIRST_CHARACTER_COUNT];
    }
}

struct eqn_box *eqn_boxes_take(struct eqn_boxes *boxes)
{
    if (!boxes->all)
        boxes->all = memory_new(BOX_COUNT, sizeof *boxes->all);
    size_t index = boxes->first_free;
    while (index < BOX_COUNT && boxes->all[index].in_use)
        index++;
    if (index == BOX_COUNT) {
        boxes->exhausted = true;
        index--;
    }
    boxes->first_free = index + 1;
    if (boxes->used_end <= index)
        boxes->used_end = index + 1;
    struct eqn_box *box = &boxes->all[index];
    box->in_use = true;
    give_name(box, index);
    return box;
}

void eqn_boxes_release(struct eqn_boxes *boxes, struct eqn_box *box)
{
    if (!box)
        return;
    box->in_use = false;
    size_t index = (size_t)(box - boxes->all);
    if (index < boxes->first_free)
        boxes->first_free = index;
}

void eqn_box_resize(struct eqn_box *box, int height, int depth)
{
    box->height = eqn_wrap(height);
    box->depth = eqn_wrap(depth);
}

void eqn_box_set_fonts(struct eqn_box *box, char font)
{
    box->left_font = font;
    box->right_font = font;
}
