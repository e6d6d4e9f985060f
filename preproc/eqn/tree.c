#include "preproc/eqn/tree.h"

#include <stdlib.h>

size_t eqn_list_length(const struct eqn_node *first)
{
    size_t length = 0;
    for (; first; first = first->next)
        length++;
    return length;
}

void eqn_node_free(struct eqn_node *node)
{
    while (node) {
        struct eqn_node *next = node->next;
        eqn_node_free(node->body);
        eqn_node_free(node->lower);
        eqn_node_free(node->upper);
        free(node->text);
        free(node->leftover);
        free(node);
        node = next;
    }
}

void eqn_tree_free(struct eqn_tree *tree)
{
    eqn_node_free(tree->root);
    free(tree->settings);
}
