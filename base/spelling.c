#include "base/spelling.h"

#include "base/compiler.h"

#include <stdlib.h>
#include <string.h>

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

uint32_t spelling_combine(uint32_t base, uint32_t accent)
{
    const struct spelling *mark = spelling_find(accent);
    if (!mark || mark->roff[0])
        return 0;
    const struct spelling *spelled = spelling_find(base);
    if (base >= 0x80 && (!spelled || spelled->accent[0]))
        return 0;
    const char letter[] = {(char)base, '\0'};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (strcmp(spellings[i].accent, mark->accent) == 0 &&
            strcmp(spellings[i].roff, spelled ? spelled->roff : letter) == 0)
            return spellings[i].code_point;
    }
    return 0;
}
