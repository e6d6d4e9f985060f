/* Recursive descent, with the operators after a box taken by precedence:
 *
 *     row     = (box | "lineup") {box | "lineup" box}
 *     box     = primary | box accent | box "over" box
 *             | box "sub" box ["sup" box] | box "sup" box
 *             | box "from" box ["to" box] | box "to" box
 *     primary = text | space | operator | "{" row "}" | prefix box
 *             | "left" text row ["right" text]
 *             | pile rows | "matrix" "{" column rows {column rows} "}"
 *     rows    = "{" row {"above" row} "}"
 */
#include "preproc/eqn/parser.h"

#include "base/limits.h"
#include "base/memory.h"
#include "preproc/eqn/argument.h"

#include <stdlib.h>

/* Loosest first. Only "over" groups to the left. */
enum binding { BINDS_NOT, BINDS_AS_LIMIT, BINDS_AS_FRACTION, BINDS_AS_SCRIPT, BINDS_AS_ACCENT };

static struct eqn_node *parse_row(struct eqn_parser *parser);
static struct eqn_node *parse_box(struct eqn_parser *parser, enum binding loosest,
                                  enum eqn_token_kind reserved);

static bool at_row_item(struct eqn_parser *parser)
{
    enum eqn_token_kind kind = eqn_peek(parser);
    return kind == TOKEN_LINEUP || (kind >= TOKEN_FIRST_OF_BOX && kind <= TOKEN_LAST_OF_BOX);
}

/* Nodes */

static struct eqn_node *new_node(enum eqn_node_kind kind)
{
    struct eqn_node *node = memory_new(1, sizeof *node);
    node->kind = kind;
    return node;
}

/* A node for the token just taken, which comes before any of the node's parts. */
static struct eqn_node *begin_node(const struct eqn_parser *parser, enum eqn_node_kind kind)
{
    struct eqn_node *node = new_node(kind);
    node->variant = parser->token.variant;
    node->settings_before = (uint32_t)parser->tree.setting_count;
    return node;
}

static void exceed_nesting(struct eqn_parser *parser)
{
    eqn_lexer_abandon(parser->lexer, "equation nesting", LIMIT_EQUATION_DEPTH, "levels");
}

/* Returns part. A chain such as "a over b over c" deepens the tree without deepening the parser's
 * recursion, so the tree is measured too. */
static struct eqn_node *adopt(struct eqn_parser *parser, struct eqn_node *node,
                              struct eqn_node *part)
{
    int nesting = part->nesting + (node->kind != NODE_ROW);
    if (nesting > node->nesting)
        node->nesting = (int16_t)nesting;
    if (nesting > LIMIT_EQUATION_DEPTH)
        exceed_nesting(parser);
    return part;
}

/* Returns node, which ends when the token after it has been read. */
static struct eqn_node *end_node(struct eqn_parser *parser, struct eqn_node *node)
{
    eqn_peek(parser);
    node->settings_after = (uint32_t)parser->tree.setting_count;
    return node;
}

/* What stands in for a box that is missing. */
static struct eqn_node *empty_box(void)
{
    struct eqn_node *node = new_node(NODE_SPACE);
    node->variant.roff = "";
    return node;
}

/* Primaries */

static struct eqn_node *parse_text(const struct eqn_parser *parser, enum eqn_node_kind kind)
{
    const struct eqn_token *token = &parser->token;
    struct eqn_node *node = begin_node(parser, kind);
    node->text = memory_copy_string(token->text);
    if (token->leftover && *token->leftover)
        node->leftover = memory_copy_string(token->leftover);
    return node;
}

static struct eqn_node *parse_body(struct eqn_parser *parser, struct eqn_node *node,
                                   enum binding loosest)
{
    node->body = adopt(parser, node, parse_box(parser, loosest, TOKEN_END));
    return node;
}

static struct eqn_node *parse_size(struct eqn_parser *parser)
{
    struct eqn_size_change size = {.relative = true};
    if (eqn_expect_text(parser, "a point size after 'size'"))
        size = eqn_argument_size(parser->diag, &parser->token);
    struct eqn_node *node = begin_node(parser, NODE_SIZE);
    node->variant.size = size;
    return parse_body(parser, node, BINDS_AS_ACCENT);
}

static struct eqn_node *parse_font(struct eqn_parser *parser)
{
    char font = 'R';
    if (eqn_expect_text(parser, "a font name after 'font'"))
        font = eqn_argument_font(parser->diag, &parser->token);
    struct eqn_node *node = begin_node(parser, NODE_FONT);
    node->variant.font = font;
    return parse_body(parser, node, BINDS_AS_ACCENT);
}

