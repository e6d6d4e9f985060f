#include "cli/pipeline/reader.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* gzip can swell a thousandfold, so less of it is taken at a time. */
enum { PLAIN_READ = 1 << 16, GZIP_READ = 1 << 14, GZIP_WINDOW = MAX_WBITS + 16 };

static const char gzip_magic[2] = "\x1F\x8B";

static bool choose_form(struct reader *reader)
{
    bool gzipped = reader->raw.length >= sizeof gzip_magic &&
                   memcmp(reader->raw.bytes, gzip_magic, sizeof gzip_magic) == 0;
    reader->form = gzipped ? READER_GZIP : READER_PLAIN;
    return !gzipped || inflateInit2(&reader->gzip, GZIP_WINDOW) == Z_OK;
}

static bool unzip(struct reader *reader, struct buffer *bytes)
{
    z_stream *gzip = &reader->gzip;
    gzip->next_in = (Bytef *)reader->raw.bytes;
    gzip->avail_in = (uInt)reader->raw.length;
    do {
        reader->mid_member |= gzip->avail_in > 0;
        gzip->next_out = (Bytef *)buffer_reserve(bytes, PLAIN_READ);
        gzip->avail_out = PLAIN_READ;
        int result = inflate(gzip, Z_NO_FLUSH);
        bytes->length += PLAIN_READ - gzip->avail_out;
        if (result == Z_STREAM_END) {
            reader->mid_member = false;
            result = inflateReset(gzip);
        }
        if (result != Z_OK && result != Z_BUF_ERROR)
            return false;
    } while (gzip->avail_in > 0 || gzip->avail_out == 0);
    return true;
}

enum reader_status reader_read(struct reader *reader, struct buffer *bytes, struct diag *diag)
{
    struct location where = {reader->name, 0};
    size_t wanted = reader->form == READER_PLAIN ? PLAIN_READ : GZIP_READ;
    ssize_t got = read(reader->descriptor, buffer_reserve(&reader->raw, wanted), wanted);
    if (got < 0) {
        if (errno == EINTR || errno == EAGAIN)
            return READER_MORE;
        diag_error(diag, where, "cannot read: %s", strerror(errno));
        return READER_FAILED;
    }
    reader->raw.length += (size_t)got;
    if (reader->form == READER_UNTRIED && got > 0 && reader->raw.length < sizeof gzip_magic)
        return READER_MORE;

    bool sound = reader->form != READER_UNTRIED || choose_form(reader);
    if (reader->form == READER_PLAIN)
        buffer_add(bytes, reader->raw.bytes, reader->raw.length);
    else
        sound = sound && unzip(reader, bytes);
    reader->raw.length = 0;
    if (!sound) {
        diag_error(diag, where, "damaged gzip data: %s",
                   reader->gzip.msg ? reader->gzip.msg : "cannot unpack it");
        return READER_FAILED;
    }
    if (got == 0 && reader->mid_member)
        diag_warning(diag, where, "the gzip data is truncated");
    return got > 0 ? READER_MORE : READER_ENDED;
}

void reader_free(struct reader *reader)
{
    if (reader->form == READER_GZIP)
        inflateEnd(&reader->gzip);
    buffer_free(&reader->raw);
    *reader = (struct reader){.descriptor = -1};
}
