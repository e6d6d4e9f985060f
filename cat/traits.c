#include "cat/traits.h"

#include "cat/codes.h"
#include "fonts/setup.h"

static int width(const struct device *device, const struct font_setup *fonts, token style, int slot)
{
    int points = device->sizes[token_size(style)].points;
    return font_setup_fit(fonts, token_font(style), points, slot).advance;
}

struct device cat_traits(struct sink *sink)
{
    struct device device = {
        .kind = DEVICE_TYPESETTER,
        .units_per_inch = CAT_UNITS_PER_INCH,
        .horizontal_step = 1,
        .vertical_step = CAT_LEAD_STEP,
        .gap_unit = 1,
        .page_offset = CAT_UNITS_PER_INCH - CAT_LEFT_MARGIN,
        .size_count = CAT_SIZE_COUNT,
        .sink = sink,
        .width = width,
    };
    for (int i = 0; i < CAT_SIZE_COUNT; i++)
        device.sizes[i + 1] = (struct device_size){cat_sizes[i].points, cat_sizes[i].doubled};
    return device;
}
