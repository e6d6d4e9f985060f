#include "base/decode.h"

#include "base/compiler.h"
#include "base/utf8.h"

#include <string.h>
#include <strings.h>

enum { BYTE_ORDER_MARK = 0xFEFF, UTF16_SAMPLE = 256, DOUBTFUL_RUN = 4 };

bool encoding_from_name(const char *name, enum encoding *encoding)
{
    static const struct {
        const char *name;
        enum encoding encoding;
    } names[] = {
        {"auto", ENCODING_GUESS},          {"utf-8", ENCODING_UTF8},
        {"utf8", ENCODING_UTF8},           {"utf-16le", ENCODING_UTF16LE},
        {"utf-16be", ENCODING_UTF16BE},    {"windows-1252", ENCODING_WINDOWS_1252},
        {"cp1252", ENCODING_WINDOWS_1252}, {"latin-1", ENCODING_WINDOWS_1252},
        {"latin1", ENCODING_WINDOWS_1252}, {"iso-8859-1", ENCODING_WINDOWS_1252},
        {"7bit", ENCODING_7BIT},
    };
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcasecmp(name, names[i].name) == 0) {
            *encoding = names[i].encoding;
            return true;
        }
    }
    return false;
}

static uint32_t from_windows_1252(uint8_t byte)
{
    static const uint16_t upper_controls[32] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
    };
    return byte >= 0x80 && byte < 0xA0 ? upper_controls[byte - 0x80] : byte;
}

/* Without a byte-order mark, UTF-16 gives itself away by a zero in most alternate bytes. */
static enum encoding guess_from_opening(const uint8_t *bytes, size_t length)
{
    if (length >= 2 && bytes[0] == 0xFF && bytes[1] == 0xFE)
        return ENCODING_UTF16LE;
    if (length >= 2 && bytes[0] == 0xFE && bytes[1] == 0xFF)
        return ENCODING_UTF16BE;
    if (length >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0)
        return ENCODING_UTF8;
    size_t pairs = (length < UTF16_SAMPLE ? length : UTF16_SAMPLE) / 2;
    size_t little = 0;
    size_t big = 0;
    for (size_t i = 0; i < pairs; i++) {
        little += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0;
        big += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0;
    }
    if (2 * little > pairs)
        return ENCODING_UTF16LE;
    return 2 * big > pairs ? ENCODING_UTF16BE : ENCODING_GUESS;
}

/* Files are read as a stream, so the first block that is not ASCII decides, by majority. */
static enum encoding guess_from_high_bytes(const uint8_t *bytes, size_t length)
{
    long balance = 0;
    for (size_t at = 0; at < length;) {
        uint32_t code_point = 0;
        size_t used = utf8_decode(bytes + at, length - at, &code_point);
        balance += (used > 1) - (used == 0);
        at += used ? used : 1;
    }
    return balance < -1 ? ENCODING_WINDOWS_1252 : ENCODING_UTF8;
}

static uint32_t utf16_unit(const uint8_t *bytes, enum encoding encoding)
{
    int high = encoding == ENCODING_UTF16LE;
    return (uint32_t)bytes[high] << 8 | bytes[!high];
}

static size_t next_utf16(enum encoding encoding, const uint8_t *bytes, size_t length, bool at_end,
                         uint32_t *code_point)
{
    *code_point = UNICODE_REPLACEMENT;
    if (length < 2)
        return at_end ? length : 0;
    uint32_t first = utf16_unit(bytes, encoding);
    if (first < 0xD800 || first > 0xDFFF) {
        *code_point = first;
        return 2;
    }
    if (length < 4)
        return at_end ? 2 : 0;
    uint32_t second = utf16_unit(bytes + 2, encoding);
    if (first >= 0xDC00 || second < 0xDC00 || second > 0xDFFF)
        return 2;
    *code_point = 0x10000 + ((first - 0xD800) << 10) + (second - 0xDC00);
    return 4;
}

