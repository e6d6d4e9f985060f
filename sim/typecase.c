#include "sim/typecase.h"

#include "base/memory.h"
#include "fonts/font.h"
#include "sim/face.h"
#include "sim/metrics.h"
#include "sim/shape.h"

#include <math.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

/* A stand-in is widened or narrowed as a whole to suit the real widths, within these bounds. A
 * glyph that is still too wide is narrowed further by itself, and a letter left with more than
 * so much of an em to spare is widened. */
static const double least_stretch = 0.8;
static const double most_stretch = 1.1;
static const double tightest_squeeze = 0.75;
static const double widest_letter = 1.25;
static const double most_to_spare = 0.05;

/* One font's share of the case. */
struct drawer {
    struct face face;
    double stretch;
    struct shape *shapes[GLYPH_SLOTS];
};

struct typecase {
    struct diag *diag;
    FcConfig *config;
    FT_Library library;
    pthread_mutex_t lock;
    struct drawer *drawers[MARK_FONT_CODES];
    bool warned_of_face, warned_of_glyph;
};

static bool is_font(int code)
{
    return (size_t)code < font_count || is_typewriter((uint8_t)code);
}

static double natural_advance(FT_Face outlines, unsigned index)
{
    if (FT_Load_Glyph(outlines, index, FT_LOAD_NO_SCALE) != 0)
        return 0;
    return (double)outlines->glyph->metrics.horiAdvance / outlines->units_per_EM;
}

/* Judged by the small letters, Latin and Greek. */
static double stretch_for(FT_Face outlines, uint8_t font)
{
    double wanted = 0;
    double natural = 0;
    for (int slot = 0; slot < GLYPH_SLOTS; slot++) {
        uint32_t code = glyph_table[slot].unicode;
        bool small_letter = (code >= 'a' && code <= 'z') || (code >= 0x3B1 && code <= 0x3C9);
        double advance = small_letter ? glyph_advance(font, (uint8_t)slot) : 0;
        unsigned index = advance > 0 ? FT_Get_Char_Index(outlines, code) : 0;
        if (index) {
            wanted += advance;
            natural += natural_advance(outlines, index);
        }
    }
    return natural > 0 ? fmin(fmax(wanted / natural, least_stretch), most_stretch) : 1;
}

static void fill_drawer(struct typecase *typecase, uint8_t font, struct face face)
{
    struct drawer *drawer = memory_new(1, sizeof *drawer);
    drawer->face = face;
    drawer->stretch = face.outlines ? stretch_for(face.outlines, font) : 1;
    typecase->drawers[font] = drawer;
}

static struct drawer *open_drawer(struct typecase *typecase, uint8_t font)
{
    if (typecase->drawers[font])
        return typecase->drawers[font];
    const struct stand_in *stand_in = stand_in_for(font);
    struct face face = {0};
    if (!face_open_named(&face, typecase->library, typecase->config, stand_in->face) &&
        face_open_nearest(&face, typecase->library, typecase->config, stand_in->fallback) &&
        !typecase->warned_of_face) {
        diag_warning(typecase->diag, NOWHERE,
                     "%s is not installed (it is in fonts-urw-base35); using %s", stand_in->face,
                     face_name(&face));
        typecase->warned_of_face = true;
    }
    fill_drawer(typecase, font, face);
    return typecase->drawers[font];
}

static void empty_drawer(struct typecase *typecase, int font)
{
    struct drawer *drawer = typecase->drawers[font];
    if (!drawer)
        return;
    for (int slot = 0; slot < GLYPH_SLOTS; slot++) {
        if (drawer->shapes[slot])
            FT_Outline_Done(typecase->library, &drawer->shapes[slot]->outline);
        free(drawer->shapes[slot]);
    }
    face_close(&drawer->face);
    free(drawer);
    typecase->drawers[font] = NULL;
}

