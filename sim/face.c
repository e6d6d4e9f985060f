#include "sim/face.h"

#include "base/memory.h"
#include "fonts/font.h"
#include "sim/metrics.h"

#include <stdlib.h>
#include <string.h>

/* All are in URW's free set of the 35 PostScript fonts, so that one package gives every user the
 * same pages. The first also serves for any font not listed. */
static const struct stand_in stand_ins[] = {
    {"R", "NimbusRoman-Regular", "Times,serif"},
    {"I", "NimbusRoman-Italic", "Times,serif:italic"},
    {"B", "NimbusRoman-Bold", "Times,serif:bold"},
    {"S", "NimbusRoman-Regular", "STIXGeneral,DejaVu Serif,serif"},
    {"BC", "NimbusSansNarrow-Bold", "Helvetica Narrow,sans:bold"},
    {"C", "NimbusSansNarrow-Regular", "Helvetica Narrow,sans"},
    {"CE", "C059-Roman", "New Century Schoolbook,serif"},
    {"CI", "C059-Italic", "New Century Schoolbook,serif:italic"},
    {"CK", "C059-BdIta", "New Century Schoolbook,serif:bold:italic"},
    {"CS", "C059-Roman", "New Century Schoolbook,serif"},
    {"CW", "NimbusMonoPS-Regular", "Courier,monospace"},
    {"G", "NimbusSans-Regular", "Helvetica,sans"},
    {"GI", "NimbusSans-Italic", "Helvetica,sans:italic"},
    {"GM", "NimbusSans-Bold", "Helvetica,sans:bold"},
    {"GR", "NimbusRoman-Regular", "Times,serif"},
    {"L", "NimbusSans-Regular", "Helvetica,sans"},
    {"LI", "NimbusSans-Italic", "Helvetica,sans:italic"},
    {"PA", "P052-Roman", "Palatino,serif"},
    {"PB", "P052-Bold", "Palatino,serif:bold"},
    {"PI", "P052-Italic", "Palatino,serif:italic"},
    {"SB", "URWBookman-Demi", "Bookman,serif:bold"},
    {"SI", "URWBookman-LightItalic", "Bookman,serif:italic"},
    {"SM", "URWBookman-Light", "Bookman,serif"},
    {"UD", "URWGothic-Demi", "Futura,Avant Garde,sans:bold"},
    {"XM", "URWBookman-Light", "Bookman,serif"},
    {"tty", "NimbusMonoPS-Regular", "Courier,monospace"},
    {"tty-bold", "NimbusMonoPS-Bold", "Courier,monospace:bold"},
};

const struct stand_in *stand_in_for(uint8_t font)
{
    const char *typed = font == MARK_TYPEWRITER ? "tty" : "tty-bold";
    const char *name = is_typewriter(font) ? typed : font_table[font].name;
    for (size_t i = 1; i < COUNT_OF(stand_ins); i++) {
        if (strcmp(stand_ins[i].font, name) == 0)
            return &stand_ins[i];
    }
    return &stand_ins[0];
}

static const char *property(const FcPattern *font, const char *name)
{
    FcChar8 *value = NULL;
    return FcPatternGetString(font, name, 0, &value) == FcResultMatch ? (const char *)value : "";
}

static bool open_font(struct face *face, FT_Library library, const FcPattern *font)
{
    int index = 0;
    (void)FcPatternGetInteger(font, FC_INDEX, 0, &index);
    FT_Face outlines = NULL;
    if (FT_New_Face(library, property(font, FC_FILE), index, &outlines) != 0)
        return false;
    if (!FT_IS_SCALABLE(outlines)) {
        FT_Done_Face(outlines);
        return false;
    }
    *face = (struct face){outlines, memory_copy_string(property(font, FC_FILE)), index};
    return true;
}

bool face_open_named(struct face *face, FT_Library library, FcConfig *config, const char *name)
{
    const FcFontSet *fonts = FcConfigGetFonts(config, FcSetSystem);
    const FcPattern *best = NULL;
    for (int i = 0; fonts && i < fonts->nfont; i++) {
        const FcPattern *font = fonts->fonts[i];
        if (strcmp(property(font, FC_POSTSCRIPT_NAME), name) != 0)
            continue;
        /* The same face often comes as Type 1 too, which is slower to open and maps fewer codes. */
        if (!best || strcmp(property(best, FC_FONTFORMAT), "Type 1") == 0)
            best = font;
    }
    return best && open_font(face, library, best);
}

bool face_open_nearest(struct face *face, FT_Library library, FcConfig *config, const char *pattern)
{
    FcPattern *wanted = FcNameParse((const FcChar8 *)pattern);
    if (!wanted)
        return false;
    FcPatternAddBool(wanted, FC_OUTLINE, FcTrue);
    FcConfigSubstitute(config, wanted, FcMatchPattern);
    FcDefaultSubstitute(wanted);
    FcResult result = FcResultNoMatch;
    FcPattern *font = FcFontMatch(config, wanted, &result);
    bool opened = font && open_font(face, library, font);
    if (font)
        FcPatternDestroy(font);
    FcPatternDestroy(wanted);
    return opened;
}

const char *face_name(const struct face *face)
{
    const char *name = FT_Get_Postscript_Name(face->outlines);
    return name ? name : "unnamed";
}

void face_close(struct face *face)
{
    if (face->outlines)
        FT_Done_Face(face->outlines);
    free(face->path);
    *face = (struct face){0};
}
