#include "preproc/eqn/parser.h"

#include "base/memory.h"
#include "preproc/eqn/argument.h"

/* False if the token is not a gsize or a gfont. */
static bool note_setting(struct eqn_parser *parser)
{
    const struct eqn_token *token = &parser->token;
    struct eqn_setting setting;
    if (token->kind == TOKEN_GLOBAL_SIZE)
        setting =
            (struct eqn_setting){SETTING_SIZE, {.size = eqn_argument_size(parser->diag, token)}};
    else if (token->kind == TOKEN_GLOBAL_FONT)
        setting =
            (struct eqn_setting){SETTING_FONT, {.font = eqn_argument_font(parser->diag, token)}};
    else
        return false;
    struct eqn_tree *tree = &parser->tree;
    tree->settings = memory_grow(tree->settings, &tree->setting_capacity, tree->setting_count + 1,
                                 sizeof *tree->settings);
    tree->settings[tree->setting_count++] = setting;
    return true;
}

enum eqn_token_kind eqn_peek(struct eqn_parser *parser)
{
    struct eqn_token *token = &parser->token;
    while (!parser->token_waiting || (parser->lexer->abandoned && token->kind != TOKEN_END)) {
        *token = eqn_lexer_next(parser->lexer);
        parser->token_waiting = !note_setting(parser);
    }
    return token->kind;
}

void eqn_take(struct eqn_parser *parser)
{
    parser->token_waiting = false;
}

bool eqn_accept(struct eqn_parser *parser, enum eqn_token_kind kind)
{
    bool found = eqn_peek(parser) == kind;
    if (found)
        eqn_take(parser);
    return found;
}

void eqn_complain(struct eqn_parser *parser, const char *expected)
{
    const struct eqn_token *token = &parser->token;
    if (parser->failed || parser->lexer->abandoned)
        return;
    parser->failed = true;
    struct buffer found = {0};
    if (token->kind == TOKEN_END)
        buffer_add_string(&found, "the end of the equation");
    else
        buffer_printf(&found, "'%.40s'", token->text);
    if (token->where.file == parser->start.file && token->where.line != parser->start.line)
        buffer_printf(&found, " (the equation begins on line %ld)", parser->start.line);
    diag_error(parser->diag, token->where, "syntax error: expected %s, found %s", expected,
               buffer_string(&found));
    buffer_free(&found);
}

bool eqn_expect(struct eqn_parser *parser, enum eqn_token_kind kind, const char *expected)
{
    bool found = eqn_accept(parser, kind);
    if (!found)
        eqn_complain(parser, expected);
    return found;
}

bool eqn_expect_text(struct eqn_parser *parser, const char *expected)
{
    return eqn_accept(parser, TOKEN_QUOTED) || eqn_expect(parser, TOKEN_WORD, expected);
}

struct eqn_tree eqn_parse(struct eqn_lexer *lexer, struct location start)
{
    struct eqn_parser parser = {.lexer = lexer, .diag = lexer->diag, .start = start};
    eqn_lexer_begin_equation(lexer);
    struct eqn_node *root = eqn_peek(&parser) == TOKEN_END ? NULL : eqn_parse_equation(&parser);
    if (lexer->abandoned)
        eqn_node_free(root);
    else
        parser.tree.root = root;
    return parser.tree;
}
