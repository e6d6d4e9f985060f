/* The C/A/T's codes, one feature a case, as described in docs/cat.md. */
#include "cat/machine.h"
#include "tests/sim_support.h"

#define START "40 EF 60 52 "

static const struct {
    const char *name;
    struct cat_setup setup;
    const char *bytes, *marks;
} cases[] = {
    {"troff's first line", {0}, START "67 80 80 80 DC 15", "a 1:432,72 R 1 10"},
    {"a flash moves nothing", {0}, START "15 0A", "a 1:16,0 R 1 10; b 1:16,0 R 1 10"},
    {"both directions", {0}, START "80 60 48 FE 4C 7E 15", "a 1:142,90 R 1 10"},
    {"rails and magazines",
     {0},
     START "42 15 43 15 41 15",
     "a 1:16,0 I 2 10; \\(*a 1:16,0 S 4 10; a 1:16,0 B 3 10"},
    {"the upper half", {0}, START "46 03 45 03", "A 1:16,0 R 1 10; n 1:16,0 R 1 10"},
    {"an unused position is legal and blank", {0}, START "10", ""},
    {"the doubler, which 18 point does without",
     {0},
     START "80 59 15 56 15 5E 15",
     "a 1:88,0 R 1 16; a 1:143,0 R 1 18; a 1:88,0 R 1 36"},
    {"no size yet", {0}, "40 EF 60 15", "a 1:16,0 R 1 10"},
    {"initialise resets all but the lens",
     {0},
     START "54 42 43 46 48 4C 40 EF 60 15",
     "a 1:16,0 R 1 12"},

    {"the foot of a page belongs to it",
     {.page_length = 93},
     START "60 15 7E 15",
     "a 1:16,93 R 1 10; a 2:16,3 R 1 10"},
    {"leading back to an earlier page",
     {.page_length = 93},
     START "60 60 15 4C 60 15",
     "a 2:16,93 R 1 10; a 1:16,93 R 1 10"},
    {"above the first page", {0}, START "4C 7E 15", "a 1:16,-3 R 1 10"},
    {"a stop drops the trailer and sends no leader",
     {.page_length = 93},
     START "7E 15 60 60 60 40 49 41 41 00 EF 7E 15",
     "a 1:16,3 R 1 10; a 2:16,3 R 1 10"},
    {"a second job",
     {.page_length = 93},
     START "7E 15 60 60 40 49 00 " START "7E 15",
     "a 1:16,3 R 1 10; a 2:16,3 R 1 10"},
    {"a stop alone breaks no page",
     {0},
     START "7E 15 49 66 15",
     "a 1:16,3 R 1 10; a 1:16,78 R 1 10"},

    {"a label names the fonts",
     {0},
     "00 40 49 66 50 41 53 00 43 57 49 00 00 EF 15 42 15 41 43 15",
     "a 1:16,0 PA 1 10; \\(*a 1:16,0 S 2 10; a 1:16,0 CW 3 10"},
    {"the user's fonts beat the label's",
     {.fonts = {"G"}},
     "40 49 66 50 41 49 00 42 00 53 00 EF 15",
     "a 1:16,0 G 1 10"},
    {"an unknown font is drawn as R",
     {0},
     "40 49 66 5A 5A 49 00 42 00 53 00 EF 15",
     "a 1:16,0 R 1 10"},
    {"eight fonts",
     {CAT_MODEL_EIGHT_FONT, 0, {"R", "I", "B", "S", "G", "GI", "GM", "CW"}},
     START "15 4E 15 42 43 15 4F 15",
     "a 1:16,0 I 2 10; a 1:16,0 R 1 10; a 1:16,0 GM 7 10; a 1:16,0 CW 8 10"},
    {"a tilt shows the eight-font machine",
     {0},
     START "42 4E 15 4F 15",
     "a 1:16,0 I 3 10; a 1:16,0 I 4 10"},
    {"four fonts cannot tilt",
     {.model = CAT_MODEL_FOUR_FONT},
     START "4E 15",
     "!4; a 1:16,0 R 1 10"},

    {"illegal codes", {0}, START "FF 4D 5F 46 2E 4B 09", "!4; !5; !6; !8; !9; 1 1:16,0 R 1 10"},
    {"the left limit switch", {0}, START "48 80 15", "!5; a 1:0,0 R 1 10"},
    {"the left margin", {0}, START "48 FE", "!5"},
    {"no margin, as V7 leaves it at times", {0}, "40 49 80 48 81 15", "a 1:1,0 R 1 10"},
    {"the right limit switch",
     {0},
     START "4B 02 19 8D 15 FE 15",
     "a 1:3330,0 R 1 10; !9; a 1:3330,0 R 1 10"},
    {"long leads and escapes", {0}, START "4B 01 02 4B 02 03 4B 01 00 15", "a 1:400,384 R 1 10"},
    {"the new-page extension",
     {0},
     START "4B 03 7E 15 4B 03 7E 15",
     "a 1:0,3 R 1 10; a 2:0,3 R 1 10"},
};

int main(void)
{
    struct tap tap = {0};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_marks(&tap, cases[i].name, cat_machine_new(&cases[i].setup), cases[i].bytes,
                     cases[i].marks);
    return tap_finish(&tap);
}
