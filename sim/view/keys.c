#include "sim/view/keys.h"

#include "base/compiler.h"

static const struct key_line moving[] = {
    {"↓ ↑  j k", "scroll", {{ACTION_DOWN, {KEY_DOWN, 'j'}}, {ACTION_UP, {KEY_UP, 'k'}}}},
    {"← →  h l",
     "scroll sideways",
     {{ACTION_LEFT, {KEY_LEFT, 'h'}}, {ACTION_RIGHT, {KEY_RIGHT, 'l'}}}},
    {"Space  b",
     "a screenful down, up",
     {{ACTION_SCREEN_DOWN, {' '}}, {ACTION_SCREEN_UP, {'b', KEY_BACKSPACE}}}},
    {"PgDn  PgUp",
     "next, previous page",
     {{ACTION_NEXT_PAGE, {KEY_PAGE_DOWN, KEY_ENTER}}, {ACTION_PREVIOUS_PAGE, {KEY_PAGE_UP}}}},
    {"Home  End",
     "first, last page",
     {{ACTION_FIRST_PAGE, {KEY_HOME}}, {ACTION_LAST_PAGE, {KEY_END, 'G'}}}},
    {"g  1…9", "go to a page", {{ACTION_ASK_PAGE, {'g'}}}},
    {"/", "search", {{ACTION_ASK_TEXT, {'/', KEY_CONTROL | 'f'}}}},
    {"n  N", "next, previous match", {{ACTION_NEXT_MATCH, {'n'}}, {ACTION_PREVIOUS_MATCH, {'N'}}}},
};

static const struct key_line zooming[] = {
    {"+  -  0",
     "in, out, 100%",
     {{ACTION_ZOOM_IN, {'+', '=', KEY_CONTROL | '='}},
      {ACTION_ZOOM_OUT, {'-', KEY_CONTROL | '-'}},
      {ACTION_TRUE_SIZE, {'0', KEY_CONTROL | '0'}}}},
    {"Ctrl+wheel", "about the pointer", {{ACTION_NONE, {0}}}},
    {"w  p", "fit the width, the page", {{ACTION_FIT_WIDTH, {'w'}}, {ACTION_FIT_PAGE, {'p'}}}},
    {"f", "full screen", {{ACTION_FULL_SCREEN, {'f', KEY_F11}}}},
};

static const struct key_line general[] = {
    {"r", "replay the job, or stop", {{ACTION_REPLAY, {'r'}}}},
    {"Tab", "two jobs: both, first, second", {{ACTION_SWITCH_JOB, {KEY_TAB}}}},
    {"i", "print the glyph pointed at", {{ACTION_INSPECT, {'i'}}}},
    {"s", "save the page as PNG", {{ACTION_SAVE, {'s', KEY_CONTROL | 's'}}}},
    {"R", "reload", {{ACTION_RELOAD, {'R', KEY_F5, KEY_CONTROL | 'r'}}}},
    {"?  Esc", "this help, cancel", {{ACTION_HELP, {'?', KEY_F1}}, {ACTION_CANCEL, {KEY_ESCAPE}}}},
    {"q", "quit", {{ACTION_QUIT, {'q', KEY_CONTROL | 'q', KEY_CONTROL | 'w'}}}},
};

static const struct key_line stepping[] = {
    {"Space", "play, pause", {{ACTION_PLAY, {' '}}}},
    {"→ ←",
     "a codeword on, back",
     {{ACTION_STEP, {KEY_RIGHT, '.'}}, {ACTION_STEP_BACK, {KEY_LEFT, ','}}}},
    {"Enter", "finish the sweep", {{ACTION_SWEEP, {KEY_ENTER}}}},
    {"]  [", "faster, slower", {{ACTION_FASTER, {']'}}, {ACTION_SLOWER, {'['}}}},
    {"click", "run to that glyph", {{ACTION_NONE, {0}}}},
};

const struct key_group key_groups[KEY_GROUPS] = {
    [KEYS_MOVING] = {"Moving", moving, COUNT_OF(moving)},
    [KEYS_ZOOM] = {"Zoom", zooming, COUNT_OF(zooming)},
    [KEYS_GENERAL] = {"General", general, COUNT_OF(general)},
    [KEYS_REPLAY] = {"During replay", stepping, COUNT_OF(stepping)},
};

static enum action find(const struct key_group *group, uint32_t key)
{
    for (const struct key_line *line = group->lines; line < group->lines + group->line_count;
         line++)
        for (size_t i = 0; i < HELP_LINE_BINDINGS; i++)
            for (size_t k = 0; k < BINDING_KEYS && line->bindings[i].keys[k]; k++)
                if (line->bindings[i].keys[k] == key)
                    return line->bindings[i].action;
    return ACTION_NONE;
}

enum action key_action(uint32_t key, bool replaying)
{
    enum action action = replaying ? find(&key_groups[KEYS_REPLAY], key) : ACTION_NONE;
    for (size_t group = 0; group < KEYS_REPLAY && action == ACTION_NONE; group++)
        action = find(&key_groups[group], key);
    return action;
}
