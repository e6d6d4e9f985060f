/* A job gives back each page's marks, however the stream was cut and wherever the paper went. */
#include "cat/codes.h"
#include "cat/machine.h"
#include "sim/job.h"
#include "tests/sim_support.h"

static const struct cat_setup short_pages = {.page_length = 3000};

/* The paper wanders both ways, by codewords of one byte and of three. */
static struct buffer wander(uint64_t seed, size_t length)
{
    struct buffer stream = {0};
    buffer_add_string(&stream, "\x40\xEF\x60\x52");
    while (stream.length < length) {
        int kind = roll(&seed, 100);
        if (kind == 0)
            buffer_add_byte(&stream, roll(&seed, 5) < 3 ? CAT_LEAD_FORWARD : CAT_LEAD_BACKWARD);
        else if (kind < 10)
            buffer_add(&stream, (char[]){CAT_EXTENSION, 1, (char)roll(&seed, 3)}, 3);
        else
            buffer_add_byte(&stream, (char)(1 + roll(&seed, CAT_LAST_FLASH)));
    }
    return stream;
}

static struct job *feed(const struct buffer *stream, size_t piece, struct diag *diag)
{
    struct job *job = job_new(cat_machine_new(&short_pages), "stream", diag);
    for (size_t at = 0; at < stream->length; at += piece) {
        size_t left = stream->length - at;
        job_feed(job, (const uint8_t *)stream->bytes + at, left < piece ? left : piece);
    }
    return job;
}

/* The first mark that a rewound machine makes is the page's first. */
static bool rewinds_to(const struct job *job, size_t page, const struct mark *first)
{
    struct machine *machine = job_rewind(job, page);
    struct step step = {0};
    while (job_replay(job, machine, &step) && !step.marked)
        continue;
    free(machine);
    return step.marked && step.mark.offset == first->offset;
}

/* The machine leaves marks in order of offset, and each must be on just one page, as it was. */
static bool pages_hold(const struct job *job, const struct mark_list *all, size_t length)
{
    uint32_t *index_at = memory_new(length, sizeof *index_at);
    for (size_t i = 0; i < all->count; i++)
        index_at[all->items[i].offset] = (uint32_t)i;
    struct mark_list marks = {0};
    size_t total = 0;
    bool same = job_page_count(job) > 1;
    for (size_t page = 0; same && page < job_page_count(job); page++) {
        same = job_read_page(job, page, &marks) &&
               (marks.count == 0 || rewinds_to(job, page, marks.items));
        for (size_t i = 0; same && i < marks.count; i++) {
            const struct mark *mark = &marks.items[i];
            const struct mark *wanted = &all->items[index_at[mark->offset]];
            same = (size_t)wanted->at.page == page && wanted->at.y == mark->at.y &&
                   wanted->glyph == mark->glyph && (i == 0 || mark[-1].offset < mark->offset);
        }
        total += marks.count;
    }
    free(marks.items);
    free(index_at);
    return same && total == all->count;
}

static bool survives(uint64_t seed, size_t length, size_t piece)
{
    struct diag diag = {.program = "test", .stream = stderr};
    struct buffer stream = wander(seed, length);
    struct machine *machine = cat_machine_new(&short_pages);
    struct mark_list all = {0};
    run_stream(machine, &stream, &all);
    struct job *job = feed(&stream, piece, &diag);
    bool same = pages_hold(job, &all, stream.length);
    job_free(job);
    free(all.items);
    free(machine);
    buffer_free(&stream);
    return same;
}

int main(void)
{
    struct tap tap = {0};
    tap_ok(&tap, survives(1, 50000, 1), "fed a byte at a time");
    tap_ok(&tap, survives(2, 50000, 4096), "fed a stretch at a time");
    tap_ok(&tap, survives(3, 50000, 50010), "fed all at once");
    tap_ok(&tap, survives(4, 4400000, 65537), "too long to be held in memory");
    return tap_finish(&tap);
}
