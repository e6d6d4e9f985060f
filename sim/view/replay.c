#include "sim/view/replay.h"

#include <stdlib.h>

static const int speeds[] = {2, 5, 15, 40, 100, 250, 600, 1500, 5000, 20000};

/* A glyph takes about two codewords, so this gear sets some fifty a second. */
enum { USUAL_GEAR = 4 };

bool replay_step(struct replay *replay)
{
    struct machine *machine = replay->machine;
    struct place from = machine->carriage;
    bool was_moving_left = machine->moving_left;
    struct step step;
    if (!job_replay(replay->job, machine, &step))
        return false;
    if (machine->moving_left != was_moving_left)
        replay->sweep_from = from.x;
    if (machine->carriage.y != from.y)
        replay->sweep_from = machine->carriage.x;

    struct tape_line *line = &replay->tape[replay->tape_length++ % REPLAY_TAPE];
    line->step = step;
    line->meaning.length = 0;
    machine_describe(machine, &step, &line->meaning);
    buffer_string(&line->meaning);
    return true;
}

static void rewind_to(struct replay *replay, size_t page)
{
    free(replay->machine);
    replay->machine = job_rewind(replay->job, page);
    replay->sweep_from = replay->machine->carriage.x;
    replay->tape_length = 0;
}

void replay_go_to(struct replay *replay, size_t page)
{
    rewind_to(replay, page);
    while ((size_t)replay->machine->carriage.page < page && replay_step(replay))
        continue;
}

void replay_start(struct replay *replay, const struct job *job, size_t page)
{
    replay_end(replay);
    replay->job = job;
    replay->gear = USUAL_GEAR;
    replay_go_to(replay, page);
}

void replay_end(struct replay *replay)
{
    free(replay->machine);
    for (size_t i = 0; i < REPLAY_TAPE; i++)
        buffer_free(&replay->tape[i].meaning);
    *replay = (struct replay){0};
}

/* Runs to the first codeword that starts at or after end. Paper can run backward, so any page may
 * be the one that was begun before that. */
static void run_until(struct replay *replay, size_t page, uint32_t end)
{
    size_t places = job_page_count(replay->job) + 1;
    for (size_t tried = 0; tried < places; tried++) {
        rewind_to(replay, (page % places + places - tried) % places);
        if (replay->machine->offset == 0 || replay->machine->offset + REPLAY_TAPE <= end)
            break;
    }
    while (replay->machine->offset < end && replay_step(replay))
        continue;
}

void replay_run_to(struct replay *replay, size_t page, uint32_t offset)
{
    run_until(replay, page, offset + 1);
}

void replay_step_back(struct replay *replay)
{
    const struct tape_line *latest = replay_recall(replay, 0);
    size_t page = (size_t)replay->machine->carriage.page;
    if (latest)
        run_until(replay, page, latest->step.offset);
    else if (replay->machine->offset > 0)
        run_until(replay, page, replay->machine->offset - 1);
}

/* Runs a copy of the machine up to its next mark. */
static bool find_mark(const struct job *job, struct machine *scout, struct step *step)
{
    while (job_replay(job, scout, step))
        if (step->marked)
            return true;
    return false;
}

void replay_sweep(struct replay *replay)
{
    struct machine *scout = machine_copy(replay->machine);
    struct step step;
    bool more = find_mark(replay->job, scout, &step);
    struct place first = scout->carriage;
    bool moving_left = scout->moving_left;
    uint32_t end = scout->offset;
    for (size_t count = 0; more; count++) {
        /* The carriage reaches the first mark from the last sweep, so the second sets the way. */
        if (count == 1)
            moving_left = scout->moving_left;
        if (scout->moving_left != moving_left || scout->carriage.y != first.y ||
            scout->carriage.page != first.page)
            break;
        end = scout->offset;
        more = find_mark(replay->job, scout, &step);
    }
    free(scout);
    while (replay->machine->offset < end && replay_step(replay))
        continue;
}

void replay_play(struct replay *replay, double seconds)
{
    replay->owed += seconds * replay_speed(replay);
    int due = (int)replay->owed;
    replay->owed -= due;
    while (due-- > 0 && replay_step(replay))
        continue;
}

void replay_change_gear(struct replay *replay, bool faster)
{
    if (faster && replay->gear + 1 < COUNT_OF(speeds))
        replay->gear++;
    else if (!faster && replay->gear > 0)
        replay->gear--;
}

int replay_speed(const struct replay *replay)
{
    return speeds[replay->gear];
}

const struct tape_line *replay_recall(const struct replay *replay, size_t age)
{
    if (age >= replay->tape_length || age >= REPLAY_TAPE)
        return NULL;
    return &replay->tape[(replay->tape_length - 1 - age) % REPLAY_TAPE];
}
