/* The size and font in which an equation is being set. */
#ifndef GALLEY_PREPROC_EQN_STYLE_H
#define GALLEY_PREPROC_EQN_STYLE_H

#include "preproc/eqn/setter.h"

/* These two go round the equations of a display, or of a line of text. */
void eqn_save_style(struct eqn_setter *setter);
void eqn_restore_style(struct eqn_setter *setter);

/* Changes the size, in steps of script_step, without telling the formatter. */
void eqn_step_size(struct eqn_setter *setter, int steps);

int eqn_changed_size(int size, struct eqn_size_change change);

/* These tell the formatter too, so that it measures widths accordingly. */
void eqn_use_global_size(struct eqn_setter *setter);
void eqn_use_font(struct eqn_setter *setter, char font);

/* What to give \f for a font that the document names. */
char eqn_font_position(const struct eqn_layout *layout, char name);

void eqn_apply_setting(struct eqn_setter *setter, const struct eqn_setting *setting);

/* Makes a whole equation set its own size and font, restore the saved ones, and ask for extra room
 * round its line if it is tall. */
void eqn_enclose_style(struct eqn_setter *setter, const struct eqn_box *box);

#endif
