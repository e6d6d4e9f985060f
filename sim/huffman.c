#include "sim/huffman.h"

#include <stdlib.h>

struct node {
    uint32_t weight;
    int symbol; /* of a leaf */
    int parent;
    int depth;
};

static int by_weight(const void *left, const void *right)
{
    const struct node *a = left;
    const struct node *b = right;
    if (a->weight != b->weight)
        return a->weight < b->weight ? -1 : 1;
    return a->symbol - b->symbol;
}

/* The leaves are sorted, and inner nodes are made in order of weight, so the lightest node is
 * always at the front of one of the two runs. Returns the depth of the tree. */
static int grow_tree(struct node *nodes, int leaves)
{
    int leaf = 0;
    int inner = leaves;
    int root = 2 * leaves - 2;
    for (int made = leaves; made <= root; made++) {
        nodes[made] = (struct node){0};
        for (int child = 0; child < 2; child++) {
            int *front = &inner;
            if (leaf < leaves && (inner == made || nodes[leaf].weight <= nodes[inner].weight))
                front = &leaf;
            nodes[made].weight += nodes[*front].weight;
            nodes[(*front)++].parent = made;
        }
    }
    for (int i = root - 1; i >= 0; i--)
        nodes[i].depth = nodes[nodes[i].parent].depth + 1;
    return nodes[0].depth;
}

static uint16_t reversed(unsigned bits, int length)
{
    unsigned result = 0;
    for (; length > 0; length--, bits >>= 1)
        result = result << 1 | (bits & 1);
    return (uint16_t)result;
}

static void assign_words(struct huffman_code *codes, int symbols, int longest)
{
    unsigned next = 0;
    for (int length = 1; length <= longest; length++, next <<= 1) {
        for (int symbol = 0; symbol < symbols; symbol++) {
            if (codes[symbol].length == length)
                codes[symbol].bits = reversed(next++, length);
        }
    }
}

void huffman_build(struct huffman_code *codes, const uint32_t *counts, int symbols, int longest)
{
    struct node nodes[2 * HUFFMAN_MOST_SYMBOLS] = {{0}};
    int leaves = 0;
    for (int symbol = 0; symbol < symbols; symbol++) {
        codes[symbol] = (struct huffman_code){0};
        if (counts[symbol] > 0 || symbols - symbol <= 2 - leaves)
            nodes[leaves++] = (struct node){.weight = counts[symbol], .symbol = symbol};
    }
    qsort(nodes, (size_t)leaves, sizeof *nodes, by_weight);
    /* Evening out the weights flattens the tree, and keeps their order. */
    while (grow_tree(nodes, leaves) > longest) {
        for (int i = 0; i < leaves; i++)
            nodes[i].weight = nodes[i].weight / 2 + 1;
    }
    for (int i = 0; i < leaves; i++)
        codes[nodes[i].symbol].length = (uint8_t)nodes[i].depth;
    assign_words(codes, symbols, longest);
}
