/* The input of a galley command: a device stream, or roff source that is formatted into one.
 * Either may be compressed with gzip. */
#ifndef GALLEY_CLI_SIMULATOR_INPUT_H
#define GALLEY_CLI_SIMULATOR_INPUT_H

#include "cli/simulator/options.h"
#include "sim/job.h"

struct input;

enum input_status { INPUT_MORE, INPUT_ENDED, INPUT_FAILED };

/* Opens the files, in which "-" is standard input, as is no file at all. Reads nothing yet. The
 * options must outlive the input. NULL, with a message, on failure. */
struct input *input_open(const struct options *options, char *const *paths, size_t path_count,
                         struct diag *diag);

/* Also frees the job. */
void input_close(struct input *input);

/* Passed on to the job when there is one: see job_observe. */
void input_observe(struct input *input, job_observer *observer, void *context);

/* input_read will not wait for data if poll finds this readable. It may change after each read;
 * -1 means that there is nothing to wait for. */
int input_descriptor(const struct input *input);

/* Reads once and feeds the job. A failure has been reported, and leaves the pages so far. */
enum input_status input_read(struct input *input);

/* Reads to the end. False on failure. */
bool input_read_all(struct input *input);

/* Reads just enough to tell whether the input is a PNG file, and if so the rest of it too. Returns
 * the file, or NULL. The options may still be changed afterwards. */
const struct buffer *input_read_png(struct input *input);

/* NULL until enough has been read to tell the device. */
const struct job *input_job(const struct input *input);

/* The other files that source is so far known to depend on: paths, each with a zero after it. */
const struct buffer *input_included(const struct input *input);

/* The options that would make the same pages again. Valid once there is a job. */
const struct recipe *input_recipe(const struct input *input);

#endif
