/* A zlib stream (RFC 1950) made for printed pages, which are mostly runs of paper and rows of
 * glyphs seen a moment ago. It finds those, and little else, many times faster than zlib. */
#ifndef GALLEY_SIM_DEFLATE_H
#define GALLEY_SIM_DEFLATE_H

#include "base/buffer.h"

#include <stdint.h>

struct deflater;

/* The stream is appended to out. */
struct deflater *deflater_new(struct buffer *out);

void deflater_add(struct deflater *deflater, const uint8_t *bytes, size_t length);

/* Ends the stream and frees the deflater. */
void deflater_finish(struct deflater *deflater);

#endif
