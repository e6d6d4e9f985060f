#include "sim/text.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "fonts/glyph.h"
#include "sim/lines.h"
#include "sim/metrics.h"

#include <stdlib.h>
#include <string.h>

enum {
    LAST_ASCII_SLOT = '~' - ' ',
    UNDERSCORE_SLOT = '_' - ' ',
    FIRST_LIGATURE = 0xFB00,
    LAST_LIGATURE = 0xFB04,
    BELL_SYMBOL = 0x237E, /* the nearest that Unicode has to the Bell System's emblem */
    WIDEST_GAP = 1000,    /* spaces or blank lines */
    NEIGHBOURS = 8,       /* how far to look along a line for what overlaps a letter */
};

/* The letters of one line. */
struct line {
    const struct letter *letters;
    size_t count;
};

static void spell(struct buffer *utf8, const struct mark *mark)
{
    const struct glyph *glyph = &glyph_table[mark->glyph];
    bool is_ascii = mark->glyph <= LAST_ASCII_SLOT;
    /* People search for - and ^, not for the finer characters that the filmstrip's resemble. */
    if (is_ascii && (is_typewriter(mark->font) || glyph->alternative))
        buffer_add_byte(utf8, (char)(mark->glyph + ' '));
    else if (glyph->unicode >= FIRST_LIGATURE && glyph->unicode <= LAST_LIGATURE)
        buffer_add_string(utf8, glyph->ascii);
    else
        utf8_append(utf8, glyph->unicode ? glyph->unicode : BELL_SYMBOL);
}

/* Overstrikes */

static bool overlap(const struct letter *a, const struct letter *b)
{
    int between_middles = abs(2 * (a->mark.at.x - b->mark.at.x) + a->advance - b->advance);
    return between_middles < (a->advance > b->advance ? a->advance : b->advance);
}

static bool is_underline(const struct letter *letter)
{
    return glyph_table[letter->mark.glyph].unicode == '_' || letter->mark.glyph == UNDERSCORE_SLOT;
}

/* What a glyph means when it is struck over a letter; 0 if nothing. */
static uint32_t combining_form(const struct letter *letter)
{
    static const uint32_t forms[][2] = {
        {0x60, 0x300},  {0x2018, 0x300}, {0xB4, 0x301}, {0x2019, 0x301},
        {0x2C6, 0x302}, {0x2DC, 0x303},  {'"', 0x308},  {0xB0, 0x30A},
        {',', 0x327},   {0x203E, 0x304}, {'/', 0x338},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (forms[i][0] == glyph_table[letter->mark.glyph].unicode)
            return forms[i][1];
    }
    return 0;
}

static bool is_accent_on(const struct letter *accent, const struct letter *base)
{
    return overlap(accent, base) && mark_is_alphabetic(&base->mark) && combining_form(accent);
}

/* Emboldening strikes a glyph again, a little to the right. */
static bool is_restrike(const struct letter *later, const struct letter *first)
{
    return later->mark.glyph == first->mark.glyph && later->mark.at.y == first->mark.at.y &&
           2 * (later->mark.at.x - first->mark.at.x) <= first->advance;
}

static struct line neighbours(struct line line, const struct letter *letter)
{
    size_t at = (size_t)(letter - line.letters);
    size_t first = at > NEIGHBOURS ? at - NEIGHBOURS : 0;
    size_t end = line.count - at > NEIGHBOURS ? at + NEIGHBOURS : line.count;
    return (struct line){line.letters + first, end - first};
}

static bool only_adorns(struct line near, const struct letter *letter)
{
    for (const struct letter *other = near.letters; other < near.letters + near.count; other++) {
        if ((other < letter && is_restrike(letter, other)) || is_accent_on(letter, other) ||
            (overlap(letter, other) && is_underline(letter) && !is_underline(other)))
            return true;
    }
    return false;
}

/* Layout */

static void repeat(struct buffer *utf8, char byte, int count)
{
    for (int i = 0; i < count && i < WIDEST_GAP; i++)
        buffer_add_byte(utf8, byte);
}

/* Typewriting keeps its columns. In typeset text a gap is one space, or two if it is a wide one. */
static int spaces_for(const struct paper *paper, const struct letter *letter, int gap)
{
    if (paper->typewritten)
        return (2 * gap + letter->advance) / (2 * letter->advance);
    return (gap * 5 > letter->em) + (gap > 3 * letter->em);
}

static int blank_lines_for(const struct paper *paper, const struct letter *letter,
                           const struct letter *previous)
{
    int drop = letter->baseline - (previous ? previous->baseline : 0);
    if (paper->typewritten)
        return (drop * LINES_PER_INCH + paper->units_per_inch / 3) / paper->units_per_inch - 1;
    return previous && (previous->block != letter->block || drop * 2 > letter->em * 3);
}

static void add_letter(struct page_text *text, struct line near, const struct letter *letter)
{
    size_t start = text->utf8.length;
    spell(&text->utf8, &letter->mark);
    for (size_t i = 0; i < near.count; i++) {
        if (is_accent_on(&near.letters[i], letter))
            utf8_append(&text->utf8, combining_form(&near.letters[i]));
    }
    text->spans =
        memory_grow(text->spans, &text->span_capacity, text->span_count + 1, sizeof *text->spans);
    text->spans[text->span_count++] =
        (struct text_span){start, text->utf8.length - start, letter->index};
}

static void add_line(struct page_text *text, const struct paper *paper, struct line line)
{
    int reached = paper->typewritten ? 0 : line.letters->mark.at.x;
    for (const struct letter *letter = line.letters; letter < line.letters + line.count; letter++) {
        struct line near = neighbours(line, letter);
        bool adorns = only_adorns(near, letter);
        if (!adorns) {
            repeat(&text->utf8, ' ', spaces_for(paper, letter, letter->mark.at.x - reached));
            add_letter(text, near, letter);
        }
        bool follows = !adorns || letter->mark.at.x < reached;
        if (follows && letter->mark.at.x + letter->advance > reached)
            reached = letter->mark.at.x + letter->advance;
    }
    buffer_add_byte(&text->utf8, '\n');
}

void text_read(struct page_text *text, const struct paper *paper, const struct mark_list *marks)
{
    text->utf8.length = text->span_count = 0;
    size_t count = 0;
    struct letter *letters = lines_sort(paper, marks, &count);
    for (size_t at = 0; at < count;) {
        const struct letter *first = &letters[at];
        struct line line = {first, 1};
        while (at + line.count < count && first[line.count].block == first->block &&
               first[line.count].baseline == first->baseline)
            line.count++;
        repeat(&text->utf8, '\n', blank_lines_for(paper, first, at > 0 ? first - 1 : NULL));
        add_line(text, paper, line);
        at += line.count;
    }
    free(letters);
}

void text_free(struct page_text *text)
{
    buffer_free(&text->utf8);
    free(text->spans);
    *text = (struct page_text){0};
}
