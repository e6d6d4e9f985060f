/* galley diff */
#include "cli/galley/commands.h"

#include "base/memory.h"
#include "cli/simulator/input.h"
#include "cli/simulator/page_list.h"
#include "cli/simulator/page_name.h"
#include "sim/overlay.h"
#include "sim/png_file.h"
#include "sim/report.h"
#include "sim/whole_file.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_EXPLAINED_MARKS = 300 * 1000, /* some hundred pages; later ones are only counted */
    MOST_FINDINGS_SHOWN = 10,
};

struct operand {
    struct input *input;
    const struct job *job; /* NULL for a PNG */
    struct image golden;
    struct sheet sheet;
    struct mark_list page, differing;
};

struct diff {
    struct options options; /* with what a PNG records filled in */
    struct diag *diag;
    struct operand sides[2];
    struct typecase *typecase;
    struct buffer report;
    bool overlaid, enough_kept;
};

/* NULL if both are images. */
static const struct job *either_job(const struct diff *diff)
{
    return diff->sides[0].job ? diff->sides[0].job : diff->sides[1].job;
}

/* A PNG is read first, as it says how the other side is to be run. */
static bool read_operands(struct diff *diff)
{
    struct options *options = &diff->options;
    for (size_t i = 0; i < 2; i++) {
        struct operand *side = &diff->sides[i];
        side->input = input_open(options, &options->files[i], 1, diff->diag);
        if (!side->input)
            return false;
        const struct buffer *png = input_read_png(side->input);
        if (png &&
            !png_file_decode(png, options->files[i], &side->golden, &options->recipe, diff->diag))
            return false;
    }
    for (size_t i = 0; i < 2; i++) {
        struct operand *side = &diff->sides[i];
        if (!side->golden.pixels && !input_read_all(side->input))
            return false;
        side->job = input_job(side->input);
    }
    return true;
}

/* Images */

/* For an image that does not say; 0 if it is empty. */
static int dpi_implied(const struct image *image, const struct paper *paper)
{
    return (int)((int64_t)image->width * paper->units_per_inch / paper->width);
}

static bool prepare_to_paint(struct diff *diff)
{
    const struct job *job = either_job(diff);
    struct recipe *recipe = &diff->options.recipe;
    if (recipe->dpi == 0 && job)
        recipe->dpi = dpi_implied(&diff->sides[job == diff->sides[0].job].golden, job_paper(job));
    if (recipe->dpi <= 0)
        recipe->dpi = SHEET_DEFAULT_DPI;
    if (!job || diff->typecase)
        return true;
    diff->typecase = sheet_fits(job, recipe->dpi, diff->diag) ? typecase_open(diff->diag) : NULL;
    for (size_t i = 0; i < 2; i++)
        sheet_begin(&diff->sides[i].sheet, diff->typecase);
    return diff->typecase && typecase_choose_faces(diff->typecase, recipe->faces);
}

static bool paint_both(struct diff *diff, size_t page, const struct image *images[2])
{
    if (!prepare_to_paint(diff))
        return false;
    for (size_t i = 0; i < 2; i++) {
        struct operand *side = &diff->sides[i];
        images[i] = side->job ? &side->sheet.image : &side->golden;
        if (side->job && !sheet_paint(&side->sheet, side->job, page, diff->options.recipe.dpi)) {
            job_report_unreadable(side->job);
            return false;
        }
    }
    return true;
}

/* Under a name without %d, only the first page is written. */
static bool write_overlay(struct diff *diff, size_t page)
{
    const char *pattern = diff->options.image;
    if (!pattern || (diff->overlaid && !page_name_has_number(pattern)))
        return true;
    diff->overlaid = true;
    const struct image *images[2];
    if (!paint_both(diff, page, images))
        return false;
    struct image overlay = {0};
    struct buffer png = {0};
    struct buffer name = {0};
    overlay_paint(&overlay, images[0], images[1]);
    png_file_encode(&png, &overlay, &(struct recipe){.dpi = diff->options.recipe.dpi});
    page_name(&name, pattern, page + 1);
    bool written = whole_file_save(buffer_string(&name), &png, diff->diag);
    buffer_free(&name);
    buffer_free(&png);
    image_free(&overlay);
    return written;
}

