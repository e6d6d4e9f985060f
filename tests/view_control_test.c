/* The viewer without its window: events in, captions out. */
#include "base/memory.h"
#include "cat/machine.h"
#include "sim/view/caption.h"
#include "sim/view/control.h"
#include "sim/view/keys.h"
#include "sim/view/scene.h"
#include "teletype/terminal.h"
#include "tests/tap.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { WIDTH = 844, HEIGHT = 628, PAGE_LINES = 66 };

/* A large pi, then "i" and "H" going left; on the next line, a large "ab" going right. */
static const uint8_t typeset[] = {0x40, 0xEF, 0x60, 0x42, 0x43, 0x59, 0x67, 0x80, 0x80, 0x80,
                                  0x80, 0xCF, 0x11, 0x41, 0x44, 0x52, 0x48, 0xA3, 0x06, 0xCF,
                                  0x30, 0x59, 0x67, 0x47, 0xC8, 0x15, 0xD2, 0x0A, 0x60, 0x00};

struct test {
    struct tap tap;
    struct diag diag;
    struct recipe recipe;
    struct typecase *typecase;
    struct job *cat, *short_text, *long_text;
    struct viewer *viewer;
    double now;
};

static struct job *new_typed_job(struct test *test)
{
    return job_new(terminal_new(tty_table_builtin("37"), 0), "typed", &test->diag);
}

/* Each page has its number, and every third has two needles. */
static void type_pages(struct job *job, size_t count)
{
    struct buffer text = {0};
    for (size_t page = job_page_count(job) + 1; count-- > 0; page++) {
        buffer_printf(&text, "page %zu%s", page, page % 3 ? "" : " needle Needle");
        for (int line = 0; line < PAGE_LINES; line++)
            buffer_add_byte(&text, '\n');
    }
    job_feed(job, (const uint8_t *)text.bytes, text.length);
    buffer_free(&text);
}

static void tick(struct test *test, double seconds)
{
    test->now += seconds;
    viewer_tick(test->viewer, test->now);
}

static void settle(struct test *test)
{
    do
        tick(test, 0.02);
    while (!test->viewer->replay.playing && viewer_deadline(test->viewer) < test->now + 1);
}

static void show(struct test *test, size_t side, const struct job *job, bool loading)
{
    viewer_replace_job(test->viewer, side, job, &test->recipe);
    viewer_update_job(test->viewer, side, loading);
    settle(test);
}

static void open_viewer(struct test *test, struct viewer_setup setup, const struct job *job)
{
    if (test->viewer)
        viewer_free(test->viewer);
    setup.names[0] = "folder/job";
    setup.typecase = test->typecase;
    setup.output = stderr;
    setup.diag = &test->diag;
    test->viewer = viewer_new(&setup);
    viewer_resize(test->viewer, WIDTH, HEIGHT, 1);
    if (job)
        show(test, 0, job, false);
}

static void deliver(struct test *test, struct event event)
{
    control_handle(test->viewer, &event);
    settle(test);
}

static void press(struct test *test, uint32_t key)
{
    deliver(test, (struct event){.kind = EVENT_KEY, .key = key});
}

static void type(struct test *test, const char *keys)
{
    for (; *keys; keys++)
        press(test, *keys == '\n' ? KEY_ENTER : (uint32_t)*keys);
}

static void expect(struct test *test, struct buffer *got, const char *wanted, const char *name)
{
    if (!tap_ok(&test->tap, strstr(buffer_string(got), wanted) != NULL, "%s", name))
        printf("# got \"%s\", which lacks \"%s\"\n", got->bytes, wanted);
    buffer_free(got);
}

static void title_has(struct test *test, const char *wanted, const char *name)
{
    struct buffer title = {0};
    caption_title(test->viewer, &title);
    expect(test, &title, wanted, name);
}

static void message_has(struct test *test, const char *wanted, const char *name)
{
    struct buffer message = {0};
    caption_message(test->viewer, &message);
    expect(test, &message, wanted, name);
}

static void test_prompts(struct test *test)
{
    open_viewer(test, (struct viewer_setup){0}, test->long_text);
    type(test, "19");
    press(test, KEY_BACKSPACE);
    type(test, "0");
    message_has(test, "Go to page: 10_", "digits can be corrected");
    type(test, "\n");
    title_has(test, "job - page 10 of 100 - 100%", "and go to a page");
    type(test, "5");
    press(test, KEY_ESCAPE);
    title_has(test, "page 10 of", "unless cancelled");
    type(test, "99999999999999999999999\n");
    message_has(test, "The last page is 100", "a page past the end is explained");
    tick(test, 10);
    tap_ok(&test->tap, isinf(viewer_deadline(test->viewer)), "then there is nothing to wake for");
}

