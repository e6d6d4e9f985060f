/* Finds what V7 kept under /usr/lib: in the user's historical tree first, then among the things
 * built in, then on this machine. */
#ifndef GALLEY_FORMATTER_LIBRARY_H
#define GALLEY_FORMATTER_LIBRARY_H

#include "base/buffer.h"
#include "base/source.h"
#include "formatter/formatter.h"

/* These return NULL or -1, with errno set, on failure. */
struct source *library_open(const struct formatter_options *options, const char *path,
                            struct diag *diag);
struct source *library_open_package(const struct formatter_options *options, const char *package,
                                    struct diag *diag);
int library_open_raw(const struct formatter_options *options, const char *path);

/* Reads the font or terminal file prefix+name, such as /usr/lib/font/ft and R, from the tree.
 * False if there is no tree, or it has no such file. */
bool library_read_table(const char *root, const char *prefix, const char *name,
                        struct buffer *contents);

#endif