static struct eqn_node *parse_motion(struct eqn_parser *parser)
{
    struct eqn_node *node = begin_node(parser, NODE_MOTION);
    if (eqn_expect_text(parser, "a distance in hundredths of an em"))
        node->distance = eqn_argument_number(parser->diag, &parser->token);
    return parse_body(parser, node, BINDS_AS_ACCENT);
}

static uint32_t parse_bracket(struct eqn_parser *parser, enum eqn_token_kind brace,
                              const char *expected)
{
    bool found = eqn_accept(parser, brace) || eqn_expect_text(parser, expected);
    return found ? eqn_argument_bracket(&parser->token) : BRACKET_NONE;
}

static struct eqn_node *parse_brackets(struct eqn_parser *parser)
{
    struct eqn_node *node = begin_node(parser, NODE_BRACKETS);
    node->variant.brackets.left = parse_bracket(parser, TOKEN_OPEN, "a bracket after 'left'");
    node->body = adopt(parser, node, parse_row(parser));
    node->variant.brackets.right =
        eqn_accept(parser, TOKEN_RIGHT)
            ? parse_bracket(parser, TOKEN_CLOSE, "a bracket after 'right'")
            : BRACKET_NONE;
    node->body->settings_after = (uint32_t)parser->tree.setting_count;
    return node;
}

static struct eqn_node *parse_pile(struct eqn_parser *parser)
{
    struct eqn_node *pile = begin_node(parser, NODE_PILE);
    eqn_expect(parser, TOKEN_OPEN, "'{' to begin a pile or column");
    struct eqn_node **end = &pile->body;
    do {
        *end = adopt(parser, pile, parse_row(parser));
        end = &(*end)->next;
    } while (eqn_accept(parser, TOKEN_ABOVE));
    eqn_expect(parser, TOKEN_CLOSE, "'above' or '}'");
    return pile;
}

static struct eqn_node *parse_matrix(struct eqn_parser *parser)
{
    struct eqn_node *matrix = begin_node(parser, NODE_MATRIX);
    struct location where = parser->token.where;
    eqn_expect(parser, TOKEN_OPEN, "'{' after 'matrix'");
    size_t rows = 0;
    bool ragged = false;
    for (struct eqn_node **end = &matrix->body; eqn_accept(parser, TOKEN_COLUMN);
         end = &(*end)->next) {
        *end = adopt(parser, matrix, end_node(parser, parse_pile(parser)));
        size_t length = eqn_list_length((*end)->body);
        ragged |= rows > 0 && length != rows;
        rows = length;
    }
    if (!matrix->body) {
        eqn_complain(parser, "'lcol', 'ccol', 'rcol' or 'col'");
        free(matrix);
        return empty_box();
    }
    if (eqn_expect(parser, TOKEN_CLOSE, "'lcol', 'ccol', 'rcol', 'col' or '}'") && ragged)
        diag_warning(parser->diag, where, "the columns of this matrix differ in length");
    return matrix;
}

static struct eqn_node *parse_group(struct eqn_parser *parser)
{
    struct eqn_node *row = parse_row(parser);
    eqn_expect(parser, TOKEN_CLOSE, "'}'");
    return row;
}

static struct eqn_node *parse_primary(struct eqn_parser *parser)
{
    if (!at_row_item(parser) || eqn_peek(parser) == TOKEN_LINEUP) {
        eqn_complain(parser, "a word, a group in braces or another box");
        return empty_box();
    }
    eqn_take(parser);
    switch (parser->token.kind) {
    case TOKEN_QUOTED:
        return parse_text(parser, NODE_QUOTED);
    case TOKEN_SPACE:
        return begin_node(parser, NODE_SPACE);
    case TOKEN_OPERATOR:
        return begin_node(parser, NODE_OPERATOR);
    case TOKEN_INTEGRAL:
        return begin_node(parser, NODE_INTEGRAL);
    case TOKEN_OPEN:
        return parse_group(parser);
    case TOKEN_LEFT:
        return parse_brackets(parser);
    case TOKEN_PILE:
        return parse_pile(parser);
    case TOKEN_MATRIX:
        return parse_matrix(parser);
    case TOKEN_MARK:
        return parse_body(parser, begin_node(parser, NODE_MARK), BINDS_AS_LIMIT);
    case TOKEN_SQRT:
        return parse_body(parser, begin_node(parser, NODE_ROOT), BINDS_AS_SCRIPT);
    case TOKEN_FAT:
        return parse_body(parser, begin_node(parser, NODE_FAT), BINDS_AS_ACCENT);
    case TOKEN_NAMED_FONT:
        return parse_body(parser, begin_node(parser, NODE_FONT), BINDS_AS_ACCENT);
    case TOKEN_FONT:
        return parse_font(parser);
    case TOKEN_SIZE:
        return parse_size(parser);
    case TOKEN_MOTION:
        return parse_motion(parser);
    default:
        return parse_text(parser, NODE_WORD);
    }
}

/* Operators after a box */

