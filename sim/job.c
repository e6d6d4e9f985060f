#include "sim/job.h"

#include "base/limits.h"
#include "base/memory.h"
#include "sim/spool.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* The stream is cut into stretches of this many bytes. A codeword belongs to the one it starts in,
 * and the job keeps a copy of the machine as it stood at the start of each. */
enum { STRETCH = 4096, STRETCH_READ = STRETCH + MACHINE_LONGEST_CODEWORD };

/* A stretch that prints on some page. */
struct visit {
    uint32_t stretch;
    uint32_t next; /* that page's next visit; 0 if this is its last */
};

struct page {
    uint32_t mark_count;
    uint32_t first_visit, last_visit;
    uint32_t start; /* the offset just past the last mark before its first */
};

struct job {
    char *name;
    struct diag *diag;
    struct machine *machine;
    struct spool stream;
    struct buffer snapshots; /* a machine for each stretch */
    bool failed;

    struct page *pages;
    size_t page_count, page_capacity;
    struct visit *visits;
    size_t visit_count, visit_capacity;
    uint32_t after_last_mark;
    size_t marks_off_paper;
    int32_t last_marked_page;
    size_t returns;

    job_observer *observer;
    void *observer_context;
    struct step first_fault;
    size_t fault_count;
};

struct job *job_new(struct machine *machine, const char *name, struct diag *diag)
{
    struct job *job = memory_new(1, sizeof *job);
    job->name = memory_copy_string(name);
    job->diag = diag;
    job->machine = machine;
    buffer_add(&job->snapshots, machine, machine->type->size);
    return job;
}

void job_free(struct job *job)
{
    if (!job)
        return;
    free(job->name);
    free(job->machine);
    spool_free(&job->stream);
    buffer_free(&job->snapshots);
    free(job->pages);
    free(job->visits);
    free(job);
}

void job_observe(struct job *job, job_observer *observer, void *context)
{
    job->observer = observer;
    job->observer_context = context;
}

/* Feeding */

static struct location whole_stream(const struct job *job)
{
    return (struct location){job->name, 0};
}

static void exceed(struct job *job, const char *what, int limit)
{
    diag_error(job->diag, whole_stream(job), "offset %" PRIu32 ": more than the limit of %d %s",
               job->machine->offset, limit, what);
    job->failed = true;
}

static struct page *reach_page(struct job *job, size_t index)
{
    if (index >= job->page_count) {
        job->pages = memory_grow(job->pages, &job->page_capacity, index + 1, sizeof *job->pages);
        memset(job->pages + job->page_count, 0, (index + 1 - job->page_count) * sizeof *job->pages);
        job->page_count = index + 1;
    }
    return &job->pages[index];
}

static void add_visit(struct job *job, struct page *page, uint32_t stretch)
{
    uint32_t index = (uint32_t)job->visit_count++;
    job->visits =
        memory_grow(job->visits, &job->visit_capacity, job->visit_count, sizeof *job->visits);
    job->visits[index] = (struct visit){.stretch = stretch};
    if (page->mark_count == 0) {
        page->first_visit = index;
        page->start = job->after_last_mark;
    } else {
        job->visits[page->last_visit].next = index;
    }
    page->last_visit = index;
}

static void note_mark(struct job *job, const struct mark *mark)
{
    if (mark->at.page >= LIMIT_PAGES) {
        exceed(job, "pages", LIMIT_PAGES);
        return;
    }
    struct page *page = reach_page(job, (size_t)mark->at.page);
    uint32_t stretch = mark->offset / STRETCH;
    if (page->mark_count == 0 || job->visits[page->last_visit].stretch != stretch) {
        job->returns += page->mark_count > 0 && mark->at.page != job->last_marked_page;
        add_visit(job, page, stretch);
    }
    job->last_marked_page = mark->at.page;
    page->mark_count++;
    int x = mark->at.x + job->machine->paper.left_edge;
    job->marks_off_paper += x < 0 || x >= job->machine->paper.width || mark->at.y < 0;
    job->after_last_mark = job->machine->offset;
    if (page->mark_count > LIMIT_PAGE_MARKS)
        exceed(job, "marks on a page", LIMIT_PAGE_MARKS);
    else if (job->returns > LIMIT_PAGE_RETURNS)
        exceed(job, "returns to an earlier page", LIMIT_PAGE_RETURNS);
}

