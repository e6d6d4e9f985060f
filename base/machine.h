/* A simulated device, which runs a stream one codeword at a time. The C/A/T and the terminals
 * both begin with a struct machine, so the rest of the simulator need not know which it has. */
#ifndef GALLEY_BASE_MACHINE_H
#define GALLEY_BASE_MACHINE_H

#include "base/buffer.h"
#include "base/mark.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MACHINE_LONGEST_CODEWORD = 9, MACHINE_GAUGES = 12 };

/* One codeword and what came of it. */
struct step {
    uint32_t offset; /* in the stream */
    uint8_t length;
    uint8_t bytes[MACHINE_LONGEST_CODEWORD];
    uint8_t action;    /* the machine's own name for what it did: see machine_describe */
    const char *fault; /* why the hardware would not have run it; or NULL */
    bool extension;    /* only later software knew this code; it is obeyed all the same */
    bool marked;
    struct mark mark;
};

/* A reading for people, such as "rail" and "upper". */
struct gauge {
    const char *name;
    char value[32];
};

struct panel {
    struct gauge gauges[MACHINE_GAUGES];
    size_t count;
};

/* What the operator does at some point in a job, of which the stream says nothing. */
struct cue {
    uint32_t offset; /* of the first codeword that it affects */
    enum { CUE_FONT, CUE_PAGE_LENGTH } kind;
    uint8_t position; /* from 1, of the four that troff knows */
    char font[3];
    int32_t page; /* from 0: the first to have the length */
    int length;
};

/* By offset. It may grow while machines run, but only by cues that none has passed. */
struct cue_list {
    struct cue *items;
    size_t count, capacity;
};

/* Where the roll is cut, since the latest change of page length. Zeroed until there is one. */
struct cutting {
    int32_t page; /* the first of this length */
    int64_t top;  /* its distance down the roll */
    int length;
    int longest_before; /* of the pages before it */
};

struct machine;

struct machine_type {
    size_t size; /* of the whole machine, which owns no memory and so can be copied */

    /* Runs the codeword that starts the bytes and returns its length, or 0 if it is cut short. */
    size_t (*run)(struct machine *machine, const uint8_t *bytes, size_t length, struct step *step);
    void (*describe)(const struct machine *machine, const struct step *step, struct buffer *text);
    void (*read_state)(const struct machine *machine, struct panel *panel);
    void (*read_totals)(const struct machine *machine, struct panel *panel);
    bool (*at_rest)(const struct machine *machine);
    /* NULL if it has no fonts to change. */
    void (*mount)(struct machine *machine, int position, const char *font);
};

struct machine {
    const struct machine_type *type;
    const char *name; /* for people */
    struct paper paper;
    struct place carriage; /* where a mark would fall now */
    bool moving_left;      /* the direction of the carriage's latest or next motion */
    uint32_t offset;       /* of the next codeword */

    const struct cue_list *cues; /* or NULL */
    size_t cues_obeyed;
    struct cutting cutting;
};

/* For free(). */
struct machine *machine_copy(const struct machine *machine);

/* Runs the codeword that starts the bytes, of which there is at least one. If it is cut short,
 * returns false and changes nothing, apart from obeying the cues that are due. */
bool machine_step(struct machine *machine, const uint8_t *bytes, size_t length, struct step *step);

/* Appends the disassembly of the step that the machine has just run, such as "escape 35 left". */
void machine_describe(const struct machine *machine, const struct step *step, struct buffer *text);

/* The present setting of each part: rail, magazine, lens and so on. */
void machine_read_state(const struct machine *machine, struct panel *panel);

/* The work done so far: paper, flashes, carriage travel and so on. */
void machine_read_totals(const struct machine *machine, struct panel *panel);

/* Whether a whole stream could end here. */
bool machine_at_rest(const struct machine *machine);

/* For the machines themselves. */

PRINTF_LIKE(3, 4) void panel_add(struct panel *panel, const char *name, const char *format, ...);
void panel_add_inches(struct panel *panel, const char *name, const struct machine *machine,
                      int64_t units);

/* Sets the carriage's page and y from a distance down the roll, measured from the top of
 * first_page. A baseline on the very foot of a page belongs to that page. */
void machine_find_page(struct machine *machine, int32_t first_page, int64_t distance);

#endif