static enum binding binding_of(enum eqn_token_kind kind)
{
    switch (kind) {
    case TOKEN_FROM:
    case TOKEN_TO:
        return BINDS_AS_LIMIT;
    case TOKEN_OVER:
        return BINDS_AS_FRACTION;
    case TOKEN_SUB:
    case TOKEN_SUP:
        return BINDS_AS_SCRIPT;
    case TOKEN_ACCENT:
        return BINDS_AS_ACCENT;
    default:
        return BINDS_NOT;
    }
}

/* Scripts or limits. In "a sub b sup c" the c belongs to a, so the lower part leaves the upper
 * operator alone; any other, as in "a sub b sub c", it takes for itself. */
static void parse_lower_and_upper(struct eqn_parser *parser, struct eqn_node *node,
                                  enum eqn_token_kind lower, enum eqn_token_kind upper)
{
    enum binding binding = binding_of(upper);
    if (eqn_accept(parser, lower))
        node->lower = adopt(parser, node, parse_box(parser, binding, upper));
    if (eqn_accept(parser, upper))
        node->upper = adopt(parser, node, parse_box(parser, binding, TOKEN_END));
}

static struct eqn_node *parse_operator(struct eqn_parser *parser, struct eqn_node *left,
                                       enum binding binding)
{
    struct eqn_node *node = NULL;
    if (binding == BINDS_AS_FRACTION) {
        eqn_take(parser);
        node = new_node(NODE_FRACTION);
        node->upper = adopt(parser, node, left);
        node->lower = adopt(parser, node, parse_box(parser, BINDS_AS_SCRIPT, TOKEN_END));
        return node;
    }
    if (binding == BINDS_AS_ACCENT) {
        eqn_take(parser);
        node = new_node(NODE_ACCENT);
        node->variant = parser->token.variant;
    } else if (binding == BINDS_AS_SCRIPT) {
        node = new_node(NODE_SCRIPTS);
        node->variant.on_integral = left->kind == NODE_INTEGRAL;
        parse_lower_and_upper(parser, node, TOKEN_SUB, TOKEN_SUP);
    } else {
        node = new_node(NODE_LIMITS);
        parse_lower_and_upper(parser, node, TOKEN_FROM, TOKEN_TO);
    }
    node->body = adopt(parser, node, left);
    return node;
}

/* A box with every operator after it that binds no more loosely than loosest, up to any reserved
 * one. V7 quirk: an integral takes its scripts whatever came before it, so "bold int sub a" has a
 * bold a and "bold x sub a" has not. */
static struct eqn_node *parse_box(struct eqn_parser *parser, enum binding loosest,
                                  enum eqn_token_kind reserved)
{
    if (parser->depth > LIMIT_EQUATION_DEPTH)
        exceed_nesting(parser);
    parser->depth++;
    struct eqn_node *box = end_node(parser, parse_primary(parser));
    if (box->kind == NODE_INTEGRAL && binding_of(eqn_peek(parser)) == BINDS_AS_SCRIPT)
        box = end_node(parser, parse_operator(parser, box, BINDS_AS_SCRIPT));
    while (binding_of(eqn_peek(parser)) >= loosest && eqn_peek(parser) != reserved)
        box = end_node(parser, parse_operator(parser, box, binding_of(eqn_peek(parser))));
    parser->depth--;
    return box;
}

/* Rows */

static struct eqn_node *parse_row_item(struct eqn_parser *parser, bool first)
{
    if (!eqn_accept(parser, TOKEN_LINEUP))
        return parse_box(parser, BINDS_AS_LIMIT, TOKEN_END);
    struct eqn_node *node = begin_node(parser, NODE_LINEUP);
    return end_node(parser, first ? node : parse_body(parser, node, BINDS_AS_LIMIT));
}

/* Returns the new end of the row's list. */
static struct eqn_node **extend_row(struct eqn_parser *parser, struct eqn_node *row,
                                    struct eqn_node **end)
{
    do {
        *end = adopt(parser, row, parse_row_item(parser, end == &row->body));
        end = &(*end)->next;
    } while (at_row_item(parser));
    return end;
}

static struct eqn_node *parse_row(struct eqn_parser *parser)
{
    struct eqn_node *row = new_node(NODE_ROW);
    extend_row(parser, row, &row->body);
    return row;
}

/* The outermost row passes over any token that nothing else can use. */
struct eqn_node *eqn_parse_equation(struct eqn_parser *parser)
{
    struct eqn_node *row = new_node(NODE_ROW);
    struct eqn_node **end = extend_row(parser, row, &row->body);
    while (eqn_peek(parser) != TOKEN_END) {
        eqn_complain(parser, "another box or the end of the equation");
        eqn_take(parser);
        if (at_row_item(parser))
            end = extend_row(parser, row, end);
    }
    return row;
}
