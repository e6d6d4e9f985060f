#include "base/device.h"

int device_size_for(const struct device *device, int points)
{
    int size = 1;
    while (size < device->size_count && device->sizes[size].points < points)
        size++;
    return size;
}

void device_put_bytes_plainly(struct device *device, const uint8_t *bytes, size_t length)
{
    buffer_add(&device->sink->pending, bytes, length);
    sink_drain(device->sink);
}

void device_flush_plainly(struct device *device)
{
    sink_flush(device->sink);
}