static void test_search(struct test *test)
{
    open_viewer(test, (struct viewer_setup){0}, test->long_text);
    type(test, "4\n/nee");
    title_has(test, "page 6 of 100 - 100% - match 3 of 66", "searches from here as one types");
    type(test, "dle\nnn");
    title_has(test, "page 9 of 100 - 100% - match 5 of 66", "n goes on");
    type(test, "NNNNN");
    title_has(test, "page 99 of 100 - 100% - match 66 of 66", "N goes back, and round the end");
    type(test, "50\nn");
    title_has(test, "page 51 of", "n starts from where the reader has gone");
    type(test, "N");
    show(test, 0, test->short_text, false);
    title_has(test, "page 4 of 4 - 100% - 2 matches", "a new job is searched afresh");
    type(test, "/quiz");
    message_has(test, "Find: quiz_   no match", "q in a phrase does not quit");
}

static void test_arrival(struct test *test)
{
    struct job *job = new_typed_job(test);
    open_viewer(test, (struct viewer_setup){.first_page = 5}, NULL);
    type(test, " nprsi/x\nwG");
    title_has(test, "waiting for a page", "keys do no harm before there is a job");

    open_viewer(test, (struct viewer_setup){.first_page = 5}, NULL);
    type_pages(job, 2);
    show(test, 0, job, true);
    title_has(test, "page 2 of 2+", "pages show as they come");
    type_pages(job, 8);
    viewer_update_job(test->viewer, 0, false);
    title_has(test, "page 6 of 10 ", "the first page wanted is shown when it does");

    type(test, "jjj+");
    struct camera before = test->viewer->camera;
    show(test, 0, test->short_text, false);
    show(test, 0, test->long_text, false);
    const struct camera *after = &test->viewer->camera;
    tap_ok(&test->tap, after->top == before.top && after->left == before.left,
           "the place outlasts a job that was briefly too short for it");
    show(test, 0, test->short_text, false);
    type(test, "2\n");
    show(test, 0, test->long_text, false);
    title_has(test, "page 2 of", "unless the reader moved meanwhile");

    open_viewer(test, (struct viewer_setup){.follow = true}, job);
    title_has(test, "page 10 of 10", "following goes to the newest page");
    open_viewer(test, (struct viewer_setup){0}, NULL);
    job_free(job);
}

static void test_pointing(struct test *test)
{
    open_viewer(test, (struct viewer_setup){0}, test->cat);
    struct event move = {.kind = EVENT_MOVE, .x = 114, .y = 27};
    deliver(test, move);
    message_has(test, "H   font R (1)   10 point   page 1, x 432, y 72   offset 20",
                "pointing describes a glyph");
    test->viewer->wants_redraw = false;
    move.x++;
    deliver(test, move);
    tap_ok(&test->tap, !test->viewer->wants_redraw, "moving within it needs no new frame");

    type(test, "0r");
    press(test, KEY_HOME);
    move.x -= (int)test->viewer->camera.left;
    deliver(test, (struct event){.kind = EVENT_PRESS, .x = move.x, .y = move.y});
    deliver(test, (struct event){.kind = EVENT_RELEASE, .x = move.x, .y = move.y});
    title_has(test, "paused at 21", "a click replays as far as the glyph");
}

static void test_replay(struct test *test)
{
    open_viewer(test, (struct viewer_setup){0}, test->cat);
    type(test, "r,");
    title_has(test, "paused at 0", "a replay starts paused");
    type(test, "....,");
    title_has(test, "paused at 3", "steps both ways");
    type(test, "\n");
    const struct replay *replay = &test->viewer->replay;
    tap_ok(&test->tap, replay->machine->moving_left && replay->machine->offset == 21,
           "Enter finishes a sweep, here leftward");
    type(test, "\n");
    tap_ok(&test->tap, !replay->machine->moving_left && replay->machine->offset == 28,
           "and the next, rightward");

    press(test, KEY_HOME);
    type(test, "[[ ");
    for (int frame = 0; frame < 49; frame++)
        tick(test, 0.0201);
    type(test, " ");
    title_has(test, "paused at 15", "plays at the speed chosen");
    type(test, "]]]]]]]]]]]] ");
    message_has(test, "The job is finished", "and stops at the end");

    open_viewer(test, (struct viewer_setup){0}, test->short_text);
    type(test, "2\nr");
    title_has(test, "page 2 of 4 - 67% - paused at 72", "starts at the current page");
    type(test, ",");
    title_has(test, "page 1 of 4 - 67% - paused at 71", "steps back into the one before");
}

