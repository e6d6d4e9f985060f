#include "cli/pipeline/pipeline.h"

#include "base/memory.h"
#include "cli/pipeline/guess.h"

#include <stdlib.h>
#include <string.h>

static void pass_on(struct pipeline_options *options, const char *option, const char *value)
{
    struct buffer argument = {0};
    buffer_printf(&argument, "%s%s", option, value);
    options->passed_on = memory_grow(options->passed_on, &options->passed_on_capacity,
                                     options->passed_on_count + 1, sizeof *options->passed_on);
    options->passed_on[options->passed_on_count++] = memory_copy_string(buffer_string(&argument));
    buffer_free(&argument);
}

static bool is(const char *argument, const char *option)
{
    return strcmp(argument, option) == 0;
}

static bool take_flag(struct pipeline_options *options, const char *flag)
{
    if (is(flag, "-v") || is(flag, "--verbose"))
        options->verbose = true;
    else if (is(flag, "--tbl") || is(flag, "--no-tbl"))
        options->tbl = is(flag, "--tbl") ? PIPELINE_ON : PIPELINE_OFF;
    else if (is(flag, "--eqn") || is(flag, "--no-eqn"))
        options->eqn = is(flag, "--eqn") ? PIPELINE_ON : PIPELINE_OFF;
    else if (is(flag, "--col"))
        options->col = true;
    else if (is(flag, "--no-macros"))
        options->package_chosen = true;
    else if (is(flag, "--warn") || is(flag, "--v7-limits") || is(flag, "-U"))
        pass_on(options, flag, "");
    else
        return false;
    return true;
}

static bool take_value(struct pipeline_options *options, const char *option, const char *value,
                       struct diag *diag)
{
    if (is(option, "--encoding")) {
        options->encoding_name = value;
        if (encoding_from_name(value, &options->encoding))
            return true;
        diag_error(diag, NOWHERE, "unknown encoding %s; use " ENCODING_NAMES, value);
        return false;
    }
    if (is(option, "-m")) {
        const struct package *package = package_find(value);
        if (package && !package->shipped)
            options->lacking = package;
        options->package_chosen = true;
        pass_on(options, option, package ? package->name : value);
    } else if (is(option, "-r")) {
        pass_on(options, option, value);
    } else {
        if (is(option, "--root"))
            options->root = value;
        pass_on(options, option, "");
        pass_on(options, "", value);
    }
    return true;
}

int pipeline_take_option(struct pipeline_options *options, char *const arguments[],
                         struct diag *diag)
{
    static const char *const with_values[] = {"-m",     "-r",        "--root",
                                              "--date", "--dialect", "--encoding"};
    if (take_flag(options, arguments[0]))
        return 1;
    for (size_t i = 0; i < COUNT_OF(with_values); i++) {
        const char *option = with_values[i];
        if (strncmp(arguments[0], option, strlen(option)) != 0)
            continue;
        const char *rest = arguments[0] + strlen(option);
        bool is_long = option[1] == '-';
        if (is_long && *rest != '\0' && *rest != '=')
            continue;
        const char *value = *rest ? rest + is_long : arguments[1];
        if (!value || !*value) {
            diag_error(diag, NOWHERE, "%s needs a value; try --help", option);
            return -1;
        }
        if (!take_value(options, option, value, diag))
            return -1;
        return *rest ? 1 : 2;
    }
    return 0;
}

const char *pipeline_root(const struct pipeline_options *options)
{
    const char *root = options->root ? options->root : getenv("GALLEY_ROOT");
    return root && *root ? root : NULL;
}

void pipeline_options_free(struct pipeline_options *options)
{
    for (size_t i = 0; i < options->passed_on_count; i++)
        free(options->passed_on[i]);
    free(options->passed_on);
    options->passed_on = NULL;
    options->passed_on_count = options->passed_on_capacity = 0;
}
