#include "sim/pdf.h"

#include "base/limits.h"
#include "base/memory.h"
#include "sim/face.h"
#include "sim/metrics.h"
#include "sim/pdf_ink.h"
#include "sim/text.h"

#include <cairo-ft.h>
#include <cairo-pdf.h>
#include <stdlib.h>

enum { LONGEST_RUN = 256 };

/* cairo has no invisible text, and drops any that is fainter than this. */
static const double least_opacity = 0.004;

/* A glyph of some face, at a place on the page in points. */
struct sort {
    cairo_font_face_t *face;
    double width, height; /* of its em */
    bool hidden;          /* it is there only to be found and copied */
    cairo_glyph_t glyph;
};

/* Glyphs that can be shown by one call, and the text that each stands for. */
struct run {
    struct sort style;
    cairo_glyph_t glyphs[LONGEST_RUN];
    cairo_text_cluster_t clusters[LONGEST_RUN];
    int count;
    struct buffer utf8;
};

struct pdf {
    struct whole_file *file;
    struct paper paper;
    struct typecase *typecase;
    struct diag *diag;
    struct buffer unwritten; /* cairo gives a few bytes at a time */

    cairo_surface_t *surface;
    cairo_t *cairo;
    struct {
        const struct face *ours;
        cairo_font_face_t *theirs;
    } faces[MARK_FONT_CODES];

    struct page_text text;
    struct run run;
};

static cairo_status_t write_bytes(void *context, const unsigned char *bytes, unsigned length)
{
    struct pdf *pdf = context;
    buffer_add(&pdf->unwritten, bytes, length);
    return CAIRO_STATUS_SUCCESS;
}

struct pdf *pdf_begin(struct whole_file *file, const struct paper *paper, struct typecase *typecase,
                      struct diag *diag)
{
    struct pdf *pdf = memory_new(1, sizeof *pdf);
    pdf->file = file;
    pdf->paper = *paper;
    pdf->typecase = typecase;
    pdf->diag = diag;
    double point = (double)POINTS_PER_INCH / paper->units_per_inch;
    pdf->surface = cairo_pdf_surface_create_for_stream(write_bytes, pdf, paper->width * point,
                                                       paper->length * point);
    cairo_pdf_surface_set_metadata(pdf->surface, CAIRO_PDF_METADATA_CREATOR, "Galley");
    pdf->cairo = cairo_create(pdf->surface);
    return pdf;
}

/* cairo opens the file for itself, as it may keep a face for longer than the typecase does. */
static cairo_font_face_t *cairo_face_for(struct pdf *pdf, const struct face *face)
{
    size_t at = 0;
    while (pdf->faces[at].ours && pdf->faces[at].ours != face)
        at++;
    if (!pdf->faces[at].ours) {
        FcPattern *pattern = FcPatternBuild(NULL, FC_FILE, FcTypeString, face->path, FC_INDEX,
                                            FcTypeInteger, face->index, (char *)NULL);
        pdf->faces[at].ours = face;
        pdf->faces[at].theirs = cairo_ft_font_face_create_for_pattern(pattern);
        FcPatternDestroy(pattern);
    }
    return pdf->faces[at].theirs;
}

static struct sort sort_for(struct pdf *pdf, const struct mark *mark, const struct shape *shape)
{
    struct pdf_point origin = pdf_origin(&pdf->paper, mark);
    double em = mark->points;
    return (struct sort){.face = cairo_face_for(pdf, shape->face),
                         .width = em * shape->stretch,
                         .height = em * shape->height,
                         .hidden = shape->drawn,
                         .glyph = {shape->index, origin.x + shape->shift * em, origin.y}};
}

static void show_run(struct pdf *pdf)
{
    struct run *run = &pdf->run;
    if (run->count == 0)
        return;
    cairo_matrix_t matrix;
    cairo_matrix_init_scale(&matrix, run->style.width, run->style.height);
    cairo_set_source_rgba(pdf->cairo, 0, 0, 0, run->style.hidden ? least_opacity : 1);
    cairo_set_font_face(pdf->cairo, run->style.face);
    cairo_set_font_matrix(pdf->cairo, &matrix);
    cairo_show_text_glyphs(pdf->cairo, run->utf8.bytes, (int)run->utf8.length, run->glyphs,
                           run->count, run->clusters, run->count, 0);
    run->count = 0;
    run->utf8.length = 0;
}