/* Runs what has come of the current stretch. False if it stopped short of the next. */
static bool feed_stretch(struct job *job)
{
    struct machine *machine = job->machine;
    uint8_t bytes[STRETCH_READ];
    size_t length = spool_read(&job->stream, machine->offset, bytes, sizeof bytes);
    size_t end = STRETCH - machine->offset % STRETCH;
    struct step step;
    for (size_t at = 0; at < end; at += step.length) {
        if (at == length || job->failed || !machine_step(machine, bytes + at, length - at, &step))
            return false;
        if (step.marked)
            note_mark(job, &step.mark);
        if (step.fault && job->fault_count++ == 0)
            job->first_fault = step;
        if (job->observer && !job->failed)
            job->observer(job->observer_context, machine, &step);
    }
    buffer_add(&job->snapshots, machine, machine->type->size);
    return true;
}

bool job_feed(struct job *job, const uint8_t *bytes, size_t length)
{
    if (!job->failed && length > LIMIT_STREAM_BYTES - spool_length(&job->stream))
        exceed(job, "bytes in a stream", LIMIT_STREAM_BYTES);
    if (job->failed)
        return false;
    spool_add(&job->stream, bytes, length);
    while (feed_stretch(job))
        continue;
    return !job->failed;
}

void job_finish(struct job *job)
{
    if (job->fault_count > 0 && !job->observer) {
        diag_warning(job->diag, whole_stream(job),
                     "offset %" PRIu32 ": %s; `galley check` lists every fault (%zu)",
                     job->first_fault.offset, job->first_fault.fault, job->fault_count);
    }
    size_t length = spool_length(&job->stream);
    if (job->machine->offset < length || !machine_at_rest(job->machine)) {
        diag_warning(job->diag, whole_stream(job),
                     "the stream is truncated: it ends in mid-job after %zu bytes", length);
    }
}

bool job_failed(const struct job *job)
{
    return job->failed;
}

/* Reading */

const char *job_name(const struct job *job)
{
    return job->name;
}

const struct paper *job_paper(const struct job *job)
{
    return &job->machine->paper;
}

const struct machine *job_machine(const struct job *job)
{
    return job->machine;
}

size_t job_page_count(const struct job *job)
{
    return job->page_count;
}

size_t job_marks_off_paper(const struct job *job)
{
    return job->marks_off_paper;
}

size_t job_mark_count(const struct job *job, size_t page)
{
    return page < job->page_count ? job->pages[page].mark_count : 0;
}

static struct machine *machine_at_stretch(const struct job *job, size_t stretch)
{
    const void *snapshot = job->snapshots.bytes + stretch * job->machine->type->size;
    return machine_copy(snapshot);
}

static void reread_stretch(const struct job *job, size_t stretch, size_t page,
                           struct mark_list *marks)
{
    struct machine *machine = machine_at_stretch(job, stretch);
    uint8_t bytes[STRETCH_READ];
    size_t length = spool_read(&job->stream, machine->offset, bytes, sizeof bytes);
    size_t end = STRETCH - machine->offset % STRETCH;
    size_t wanted = job->pages[page].mark_count;
    struct step step;
    for (size_t at = 0; at < end && at < length && marks->count < wanted; at += step.length) {
        if (!machine_step(machine, bytes + at, length - at, &step))
            break;
        if (step.marked && (size_t)step.mark.at.page == page)
            marks->items[marks->count++] = step.mark;
    }
    free(machine);
}

bool job_read_page(const struct job *job, size_t page, struct mark_list *marks)
{
    size_t wanted = job_mark_count(job, page);
    marks->items = memory_grow(marks->items, &marks->capacity, wanted, sizeof *marks->items);
    marks->count = 0;
    if (wanted == 0)
        return true;
    uint32_t visit = job->pages[page].first_visit;
    do {
        reread_stretch(job, job->visits[visit].stretch, page, marks);
        visit = job->visits[visit].next;
    } while (visit != 0);
    return marks->count == wanted;
}

void job_report_unreadable(const struct job *job)
{
    diag_error(job->diag, whole_stream(job), "cannot read the stream back from its temporary file");
}

struct machine *job_rewind(const struct job *job, size_t page)
{
    while (page < job->page_count && job->pages[page].mark_count == 0)
        page++;
    uint32_t start = page < job->page_count ? job->pages[page].start : job->after_last_mark;
    struct machine *machine = machine_at_stretch(job, start / STRETCH);
    struct step step;
    while (machine->offset < start && job_replay(job, machine, &step))
        continue;
    return machine;
}

bool job_replay(const struct job *job, struct machine *machine, struct step *step)
{
    uint8_t bytes[MACHINE_LONGEST_CODEWORD];
    size_t length = spool_read(&job->stream, machine->offset, bytes, sizeof bytes);
    return machine->offset < job->machine->offset && length > 0 &&
           machine_step(machine, bytes, length, step);
}
