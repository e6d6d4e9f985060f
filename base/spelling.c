#include "base/spelling.h"

#include "base/compiler.h"

#include <stdlib.h>

static const struct spelling spellings[] = {
#include "base/spellings.inc"
};

static int compare(const void *key, const void *entry)
{
    uint32_t wanted = *(const uint32_t *)key;
    uint32_t found = ((const struct spelling *)entry)->code_point;
    return (wanted > found) - (wanted < found);
}

const struct spelling *spelling_find(uint32_t code_point)
{
    return bsearch(&code_point, spellings, COUNT_OF(spellings), sizeof spellings[0], compare);
}
