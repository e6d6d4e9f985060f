#include "sim/view/lettering.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "sim/face.h"

#include <stdlib.h>
#include <string.h>

enum { CACHED_LETTERS = 256, FREETYPE_PIXEL = 64 };

static const char *const font_patterns[LETTERING_FACES] = {
    [LETTERING_PLAIN] = "sans-serif",
    [LETTERING_BOLD] = "sans-serif:bold",
    [LETTERING_FIXED] = "monospace",
};

struct letter {
    uint32_t code_point;
    int size; /* 0 in an unused entry */
    uint8_t *coverage;
    struct rect box; /* from its origin on the baseline */
    int advance;
};

struct alphabet {
    bool sought;
    struct face face;
    struct letter letters[CACHED_LETTERS]; /* by the code point's remainder */
};

struct lettering {
    FcConfig *config;
    FT_Library library;
    int size;
    struct alphabet alphabets[LETTERING_FACES];
};

struct lettering *lettering_new(void)
{
    struct lettering *lettering = memory_new(1, sizeof *lettering);
    lettering->config = FcInitLoadConfigAndFonts();
    if (!lettering->config || FT_Init_FreeType(&lettering->library) != 0)
        lettering->library = NULL;
    return lettering;
}

void lettering_free(struct lettering *lettering)
{
    for (size_t face = 0; face < LETTERING_FACES; face++) {
        for (size_t i = 0; i < CACHED_LETTERS; i++)
            free(lettering->alphabets[face].letters[i].coverage);
        face_close(&lettering->alphabets[face].face);
    }
    if (lettering->config)
        FcConfigDestroy(lettering->config);
    if (lettering->library)
        FT_Done_FreeType(lettering->library);
    free(lettering);
}

void lettering_set_size(struct lettering *lettering, int pixels)
{
    lettering->size = pixels;
}

static void render(FT_Face font, struct letter *letter)
{
    FT_Int32 flags = FT_LOAD_RENDER | FT_LOAD_NO_BITMAP | FT_LOAD_TARGET_LIGHT;
    if (!font || FT_Set_Pixel_Sizes(font, 0, (FT_UInt)letter->size) != 0 ||
        FT_Load_Char(font, letter->code_point, flags) != 0)
        return;
    const FT_Bitmap *bitmap = &font->glyph->bitmap;
    letter->advance = (int)(font->glyph->advance.x + FREETYPE_PIXEL / 2) / FREETYPE_PIXEL;
    letter->box = (struct rect){font->glyph->bitmap_left, -font->glyph->bitmap_top,
                                (int)bitmap->width, (int)bitmap->rows};
    letter->coverage = memory_new((size_t)bitmap->rows * bitmap->width, 1);
    for (size_t row = 0; bitmap->width > 0 && row < bitmap->rows; row++)
        memcpy(letter->coverage + row * bitmap->width,
               bitmap->buffer + (ptrdiff_t)row * bitmap->pitch, bitmap->width);
}

/* Takes the first character off the text. */
static const struct letter *next_letter(struct lettering *lettering, enum lettering_face face,
                                        const char **text)
{
    uint32_t code_point;
    size_t length = utf8_decode(*text, strnlen(*text, UTF8_LONGEST), &code_point);
    if (length == 0)
        code_point = UNICODE_REPLACEMENT;
    *text += length ? length : 1;

    struct alphabet *alphabet = &lettering->alphabets[face];
    if (!alphabet->sought && lettering->library)
        face_open_nearest(&alphabet->face, lettering->library, lettering->config,
                          font_patterns[face]);
    alphabet->sought = true;

    struct letter *letter = &alphabet->letters[code_point % CACHED_LETTERS];
    if (letter->code_point != code_point || letter->size != lettering->size) {
        free(letter->coverage);
        *letter = (struct letter){.code_point = code_point, .size = lettering->size};
        render(alphabet->face.outlines, letter);
    }
    return letter;
}

int lettering_width(struct lettering *lettering, enum lettering_face face, const char *text)
{
    int width = 0;
    while (*text)
        width += next_letter(lettering, face, &text)->advance;
    return width;
}

int lettering_draw(struct lettering *lettering, enum lettering_face face, const char *text,
                   const struct canvas *canvas, struct rect line, struct colour colour)
{
    struct canvas inside = canvas_within(canvas, line);
    int capital_height = lettering->size * 3 / 4;
    int baseline = line.y + (line.height + capital_height) / 2;
    int width = 0;
    while (*text) {
        const struct letter *letter = next_letter(lettering, face, &text);
        struct stencil stencil = {letter->coverage, (size_t)letter->box.width, letter->box};
        stencil.place.x += line.x + width;
        stencil.place.y += baseline;
        canvas_stencil(&inside, &stencil, colour);
        width += letter->advance;
    }
    return width;
}