static bool keys_are_distinct(const struct key_group *group, bool replaying)
{
    bool distinct = true;
    for (size_t line = 0; line < group->line_count; line++)
        for (size_t i = 0; i < HELP_LINE_BINDINGS; i++) {
            const struct binding *binding = &group->lines[line].bindings[i];
            for (size_t k = 0; k < BINDING_KEYS && binding->keys[k]; k++)
                distinct &= key_action(binding->keys[k], replaying) == binding->action;
        }
    return distinct;
}

static uint32_t below(uint32_t *seed, uint32_t bound)
{
    *seed = *seed * 1664525 + 1013904223;
    return (*seed >> 8) % bound;
}

static struct event random_event(uint32_t *seed, const struct viewer *viewer)
{
    static const char keys[] = "jkhl bGg/nN+-0wprr?[].,123e";
    struct event event = {.kind = (enum event_kind)below(seed, EVENT_REDRAW)};
    event.x = (int)below(seed, (uint32_t)viewer->width + 40) - 20;
    event.y = (int)below(seed, (uint32_t)viewer->height + 40) - 20;
    event.down = below(seed, 7) - 3.0;
    event.control = below(seed, 2);
    if (below(seed, 3) > 0)
        event.kind = EVENT_KEY;
    event.key = below(seed, 3) ? (uint32_t)keys[below(seed, sizeof keys - 1)]
                               : KEY_UP + below(seed, KEY_F11 - KEY_UP);
    return event;
}

/* A pixel that was painted has no top byte. */
static bool paints_everything(struct scene *scene, const struct viewer *viewer)
{
    size_t count = (size_t)viewer->width * (size_t)viewer->height;
    uint32_t *pixels = memset(memory_new(count, sizeof *pixels), 0xFF, count * sizeof *pixels);
    scene_draw(scene, &(struct canvas){
                          pixels, (size_t)viewer->width, {0, 0, viewer->width, viewer->height}});
    size_t painted = 0;
    while (painted < count && pixels[painted] >> 24 == 0)
        painted++;
    free(pixels);
    return painted == count;
}

static void test_random_use(struct test *test, uint32_t seed)
{
    const struct job *jobs[] = {test->cat, test->short_text, test->long_text};
    open_viewer(test, (struct viewer_setup){.names[1] = "other", .columns = seed}, NULL);
    struct viewer *viewer = test->viewer;
    struct scene *scene = scene_new(viewer);
    bool sound = true;
    for (int turn = 0; turn < 4000 && sound; turn++) {
        struct event event = random_event(&seed, viewer);
        control_handle(viewer, &event);
        if (below(&seed, 60) == 0)
            show(test, below(&seed, 2), jobs[below(&seed, COUNT_OF(jobs))], below(&seed, 2));
        if (below(&seed, 60) == 0)
            viewer_resize(viewer, 1 + (int)below(&seed, 700), 1 + (int)below(&seed, 500),
                          1 + below(&seed, 5) / 4.0);
        tick(test, 0.02);
        sound = viewer->camera.page < viewer->camera.desk.page_count || viewer->camera.page == 0;
        sound &= turn % 20 != 0 || paints_everything(scene, viewer);
    }
    tap_ok(&test->tap, sound, "random use stays on a page and paints every pixel");
    scene_free(scene);
}

int main(void)
{
    struct test test = {.diag = {.program = "view_control_test", .stream = stderr}};
    test.typecase = typecase_open(&test.diag);
    if (!test.typecase)
        return 99;
    test.cat = job_new(cat_machine_new(&(struct cat_setup){0}), "typeset", &test.diag);
    job_feed(test.cat, typeset, sizeof typeset);
    type_pages(test.short_text = new_typed_job(&test), 4);
    type_pages(test.long_text = new_typed_job(&test), 100);

    for (size_t group = 0; group < KEY_GROUPS; group++)
        tap_ok(&test.tap, keys_are_distinct(&key_groups[group], group == KEYS_REPLAY),
               "%s: no key is taken already", key_groups[group].title);
    test_prompts(&test);
    test_search(&test);
    test_arrival(&test);
    test_pointing(&test);
    test_replay(&test);
    for (uint32_t seed = 1; seed <= 3; seed++)
        test_random_use(&test, seed);

    viewer_free(test.viewer);
    job_free(test.cat);
    job_free(test.short_text);
    job_free(test.long_text);
    typecase_close(test.typecase);
    return tap_finish(&test.tap);
}
