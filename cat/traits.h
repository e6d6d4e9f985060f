/* What troff's two devices have in common: the C/A/T's units, sizes and widths. */
#ifndef GALLEY_CAT_TRAITS_H
#define GALLEY_CAT_TRAITS_H

#include "base/device.h"

/* The caller adds the operations that send bytes. */
struct device cat_traits(struct sink *sink);

#endif