static size_t first_wanted_page(const struct diff *diff)
{
    const char *list = diff->options.pages;
    size_t pages = either_job(diff) ? job_page_count(either_job(diff)) : 0;
    if (!list && diff->options.recipe.page > 0)
        return (size_t)diff->options.recipe.page - 1;
    return page_list_first(list, pages);
}

static void report_mismatch(struct diff *diff, size_t page, struct mismatch mismatch)
{
    const struct job *job = either_job(diff);
    buffer_printf(&diff->report, "page %zu, ", page + 1);
    struct place at = {(int32_t)page, 0, 0};
    if (job) {
        const struct paper *paper = job_paper(job);
        double unit = (double)paper->units_per_inch / diff->options.recipe.dpi;
        at.x = (int32_t)(mismatch.x * unit) - paper->left_edge;
        at.y = (int32_t)(mismatch.y * unit);
        buffer_printf(&diff->report, "x %d, y %d, ", (int)at.x, (int)at.y);
        at.y += paper->units_per_inch / 12; /* from the top of a letter to its baseline */
    }
    buffer_printf(&diff->report, "pixel %d,%d: the first of %zu spots that differ, by up to %d%%\n",
                  mismatch.x, mismatch.y, mismatch.spots, mismatch.worst);
    if (job)
        report_words(&diff->report, job == diff->sides[0].job ? "A" : "B", job, at);
}

static bool compare_images(struct diff *diff)
{
    size_t page = first_wanted_page(diff);
    const struct image *images[2];
    if (!paint_both(diff, page, images))
        return false;
    if (images[0]->width != images[1]->width || images[0]->height != images[1]->height) {
        buffer_printf(&diff->report, "A is %d by %d pixels, and B %d by %d\n", images[0]->width,
                      images[0]->height, images[1]->width, images[1]->height);
    }
    if (either_job(diff) && page >= job_page_count(either_job(diff)))
        buffer_printf(&diff->report, "the job has no page %zu\n", page + 1);
    int tolerance = diff->options.tolerance;
    if (tolerance < 0)
        tolerance = overlay_usual_tolerance(diff->options.recipe.dpi);
    struct mismatch mismatch = overlay_measure(images[0], images[1], tolerance);
    if (mismatch.spots > 0)
        report_mismatch(diff, page, mismatch);
    return diff->report.length == 0 || write_overlay(diff, page);
}

/* Streams */

static bool read_pages(struct diff *diff, size_t page)
{
    for (struct operand *side = diff->sides; side < diff->sides + 2; side++) {
        if (!job_read_page(side->job, page, &side->page)) {
            job_report_unreadable(side->job);
            return false;
        }
        compare_normalise(&side->page);
    }
    return true;
}

static void keep_pages(struct diff *diff)
{
    for (struct operand *side = diff->sides; side < diff->sides + 2; side++)
        diff->enough_kept |= side->differing.count + side->page.count > MOST_EXPLAINED_MARKS;
    if (diff->enough_kept)
        return;
    for (struct operand *side = diff->sides; side < diff->sides + 2; side++) {
        struct mark_list *kept = &side->differing;
        kept->items = memory_grow(kept->items, &kept->capacity, kept->count + side->page.count,
                                  sizeof *kept->items);
        memcpy(kept->items + kept->count, side->page.items, side->page.count * sizeof *kept->items);
        kept->count += side->page.count;
    }
}

