/* The inside of the machine, shared by machine.c, which runs it, and machine_panel.c. */
#ifndef GALLEY_CAT_MACHINE_STATE_H
#define GALLEY_CAT_MACHINE_STATE_H

#include "cat/codes.h"
#include "cat/machine.h"
#include "fonts/glyph.h"

enum cat_action {
    CAT_DOES_NOTHING,
    CAT_FLASHES,
    CAT_SETS,
    CAT_CHANGES_LENS,
    CAT_LEADS,
    CAT_ESCAPES,
    CAT_EJECTS,
    CAT_READS_LABEL,
    CAT_BALKS,
};

/* How far the codes so far have gone towards 40 49, which a label may follow. */
enum cat_phase { CAT_RUNNING, CAT_INITIALISED, CAT_STOPPED };

struct cat_strip {
    char name[3];
    uint8_t font; /* in font_table */
    enum strip_layout layout;
};

struct cat {
    struct machine machine;
    struct cat_setup setup;
    struct cat_strip strips[CAT_FONT_POSITIONS]; /* for four fonts, the first four */
    struct cat_size lens;
    bool upper_rail, upper_magazine, upper_half, tilt_up, lead_backward;
    enum cat_phase phase;

    int from_switch;    /* the carriage, in units from the left limit switch */
    bool has_margin;    /* it has left the switch in the proper way */
    int64_t distance;   /* the paper, in units below the top of first_page */
    int32_t first_page; /* of this job */
    int32_t used_pages; /* up to the last flash */
    int64_t motion;     /* the length of the latest lead or escape */
    bool halted;        /* nothing has moved since a stop */
    bool after_lead;    /* the latest code, zeros aside, concerned the paper */
    bool after_zero;

    struct {
        int64_t fed, longest_fed, carriage_travel;
        uint32_t flashes, lens_changes, stops;
    } totals;
};

/* The strip under the lamp, from 1. */
int cat_font_position(const struct cat *cat);

void cat_describe(const struct machine *machine, const struct step *step, struct buffer *text);
void cat_read_state(const struct machine *machine, struct panel *panel);
void cat_read_totals(const struct machine *machine, struct panel *panel);

#endif
