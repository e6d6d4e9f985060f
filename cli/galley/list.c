/* The commands that list what a job does: dump, check and text. */
#include "cli/galley/commands.h"

#include "cli/simulator/input.h"
#include "cli/simulator/page_list.h"
#include "fonts/glyph.h"
#include "sim/text.h"

#include <inttypes.h>
#include <stdlib.h>

struct listing {
    const struct options *options;
    struct diag *diag;
    struct input *input;
    struct buffer meaning;
    size_t faults;
};

/* Reads all the input, unless standard output fails first. End the listing in either case. */
static bool run_listing(struct listing *listing, job_observer *observer)
{
    const struct options *options = listing->options;
    listing->input = input_open(options, options->files, options->file_count, listing->diag);
    if (!listing->input)
        return false;
    input_observe(listing->input, observer, listing);
    enum input_status status = INPUT_MORE;
    while (status == INPUT_MORE && !ferror(stdout))
        status = input_read(listing->input);
    if (status != INPUT_ENDED)
        return false;
    /* Codewords go on past the last page that is printed. */
    if (!options->codes)
        page_list_warn_if_unmet(options->pages, job_page_count(input_job(listing->input)),
                                listing->diag);
    return true;
}

static enum exit_status end_listing(struct listing *listing, enum exit_status status)
{
    input_close(listing->input);
    buffer_free(&listing->meaning);
    return status;
}

static void print_bytes(const struct step *step)
{
    for (size_t i = 0; i < step->length; i++)
        printf(i ? " %02X" : "%02X", step->bytes[i]);
}

static const char *meaning(struct listing *listing, const struct machine *machine,
                           const struct step *step)
{
    listing->meaning.length = 0;
    machine_describe(machine, step, &listing->meaning);
    return buffer_string(&listing->meaning);
}

static void dump_step(void *context, const struct machine *machine, const struct step *step)
{
    struct listing *listing = context;
    const struct mark *mark = &step->mark;
    if (step->fault && listing->faults++ == 0) {
        diag_warning(listing->diag, (struct location){job_name(input_job(listing->input)), 0},
                     "offset %" PRIu32 ": %s; `galley check` lists every fault", step->offset,
                     step->fault);
    }
    if (!page_list_has(listing->options->pages, (size_t)machine->carriage.page + 1))
        return;
    if (listing->options->codes) {
        printf("%" PRIu32 "\t", step->offset);
        print_bytes(step);
        printf("\t%s\n", meaning(listing, machine, step));
    } else if (step->marked) {
        printf("%" PRId32 "\t%" PRId32 "\t%" PRId32 "\t%d\t%d\t%s\n", mark->at.page + 1, mark->at.x,
               mark->at.y, mark->position, mark->points, glyph_table[mark->glyph].input);
    }
}

enum exit_status command_dump(const struct options *options, struct diag *diag)
{
    struct listing listing = {.options = options, .diag = diag};
    return end_listing(&listing, run_listing(&listing, dump_step) ? STATUS_YES : STATUS_TROUBLE);
}

static void check_step(void *context, const struct machine *machine, const struct step *step)
{
    struct listing *listing = context;
    if (!step->fault && !step->extension)
        return;
    listing->faults++;
    printf("offset %" PRIu32 ": ", step->offset);
    print_bytes(step);
    printf(": %s (page %" PRId32 ")\n",
           step->fault ? step->fault : "illegal on the hardware: an extension of later software",
           machine->carriage.page + 1);
}

enum exit_status command_check(const struct options *options, struct diag *diag)
{
    struct listing listing = {.options = options, .diag = diag};
    if (!run_listing(&listing, check_step))
        return end_listing(&listing, STATUS_TROUBLE);
    const struct job *job = input_job(listing.input);
    struct panel totals;
    machine_read_totals(job_machine(job), &totals);
    printf("device: %s\npages: %zu\n", job_machine(job)->name, job_page_count(job));
    for (size_t i = 0; i < totals.count; i++)
        printf("%s: %s\n", totals.gauges[i].name, totals.gauges[i].value);
    printf("faults: %zu\n", listing.faults);
    return end_listing(&listing, listing.faults ? STATUS_NO : STATUS_YES);
}

/* A form feed on a line of its own separates the pages. */
static bool print_text(const struct job *job, const char *pages)
{
    struct mark_list marks = {0};
    struct page_text text = {0};
    const char *separator = "";
    bool read = true;
    for (size_t page = 0; read && page < job_page_count(job) && !ferror(stdout); page++) {
        if (!page_list_has(pages, page + 1))
            continue;
        read = job_read_page(job, page, &marks);
        text_read(&text, job_paper(job), &marks);
        printf("%s%s", separator, buffer_string(&text.utf8));
        separator = "\f\n";
    }
    if (!read)
        job_report_unreadable(job);
    text_free(&text);
    free(marks.items);
    return read;
}

enum exit_status command_text(const struct options *options, struct diag *diag)
{
    struct listing listing = {.options = options, .diag = diag};
    bool whole = run_listing(&listing, NULL);
    const struct job *job = listing.input ? input_job(listing.input) : NULL;
    bool printed = job && !job_failed(job) && print_text(job, options->pages);
    return end_listing(&listing, whole && printed ? STATUS_YES : STATUS_TROUBLE);
}
