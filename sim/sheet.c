#include "sim/sheet.h"

#include "base/limits.h"
#include "sim/png_file.h"
#include "sim/whole_file.h"

#include <stdlib.h>

void sheet_begin(struct sheet *sheet, struct typecase *typecase)
{
    *sheet = (struct sheet){.typecase = typecase, .painter = painter_new(typecase)};
}

void sheet_end(struct sheet *sheet)
{
    painter_free(sheet->painter);
    free(sheet->marks.items);
    image_free(&sheet->image);
}

static int side(const struct paper *paper, int units, int dpi)
{
    int pixels = paper_pixels(paper, units, dpi);
    return pixels > 0 ? pixels : 1;
}

bool sheet_fits(const struct job *job, int dpi, struct diag *diag)
{
    const struct paper *paper = job_paper(job);
    if (dpi > LIMIT_DPI) {
        diag_error(diag, NOWHERE, "%d dpi is more than the limit of %d", dpi, LIMIT_DPI);
        return false;
    }
    int width = side(paper, paper->width, dpi);
    int height = side(paper, paper->length, dpi);
    if ((int64_t)width * height <= LIMIT_IMAGE_PIXELS)
        return true;
    diag_error(diag, NOWHERE, "an image of %d by %d is more than the limit of %d pixels", width,
               height, LIMIT_IMAGE_PIXELS);
    return false;
}

bool sheet_paint(struct sheet *sheet, const struct job *job, size_t page, int dpi)
{
    const struct paper *paper = job_paper(job);
    image_reset(&sheet->image, side(paper, paper->width, dpi), side(paper, paper->length, dpi),
                IMAGE_GREY);
    bool read = job_read_page(job, page, &sheet->marks);
    painter_draw(sheet->painter, paper, sheet->marks.items, sheet->marks.count,
                 (struct viewport){.dpi = dpi}, &sheet->image);
    return read;
}

void sheet_encode(struct sheet *sheet, const struct recipe *recipe, size_t page, struct buffer *png)
{
    struct recipe recorded = *recipe;
    recorded.page = (int)page + 1;
    struct buffer faces = {0};
    typecase_list_faces(sheet->typecase, &sheet->marks, &faces);
    recipe_set(&recorded, "faces", buffer_string(&faces));
    buffer_free(&faces);
    png_file_encode(png, &sheet->image, &recorded);
}

bool sheet_save(const struct job *job, size_t page, const struct recipe *recipe,
                struct typecase *typecase, const char *path, struct diag *diag)
{
    struct recipe full = *recipe;
    if (full.dpi == 0)
        full.dpi = SHEET_DEFAULT_DPI;
    if (!sheet_fits(job, full.dpi, diag))
        return false;
    struct sheet sheet;
    struct buffer png = {0};
    sheet_begin(&sheet, typecase);
    bool painted = sheet_paint(&sheet, job, page, full.dpi);
    if (painted)
        sheet_encode(&sheet, &full, page, &png);
    else
        job_report_unreadable(job);
    bool saved = painted && whole_file_save(path, &png, diag);
    buffer_free(&png);
    sheet_end(&sheet);
    return saved;
}
