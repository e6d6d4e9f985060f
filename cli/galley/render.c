/* galley render */
#include "cli/galley/commands.h"

#include "base/memory.h"
#include "cli/simulator/input.h"
#include "cli/simulator/page_list.h"
#include "cli/simulator/page_name.h"
#include "sim/cut_marks.h"
#include "sim/pdf.h"
#include "sim/press.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>
#include <unistd.h>

enum {
    QUIET_MILLISECONDS = 300, /* before and between reports of progress */
    MOST_SALVAGED_PAGES = 1000,
    PIXELS_IN_FLIGHT = 600 * 1000 * 1000,
};

enum format { FORMAT_UNKNOWN, FORMAT_PNG, FORMAT_PDF };

struct render {
    const struct options *options;
    struct diag *diag;
    struct print_run run;
    bool on_terminal, showing_progress;
    int64_t next_report; /* milliseconds */
};

/* Progress */

static int64_t now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (int64_t)time.tv_sec * 1000 + time.tv_nsec / 1000000;
}

/* The cursor is left at the start of the line, so that any message simply covers the report. */
static void show_progress(struct render *render, size_t done)
{
    if (!render->on_terminal || now() < render->next_report)
        return;
    fprintf(stderr, "page %zu of %zu\r", done, render->run.page_count);
    render->showing_progress = true;
    render->next_report = now() + QUIET_MILLISECONDS;
}

static void clear_progress(const struct render *render)
{
    if (render->showing_progress)
        fprintf(stderr, "%*s\r", (int)sizeof "page 1000000 of 1000000", "");
}

/* Output */

static size_t choose_threads(const struct render *render)
{
    if (render->options->threads)
        return (size_t)render->options->threads;
    const struct paper *paper = job_paper(render->run.job);
    double dpi = render->run.recipe->dpi;
    int64_t pixels =
        (int64_t)paper_pixels(paper, paper->width, dpi) * paper_pixels(paper, paper->length, dpi);
    int64_t affordable = PIXELS_IN_FLIGHT / (pixels + 1);
    int64_t cores = sysconf(_SC_NPROCESSORS_ONLN);
    int64_t threads = cores < affordable ? cores : affordable;
    return threads > 1 ? (size_t)threads : 1;
}

/* A name without %d will do for one page, even if a sheet of cut marks follows it. */
static bool suit_pages_to_name(struct render *render)
{
    struct print_run *run = &render->run;
    const char *pattern = render->options->output;
    if (page_name_has_number(pattern))
        return true;
    if (!render->options->pages && run->page_count == 2 && cut_marks_alone(run->job, 1))
        run->page_count = 1;
    if (run->page_count > 1) {
        diag_error(render->diag, (struct location){pattern, 0},
                   "one name for %zu pages: put %%d in it, as in page-%%d.png, or give --pages",
                   run->page_count);
    }
    return run->page_count == 1;
}

static bool write_images(struct render *render)
{
    const struct print_run *run = &render->run;
    if (!suit_pages_to_name(render) || !sheet_fits(run->job, run->recipe->dpi, render->diag))
        return false;
    struct buffer name = {0};
    struct buffer png = {0};
    struct press *press = press_start(run, choose_threads(render));
    bool written = true;
    for (size_t i = 0; written && i < run->page_count; i++) {
        page_name(&name, render->options->output, run->pages[i] + 1);
        written = press_take(press, &png);
        if (!written)
            job_report_unreadable(run->job);
        written = written && whole_file_save(buffer_string(&name), &png, render->diag);
        show_progress(render, i + 1);
    }
    press_stop(press);
    buffer_free(&png);
    buffer_free(&name);
    return written;
}

static bool write_pdf(struct render *render)
{
    const struct print_run *run = &render->run;
    struct whole_file file;
    if (!whole_file_open(&file, render->options->output, render->diag))
        return false;
    struct pdf *pdf = pdf_begin(&file, job_paper(run->job), run->typecase, render->diag);
    struct mark_list marks = {0};
    bool written = pdf;
    for (size_t i = 0; written && i < run->page_count; i++) {
        written = job_read_page(run->job, run->pages[i], &marks);
        if (!written)
            job_report_unreadable(run->job);
        written = written && pdf_add_page(pdf, &marks);
        show_progress(render, i + 1);
    }
    free(marks.items);
    written = pdf && pdf_end(pdf) && written;
    return whole_file_close(&file, written, render->diag);
}