static void explain(struct diff *diff, size_t differing_pages, size_t first_differing)
{
    const struct job *first = diff->sides[0].job;
    const struct job *second = diff->sides[1].job;
    struct findings findings =
        compare_explain(job_paper(first), &diff->sides[0].differing, &diff->sides[1].differing);
    for (size_t i = 0; i < findings.count && i < MOST_FINDINGS_SHOWN; i++)
        report_finding(&diff->report, &findings.items[i], first, second);
    if (findings.count == 0)
        buffer_printf(&diff->report, "page %zu: too many marks to say how\n", first_differing + 1);
    if (findings.count > MOST_FINDINGS_SHOWN)
        buffer_printf(&diff->report, "and %zu more\n", findings.count - MOST_FINDINGS_SHOWN);
    buffer_printf(&diff->report, "%zu page%s; A has %zu and B has %zu\n", differing_pages,
                  differing_pages == 1 ? " differs" : "s differ", job_page_count(first),
                  job_page_count(second));
    free(findings.items);
}

static bool compare_streams(struct diff *diff)
{
    const struct job *first = diff->sides[0].job;
    const struct job *second = diff->sides[1].job;
    if (job_paper(first)->typewritten != job_paper(second)->typewritten) {
        buffer_printf(&diff->report, "A is for the %s, and B for the %s\n",
                      job_machine(first)->name, job_machine(second)->name);
        return write_overlay(diff, first_wanted_page(diff));
    }
    size_t pages = job_page_count(job_page_count(first) > job_page_count(second) ? first : second);
    page_list_warn_if_unmet(diff->options.pages, pages, diff->diag);
    size_t differing_pages = 0;
    size_t first_differing = 0;
    for (size_t page = 0; page < pages; page++) {
        if (!page_list_has(diff->options.pages, page + 1))
            continue;
        if (!read_pages(diff, page))
            return false;
        if (compare_same(&diff->sides[0].page, &diff->sides[1].page))
            continue;
        if (differing_pages++ == 0)
            first_differing = page;
        keep_pages(diff);
        if (!write_overlay(diff, page))
            return false;
    }
    if (differing_pages > 0)
        explain(diff, differing_pages, first_differing);
    return true;
}

/* The verdict */

/* A name must not end the TAP line, begin a directive or drive the terminal. */
static void print_name(const char *name)
{
    for (; *name; name++) {
        if ((unsigned char)*name < ' ' || *name == '#' || *name == 0x7F)
            putchar('?');
        else
            putchar(*name);
    }
}

static void print_tap(struct diff *diff, enum exit_status status)
{
    printf("1..1\n%sok 1 - ", status == STATUS_YES ? "" : "not ");
    print_name(diff->options.files[0]);
    fputs(" and ", stdout);
    print_name(diff->options.files[1]);
    puts(status == STATUS_TROUBLE ? " can be compared" : " have the same ink");
    for (const char *line = buffer_string(&diff->report); *line;) {
        size_t length = strcspn(line, "\n");
        printf("# %.*s\n", (int)length, line);
        line += length + 1;
    }
}

static void release(struct diff *diff)
{
    for (struct operand *side = diff->sides; side < diff->sides + 2; side++) {
        input_close(side->input);
        image_free(&side->golden);
        sheet_end(&side->sheet);
        free(side->page.items);
        free(side->differing.items);
    }
    typecase_close(diff->typecase);
    buffer_free(&diff->report);
}

enum exit_status command_diff(const struct options *options, struct diag *diag)
{
    if (options->file_count != 2 ||
        (strcmp(options->files[0], "-") == 0 && strcmp(options->files[1], "-") == 0)) {
        diag_error(diag, NOWHERE, "diff needs two files, of which one may be -");
        return STATUS_TROUBLE;
    }
    struct diff diff = {.options = *options, .diag = diag};
    diff.options.ignore_cues = true; /* or a source might differ from its own stream */
    bool compared = read_operands(&diff);
    if (compared)
        compared =
            diff.sides[0].job && diff.sides[1].job ? compare_streams(&diff) : compare_images(&diff);
    enum exit_status status = diff.report.length ? STATUS_NO : STATUS_YES;
    if (!compared)
        status = STATUS_TROUBLE;
    if (options->tap)
        print_tap(&diff, status);
    else
        fputs(buffer_string(&diff.report), stdout);
    release(&diff);
    return status;
}