struct typecase *typecase_open(struct diag *diag)
{
    struct typecase *typecase = memory_new(1, sizeof *typecase);
    typecase->diag = diag;
    pthread_mutex_init(&typecase->lock, NULL);
    typecase->config = FcInitLoadConfigAndFonts();
    const FcFontSet *fonts =
        typecase->config ? FcConfigGetFonts(typecase->config, FcSetSystem) : NULL;
    if (!fonts || fonts->nfont == 0 || FT_Init_FreeType(&typecase->library) != 0) {
        diag_error(diag, NOWHERE, "no outline fonts were found: install fonts-urw-base35");
        typecase_close(typecase);
        return NULL;
    }
    return typecase;
}

void typecase_close(struct typecase *typecase)
{
    if (!typecase)
        return;
    for (int font = 0; font < MARK_FONT_CODES; font++)
        empty_drawer(typecase, font);
    if (typecase->library)
        FT_Done_FreeType(typecase->library);
    if (typecase->config)
        FcConfigDestroy(typecase->config);
    pthread_mutex_destroy(&typecase->lock);
    free(typecase);
}

/* Lists of faces */

static bool choose_face(struct typecase *typecase, const char *font_name, const char *name)
{
    int font = 0;
    while (font < MARK_FONT_CODES &&
           !(is_font(font) && strcmp(stand_in_for((uint8_t)font)->font, font_name) == 0))
        font++;
    struct face face;
    if (font == MARK_FONT_CODES) {
        diag_error(typecase->diag, NOWHERE, "unknown font '%s' in the list of faces", font_name);
        return false;
    }
    if (!face_open_named(&face, typecase->library, typecase->config, name)) {
        diag_error(typecase->diag, NOWHERE, "the face '%s', wanted for font %s, is not installed",
                   name, font_name);
        return false;
    }
    empty_drawer(typecase, font);
    fill_drawer(typecase, (uint8_t)font, face);
    return true;
}

bool typecase_choose_faces(struct typecase *typecase, const char *list)
{
    char *copy = memory_copy_string(list);
    char *rest = NULL;
    bool chosen = true;
    for (char *item = strtok_r(copy, ",", &rest); item && chosen;
         item = strtok_r(NULL, ",", &rest)) {
        char *name = item + strcspn(item, "=");
        if (*name)
            *name++ = '\0';
        chosen = choose_face(typecase, item, name);
    }
    free(copy);
    return chosen;
}

void typecase_list_faces(struct typecase *typecase, const struct mark_list *marks,
                         struct buffer *list)
{
    bool used[MARK_FONT_CODES] = {false};
    for (size_t i = 0; i < marks->count; i++)
        used[marks->items[i].font] = true;
    const char *separator = "";
    pthread_mutex_lock(&typecase->lock);
    for (int font = 0; font < MARK_FONT_CODES; font++) {
        const struct face *face = used[font] ? &open_drawer(typecase, (uint8_t)font)->face : NULL;
        if (face && face->outlines) {
            buffer_printf(list, "%s%s=%s", separator, stand_in_for((uint8_t)font)->font,
                          face_name(face));
            separator = ",";
        }
    }
    pthread_mutex_unlock(&typecase->lock);
}

/* Shapes */

static unsigned index_in(const struct face *face, uint8_t font, uint8_t glyph)
{
    if (!face->outlines)
        return 0;
    bool plain_ascii = is_typewriter(font) && glyph <= '~' - ' ';
    unsigned index = FT_Get_Char_Index(face->outlines, plain_ascii ? (uint32_t)glyph + ' '
                                                                   : glyph_table[glyph].unicode);
    if (!index && glyph_table[glyph].alternative)
        index = FT_Get_Char_Index(face->outlines, glyph_table[glyph].alternative);
    return index;
}

static bool is_letter_or_digit(uint8_t glyph)
{
    uint32_t code = glyph_table[glyph].unicode;
    return (code >= '0' && code <= '9') || (code >= 'A' && code <= 'Z') ||
           (code >= 'a' && code <= 'z');
}

