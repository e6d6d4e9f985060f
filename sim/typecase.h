/* The shapes of all glyphs: stand-ins from installed outline fonts, and those Galley draws itself.
 * Fonts are opened on first use. One typecase may serve many threads. */
#ifndef GALLEY_SIM_TYPECASE_H
#define GALLEY_SIM_TYPECASE_H

#include "base/diag.h"

struct typecase;

/* NULL, with a message, if the system has no outline font at all. */
struct typecase *typecase_open(struct diag *diag);
void typecase_close(struct typecase *typecase);

#endif
