#include "cat/codes.h"

const struct cat_size cat_sizes[CAT_SIZE_COUNT] = {
    {6, 0x58, false},  {7, 0x50, false},  {8, 0x51, false},  {9, 0x57, false}, {10, 0x52, false},
    {11, 0x53, false}, {12, 0x54, false}, {14, 0x55, false}, {16, 0x59, true}, {18, 0x56, false},
    {20, 0x5A, true},  {22, 0x5B, true},  {24, 0x5C, true},  {28, 0x5D, true}, {36, 0x5E, true},
};
