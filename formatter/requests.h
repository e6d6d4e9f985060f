/* The requests. Each reads its own arguments, and is defined beside the state that it changes. */
#ifndef GALLEY_FORMATTER_REQUESTS_H
#define GALLEY_FORMATTER_REQUESTS_H

#include <stdbool.h>

struct formatter;

typedef void request_function(struct formatter *f);

enum operand_form { OPERAND_NAME = 'n', OPERAND_NUMBER = '#' };

struct request {
    char name[3];
    bool takes_names; /* so that no ligatures form on its line */
    request_function *perform;
    /* The form of each argument, if it reads them with nothing but reader_has_argument,
     * reader_name_argument and expression_read*, and so can be given them compiled. Or NULL. */
    const char *operands;
};

void requests_install(struct formatter *f);

/* conditions.c */
request_function request_if, request_if_else, request_else;

/* definitions.c */
request_function request_define, request_append, request_define_string, request_append_string,
    request_ignore, request_message, request_abort;

/* diversions.c */
request_function request_divert, request_divert_append;

/* ending.c */
request_function request_end_macro, request_exit;

/* environment.c */
request_function request_environment, request_control_character, request_no_break_character;

/* exceptions.c */
request_function request_hyphenation_words;

/* files.c */
request_function request_source, request_next_file, request_copy_file;

/* font_requests.c */
request_function request_font_position, request_embolden, request_force_size,
    request_constant_spacing, request_space_size, request_underline_font;

/* formatter.c */
request_function request_literal;

/* hyphenation.c */
request_function request_hyphenate, request_no_hyphenation, request_hyphenation_threshold,
    request_hyphenation_character;

/* insertion.c */
request_function request_read;

/* layout_requests.c */
request_function request_break, request_fill, request_no_fill, request_adjust, request_no_adjust,
    request_centre, request_indent, request_temporary_indent, request_line_length,
    request_title_length, request_page_offset, request_line_spacing, request_vertical_spacing;

/* macros.c */
request_function request_remove, request_rename, request_print_macros;

/* margins.c */
request_function request_margin_character, request_number_lines, request_no_numbers;

/* output.c */
request_function request_flush, request_translate, request_pipe;

/* page.c */
request_function request_space, request_need, request_output_saved, request_save_space,
    request_no_space, request_restore_spacing, request_mark, request_return, request_page_number,
    request_begin_page, request_page_length;

/* reader.c */
request_function request_escape_character, request_escapes_off, request_ligatures;

/* registers.c */
request_function request_number_register, request_assign_format, request_remove_register;

/* tabs.c */
request_function request_tabs, request_tab_character, request_leader_character,
    request_field_characters;

/* title.c */
request_function request_title, request_page_character;

/* traps.c */
request_function request_when, request_change_trap, request_diversion_trap, request_input_trap;

/* typeface.c */
request_function request_font, request_point_size, request_underline, request_continuous_underline;

#endif
