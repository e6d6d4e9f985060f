/* What the harnesses of the two machines share: a stream taken through every use of a job. */
#ifndef GALLEY_TESTS_FUZZ_MACHINE_H
#define GALLEY_TESTS_FUZZ_MACHINE_H

#include "cli/simulator/identify.h"
#include "sim/report.h"
#include "sim/text.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void describe_step(void *context, const struct machine *machine,
                                 const struct step *step)
{
    struct buffer *text = context;
    text->length = 0;
    machine_describe(machine, step, text);
    for (size_t i = 0; i < text->length; i++) {
        if (text->bytes[i] < ' ' || text->bytes[i] > '~')
            abort(); /* a stream must not be able to drive the user's terminal */
    }
}

static inline void read_page(const struct job *job, size_t page, struct mark_list *marks)
{
    if (!job_read_page(job, page, marks))
        abort();
    struct page_text text = {0};
    text_read(&text, job_paper(job), marks);
    text_free(&text);
    free(job_rewind(job, page));
    compare_normalise(marks);
}

static inline void compare_ends(const struct job *job, struct buffer *text)
{
    struct mark_list first = {0};
    struct mark_list last = {0};
    read_page(job, 0, &first);
    read_page(job, job_page_count(job) - 1, &last);
    for (size_t i = 0; i < last.count; i++)
        last.items[i].at.page = 0;
    struct findings findings = compare_explain(job_paper(job), &first, &last);
    if ((findings.count == 0) != compare_same(&first, &last))
        abort();
    if (findings.count > 0)
        report_finding(text, findings.items, job, job);
    free(findings.items);
    free(first.items);
    free(last.items);
}

/* Frees the machine. */
static inline void exercise(struct machine *machine, const uint8_t *data, size_t size)
{
    struct diag diag = {.program = "galley", .stream = fopen("/dev/null", "w")};
    if (!diag.stream || identify(data, size, true).content == CONTENT_UNDECIDED)
        abort();

    struct buffer text = {0};
    struct job *job = job_new(machine, "input", &diag);
    job_observe(job, describe_step, &text);
    if (job_feed(job, data, size / 2) && job_feed(job, data + size / 2, size - size / 2))
        job_finish(job);
    struct panel panel;
    machine_read_state(job_machine(job), &panel);
    machine_read_totals(job_machine(job), &panel);
    if (job_page_count(job) > 0)
        compare_ends(job, &text);
    job_free(job);
    buffer_free(&text);
    fclose(diag.stream);
}

#endif