static bool must_stay_round(uint8_t glyph)
{
    return glyph == glyph_named('r', 'g') || glyph == glyph_named('c', 'o');
}

/* The stream alone says where a glyph goes, so the stand-in is centred in the real advance. */
static bool borrow_shape(struct typecase *typecase, const struct drawer *drawer, uint8_t font,
                         uint8_t glyph, struct shape *shape)
{
    FT_Face outlines = drawer->face.outlines;
    unsigned index = index_in(&drawer->face, font, glyph);
    double natural = index ? natural_advance(outlines, index) : 0;
    if (natural <= 0)
        return false;
    double advance = glyph_advance(font, glyph);
    *shape = (struct shape){
        .face = &drawer->face, .index = index, .stretch = drawer->stretch, .height = 1};
    if (is_letter_or_digit(glyph)) {
        double filling = fmin((advance - most_to_spare) / natural, widest_letter);
        shape->stretch = fmax(shape->stretch, filling);
    }
    if (advance > 0) {
        shape->stretch = fmin(shape->stretch, fmax(advance / natural, tightest_squeeze));
        shape->shift = (advance - natural * shape->stretch) / 2;
    }
    if (must_stay_round(glyph))
        shape->height = shape->stretch;

    const FT_Outline *loaded = &outlines->glyph->outline;
    if (FT_Outline_New(typecase->library, (FT_UInt)loaded->n_points, loaded->n_contours,
                       &shape->outline) != 0)
        return false;
    FT_Outline_Copy(loaded, &shape->outline);
    double scale = (double)SHAPE_EM / outlines->units_per_EM;
    for (int i = 0; i < loaded->n_points; i++) {
        FT_Vector *point = &shape->outline.points[i];
        point->x = lround((double)point->x * scale * shape->stretch + shape->shift * SHAPE_EM);
        point->y = lround((double)point->y * scale * shape->height);
    }
    return true;
}

/* A PDF file needs a glyph of some face, however unlike, to carry the text of a drawn shape. */
static void lend_glyph(const struct drawer *drawer, uint8_t font, uint8_t glyph,
                       struct shape *shape)
{
    unsigned index = index_in(&drawer->face, font, glyph);
    if (!index)
        index = index_in(&drawer->face, font, '!' - ' ');
    double natural = index ? natural_advance(drawer->face.outlines, index) : 0;
    if (natural <= 0)
        return;
    shape->face = &drawer->face;
    shape->index = index;
    shape->stretch = fmax(glyph_advance(font, glyph), most_to_spare) / natural;
    shape->height = 1;
}

static void make_shape(struct typecase *typecase, uint8_t font, uint8_t glyph, struct shape *shape)
{
    uint8_t special = (uint8_t)(font_builtin("S") - font_table);
    if (shape_draw(shape, typecase->library, font, glyph)) {
        lend_glyph(open_drawer(typecase, font), font, glyph, shape);
        return;
    }
    if (borrow_shape(typecase, open_drawer(typecase, font), font, glyph, shape) ||
        borrow_shape(typecase, open_drawer(typecase, special), font, glyph, shape))
        return;
    if (!typecase->warned_of_glyph) {
        diag_warning(typecase->diag, NOWHERE, "no face has %s; such glyphs are drawn as frames",
                     glyph_table[glyph].input);
    }
    typecase->warned_of_glyph = true;
    shape_draw_missing(shape, typecase->library);
}

const struct shape *typecase_shape(struct typecase *typecase, uint8_t font, uint8_t glyph)
{
    pthread_mutex_lock(&typecase->lock);
    struct shape **shape = &open_drawer(typecase, font)->shapes[glyph];
    if (!*shape) {
        *shape = memory_new(1, sizeof **shape);
        make_shape(typecase, font, glyph, *shape);
    }
    pthread_mutex_unlock(&typecase->lock);
    return *shape;
}