static void set_sort(struct pdf *pdf, struct sort sort, const char *text, size_t length)
{
    struct run *run = &pdf->run;
    if (run->count == LONGEST_RUN || sort.face != run->style.face ||
        sort.hidden != run->style.hidden || sort.width != run->style.width ||
        sort.height != run->style.height)
        show_run(pdf);
    run->style = sort;
    run->glyphs[run->count] = sort.glyph;
    run->clusters[run->count++] = (cairo_text_cluster_t){(int)length, 1};
    buffer_add(&run->utf8, text, length);
}

/* A reader would guess at spaces from the gaps, but the stand-ins' widths could mislead it. */
static void set_space_after(struct pdf *pdf, const struct mark *mark, const struct shape *shape)
{
    struct sort sort = sort_for(pdf, mark, shape);
    sort.glyph.index = FT_Get_Char_Index(shape->face->outlines, ' ');
    sort.glyph.x =
        pdf_origin(&pdf->paper, mark).x + glyph_advance(mark->font, mark->glyph) * mark->points;
    if (sort.glyph.index)
        set_sort(pdf, sort, " ", 1);
}

/* Sets the marks that are text, in reading order, and notes those whose ink that supplies. */
static void set_text(struct pdf *pdf, const struct mark_list *marks, bool *inked)
{
    text_read(&pdf->text, &pdf->paper, marks);
    for (size_t i = 0; i < pdf->text.span_count; i++) {
        const struct text_span *span = &pdf->text.spans[i];
        const struct mark *mark = &marks->items[span->mark];
        const char *text = pdf->text.utf8.bytes + span->start;
        const struct shape *shape = typecase_shape(pdf->typecase, mark->font, mark->glyph);
        if (!shape->face)
            continue;
        set_sort(pdf, sort_for(pdf, mark, shape), text, span->length);
        inked[span->mark] = !shape->drawn;
        if (text[span->length] == ' ')
            set_space_after(pdf, mark, shape);
    }
    show_run(pdf);
}

static bool flush(struct pdf *pdf)
{
    bool written = whole_file_write(pdf->file, pdf->unwritten.bytes, pdf->unwritten.length);
    pdf->unwritten.length = 0;
    return written;
}

bool pdf_add_page(struct pdf *pdf, const struct mark_list *marks)
{
    if (marks->count > LIMIT_PDF_PAGE_MARKS) {
        diag_error(pdf->diag, NOWHERE, "page %d: more than the limit of %d marks on a PDF page",
                   (int)marks->items->at.page + 1, LIMIT_PDF_PAGE_MARKS);
        return false;
    }
    bool *inked = memory_new(marks->count, sizeof *inked);
    set_text(pdf, marks, inked);
    pdf_ink(pdf->cairo, &pdf->paper, pdf->typecase, marks, inked);
    free(inked);
    cairo_show_page(pdf->cairo);
    return flush(pdf) && cairo_status(pdf->cairo) == CAIRO_STATUS_SUCCESS;
}

bool pdf_end(struct pdf *pdf)
{
    cairo_status_t status = cairo_status(pdf->cairo);
    cairo_destroy(pdf->cairo);
    cairo_surface_finish(pdf->surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(pdf->surface);
    if (status != CAIRO_STATUS_SUCCESS)
        diag_error(pdf->diag, NOWHERE, "cannot make the PDF: %s", cairo_status_to_string(status));
    bool sound = flush(pdf) && status == CAIRO_STATUS_SUCCESS;

    cairo_surface_destroy(pdf->surface);
    for (size_t i = 0; pdf->faces[i].ours; i++)
        cairo_font_face_destroy(pdf->faces[i].theirs);
    text_free(&pdf->text);
    buffer_free(&pdf->run.utf8);
    buffer_free(&pdf->unwritten);
    free(pdf);
    return sound;
}