/* Returns the bytes used, or 0 if the character may continue in the next block. */
static size_t next_character(struct decoder *decoder, const uint8_t *bytes, size_t length,
                             bool at_end, uint32_t *code_point)
{
    if (decoder->encoding == ENCODING_UTF16LE || decoder->encoding == ENCODING_UTF16BE)
        return next_utf16(decoder->encoding, bytes, length, at_end, code_point);
    if (decoder->encoding == ENCODING_GUESS && bytes[0] >= 0x80) {
        decoder->encoding = guess_from_high_bytes(bytes, length);
        decoder->guessed_western = decoder->encoding == ENCODING_WINDOWS_1252;
    }
    if (decoder->encoding == ENCODING_UTF8) {
        size_t used = utf8_decode(bytes, length, code_point);
        if (used || (length < UTF8_LONGEST && !at_end && !memchr(bytes, '\n', length)))
            return used;
    }
    *code_point = from_windows_1252(bytes[0]);
    return 1;
}

static enum line_ending guess_line_ending(const uint8_t *bytes, size_t length, size_t unit)
{
    if (!memchr(bytes, '\r', length))
        return memchr(bytes, '\n', length) ? LINE_ENDING_FEED : LINE_ENDING_UNKNOWN;
    long feeds = 0;
    long lone_returns = 0;
    for (size_t at = 0; at < length; at++) {
        feeds += bytes[at] == '\n';
        lone_returns += bytes[at] == '\r' && (at + unit >= length || bytes[at + unit] != '\n');
    }
    return lone_returns > feeds ? LINE_ENDING_RETURN : LINE_ENDING_FEED;
}

static void add_character(struct decoder *decoder, uint32_t code_point, struct buffer *text)
{
    bool ends_line = code_point == '\r' && decoder->line_ending == LINE_ENDING_RETURN;
    /* Concatenated files carry byte-order marks in the middle, so all are dropped. */
    bool dropped = code_point == BYTE_ORDER_MARK || code_point == '\r' ||
                   (code_point == '\n' && decoder->after_return);
    if (ends_line || !dropped)
        utf8_append(text, ends_line ? '\n' : code_point);
    decoder->after_return = ends_line;
}

static void check_guess(struct decoder *decoder, uint32_t code_point, const struct buffer *text)
{
    if (!decoder->guessed_western)
        return;
    decoder->high_bytes = code_point < 0x80 ? 0 : decoder->high_bytes + 1;
    if (decoder->high_bytes == DOUBTFUL_RUN) {
        decoder->guessed_western = false;
        decoder->doubted_at = text->length;
    }
}

/* How many leading bytes need no change. Most files are nothing else, so look at eight a time. */
static size_t plain_prefix(const uint8_t *bytes, size_t length)
{
    const uint64_t ones = UINT64_C(0x0101010101010101);
    size_t at = 0;
    for (; at + sizeof(uint64_t) <= length; at += sizeof(uint64_t)) {
        uint64_t word = 0;
        memcpy(&word, bytes + at, sizeof word);
        if ((word | ((word ^ ones * '\r') - ones)) & ones * 0x80)
            break;
    }
    while (at < length && bytes[at] < 0x80 && bytes[at] != '\r')
        at++;
    return at;
}

size_t decode(struct decoder *decoder, const uint8_t *bytes, size_t length, bool at_end,
              struct buffer *text)
{
    if (decoder->encoding == ENCODING_7BIT) {
        for (size_t at = 0; at < length; at++)
            buffer_add_byte(text, (char)(bytes[at] & 0x7F));
        return length;
    }
    if (!decoder->started) {
        if (length < UTF8_LONGEST && !at_end && !memchr(bytes, '\n', length))
            return 0;
        if (decoder->encoding == ENCODING_GUESS)
            decoder->encoding = guess_from_opening(bytes, length);
        decoder->started = true;
    }
    bool wide = decoder->encoding == ENCODING_UTF16LE || decoder->encoding == ENCODING_UTF16BE;
    if (decoder->line_ending == LINE_ENDING_UNKNOWN)
        decoder->line_ending = guess_line_ending(bytes, length, wide ? 2 : 1);
    size_t at = 0;
    while (at < length) {
        size_t plain = wide || decoder->after_return ? 0 : plain_prefix(bytes + at, length - at);
        if (plain) {
            buffer_add(text, bytes + at, plain);
            at += plain;
            decoder->high_bytes = 0;
            continue;
        }
        uint32_t code_point = 0;
        size_t used = next_character(decoder, bytes + at, length - at, at_end, &code_point);
        if (used == 0)
            break;
        at += used;
        add_character(decoder, code_point, text);
        check_guess(decoder, code_point, text);
    }
    return at;
}
