/* A job run again at a pace that can be watched, a codeword at a time. */
#ifndef GALLEY_SIM_VIEW_REPLAY_H
#define GALLEY_SIM_VIEW_REPLAY_H

#include "sim/job.h"

enum { REPLAY_TAPE = 8 };

/* A codeword that has been run. */
struct tape_line {
    struct step step;
    struct buffer meaning;
};

/* A zeroed struct is no replay. */
struct replay {
    const struct job *job;
    struct machine *machine; /* NULL if there is no replay */
    bool playing;
    size_t gear;        /* chooses the speed */
    double owed;        /* codewords whose time has come */
    int32_t sweep_from; /* where the carriage last turned or the paper last moved, in units */
    struct tape_line tape[REPLAY_TAPE]; /* a ring */
    size_t tape_length;                 /* codewords ever put in it */
};

/* Begins, paused, as the paper reaches the page. */
void replay_start(struct replay *replay, const struct job *job, size_t page);
void replay_end(struct replay *replay);

/* Like replay_start, but keeps the speed, and plays on if it was playing. */
void replay_go_to(struct replay *replay, size_t page);

/* Goes to just after the codeword that holds the byte at that offset, in either direction. The
 * page, where the search for it begins, is best the one that it prints on. */
void replay_run_to(struct replay *replay, size_t page, uint32_t offset);

/* False at the end of what the job has so far. */
bool replay_step(struct replay *replay);
void replay_step_back(struct replay *replay);

/* Runs through the next marks that are made on one line and in one direction. */
void replay_sweep(struct replay *replay);

/* Runs the codewords that are due after this much more time. */
void replay_play(struct replay *replay, double seconds);

void replay_change_gear(struct replay *replay, bool faster);

/* In codewords a second. */
int replay_speed(const struct replay *replay);

/* The codeword run age steps before the latest; NULL if that is beyond the tape. */
const struct tape_line *replay_recall(const struct replay *replay, size_t age);

#endif
