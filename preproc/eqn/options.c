#include "preproc/eqn/options.h"

#include "base/utf8.h"
#include "preproc/eqn/layout.h"

#include <string.h>

struct eqn_options eqn_default_options(enum eqn_device device)
{
    return (struct eqn_options){
        .device = device, .size = 10, .script_step = 3, .font = eqn_layout_for(device)->italic};
}

struct eqn_delimiters eqn_delimiters_from(const char *text)
{
    struct eqn_delimiters delimiters = {0};
    size_t length = strlen(text);
    size_t used = length > 0 ? utf8_decode(text, length, &delimiters.open) : 0;
    if (used > 0 && used < length)
        utf8_decode(text + used, length - used, &delimiters.close);
    return delimiters;
}
