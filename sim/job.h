/* A stream and the pages it prints, growing as bytes arrive.
 *
 * Paper can run backward, so no page is final until the stream ends. Rather than hold every mark,
 * a job notes the stretches of the stream that print on each page, and runs them again on demand.
 * Any number of threads may use the const functions while none is feeding. */
#ifndef GALLEY_SIM_JOB_H
#define GALLEY_SIM_JOB_H

#include "base/diag.h"
#include "base/machine.h"

struct job;

/* Takes over the machine. The name is for messages. */
struct job *job_new(struct machine *machine, const char *name, struct diag *diag);
void job_free(struct job *job);

/* Runs more of the stream, which may be cut anywhere. False, with a message, past a limit. */
bool job_feed(struct job *job, const uint8_t *bytes, size_t length);

/* Ends the stream, with a warning if it was cut short or has faults. */
void job_finish(struct job *job);

/* Whether a limit has stopped it. */
bool job_failed(const struct job *job);

/* Has each codeword reported as it is fed. Faults are then the observer's to report. */
typedef void job_observer(void *context, const struct machine *machine, const struct step *step);
void job_observe(struct job *job, job_observer *observer, void *context);

const char *job_name(const struct job *job);
const struct paper *job_paper(const struct job *job);

/* As it stands after the last whole codeword. */
const struct machine *job_machine(const struct job *job);

/* Up to the last page with a mark on it. */
size_t job_page_count(const struct job *job);

/* How many marks begin above, left or right of their sheet. */
size_t job_marks_off_paper(const struct job *job);

/* Only ever grows, so it also tells whether a page has changed. */
size_t job_mark_count(const struct job *job, size_t page);

/* Replaces the list with the marks of a page (from 0), in stream order. A page past the end is
 * blank. False if a long stream cannot be read back from its temporary file. */
bool job_read_page(const struct job *job, size_t page, struct mark_list *marks);
void job_report_unreadable(const struct job *job);

/* For replay: a machine, for free(), that stands just after the last mark made before the page's
 * first. For the first page to be printed, that is the start of the stream. */
struct machine *job_rewind(const struct job *job, size_t page);

/* Runs such a machine's next codeword. False at the end of what has been fed. */
bool job_replay(const struct job *job, struct machine *machine, struct step *step);

#endif