/* Choices */

static enum format choose_format(const struct options *options, struct diag *diag)
{
    const char *output = options->output;
    if (!output) {
        diag_error(diag, NOWHERE, "render needs -o page-%%d.png or -o out.pdf");
        return FORMAT_UNKNOWN;
    }
    bool to_stdout = strcmp(output, "-") == 0;
    if (to_stdout && isatty(STDOUT_FILENO)) {
        diag_error(diag, NOWHERE,
                   "standard output is a terminal; give -o a file, or use galley view");
        return FORMAT_UNKNOWN;
    }
    const char *dot = strrchr(output, '.');
    const char *kind = dot && !strchr(dot, '/') ? dot + 1 : "png";
    if (options->format)
        kind = options->format;
    if (strcasecmp(kind, "png") == 0)
        return FORMAT_PNG;
    if (strcasecmp(kind, "pdf") == 0)
        return FORMAT_PDF;
    diag_error(diag, (struct location){output, 0}, "cannot make '%s' files, only png and pdf",
               kind);
    return FORMAT_UNKNOWN;
}

/* For free(). */
static size_t *choose_pages(const struct job *job, const char *list, size_t *count)
{
    size_t *pages = memory_new(job_page_count(job), sizeof *pages);
    for (size_t page = 0; page < job_page_count(job); page++) {
        if (page_list_has(list, page + 1))
            pages[(*count)++] = page;
    }
    return pages;
}

static bool render_job(struct render *render, enum format format)
{
    struct print_run *run = &render->run;
    struct location where = {job_name(run->job), 0};
    size_t *pages = choose_pages(run->job, render->options->pages, &run->page_count);
    run->pages = pages;
    if (job_page_count(run->job) == 0)
        diag_error(render->diag, where, "nothing is printed, so there are no pages to render");
    else if (run->page_count == 0)
        diag_error(render->diag, where, "no page matches --pages %s: the last is %zu",
                   render->options->pages, job_page_count(run->job));
    else
        run->typecase = typecase_open(render->diag);
    bool written = run->typecase && typecase_choose_faces(run->typecase, run->recipe->faces);
    if (written && job_marks_off_paper(run->job) > 0) {
        diag_warning(render->diag, where,
                     "%zu marks fall off the paper; see --page-width and --margin",
                     job_marks_off_paper(run->job));
    }
    written = written && (format == FORMAT_PDF ? write_pdf(render) : write_images(render));
    clear_progress(render);
    typecase_close(run->typecase);
    free(pages);
    return written;
}

/* The pages of a document with an error in it are still wanted, unless it ran away. */
static bool is_worth_salvaging(const struct job *job)
{
    return job && !job_failed(job) && job_page_count(job) > 0 &&
           job_page_count(job) <= MOST_SALVAGED_PAGES;
}

enum exit_status command_render(const struct options *options, struct diag *diag)
{
    enum format format = choose_format(options, diag);
    struct input *input =
        format ? input_open(options, options->files, options->file_count, diag) : NULL;
    if (!input)
        return STATUS_TROUBLE;
    bool done = input_read_all(input);
    if (done || is_worth_salvaging(input_job(input))) {
        struct recipe recipe = *input_recipe(input);
        if (recipe.dpi == 0)
            recipe.dpi = SHEET_DEFAULT_DPI;
        struct render render = {.options = options,
                                .diag = diag,
                                .run = {.job = input_job(input), .recipe = &recipe},
                                .on_terminal = isatty(STDERR_FILENO),
                                .next_report = now() + QUIET_MILLISECONDS};
        done = render_job(&render, format) && done;
    }
    input_close(input);
    return done ? STATUS_YES : STATUS_TROUBLE;
}
