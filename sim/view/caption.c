#include "sim/view/caption.h"

#include "base/utf8.h"
#include "sim/view/inspect.h"

#include <inttypes.h>
#include <string.h>

void caption_page(const struct viewer *viewer, struct buffer *text)
{
    bool loading = viewer->sides[0].loading || viewer->sides[1].loading;
    size_t count = viewer->camera.desk.page_count;
    if (count == 0)
        buffer_add_string(text, loading ? "waiting for a page" : "no pages");
    else
        buffer_printf(text, "page %zu of %zu%s", viewer->camera.page + 1, count,
                      loading ? "+" : "");
}

static const char *without_folder(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

void caption_name(const struct viewer *viewer, size_t side, struct buffer *text)
{
    const char *const *names = viewer->setup.names;
    const char *name = names[side];
    if (viewer->side_count == 1 || strcmp(without_folder(names[0]), without_folder(names[1])) != 0)
        name = without_folder(name);
    for (size_t rest = strlen(name); rest > 0;) {
        uint32_t code_point;
        size_t length = utf8_decode(name, rest, &code_point);
        utf8_append(text, length > 0 && code_point >= ' ' ? code_point : UNICODE_REPLACEMENT);
        length += length == 0;
        name += length;
        rest -= length;
    }
}

void caption_title(const struct viewer *viewer, struct buffer *text)
{
    caption_name(viewer, viewer->leading, text);
    if (viewer_is_overlaid(viewer)) {
        buffer_add_string(text, " and ");
        caption_name(viewer, 1, text);
    }
    buffer_add_string(text, " - ");
    caption_page(viewer, text);
    buffer_printf(text, " - %d%%", camera_percent(&viewer->camera));
    if (viewer->search.phrase) {
        buffer_add_string(text, " - ");
        search_describe(&viewer->search, text);
    }
    if (viewer->replay.playing)
        buffer_add_string(text, " - playing");
    else if (viewer_is_replaying(viewer))
        buffer_printf(text, " - paused at %" PRIu32, viewer->replay.machine->offset);
}

static void describe_search(const struct viewer *viewer, struct buffer *text)
{
    buffer_printf(text, "Find: %s%s   ", viewer->search.phrase ? viewer->search.phrase : "",
                  viewer->prompt == PROMPT_TEXT ? "_" : "");
    if (viewer->search.phrase)
        search_describe(&viewer->search, text);
}

bool caption_message(struct viewer *viewer, struct buffer *text)
{
    size_t side;
    const struct mark *mark = viewer_pointed_at(viewer, &side);
    if (viewer->prompt == PROMPT_PAGE) {
        buffer_printf(text, "Go to page: %s_", buffer_string(&viewer->typed));
    } else if (viewer->notice.length > 0) {
        buffer_add_string(text, buffer_string(&viewer->notice));
    } else if (mark && viewer->prompt == PROMPT_NONE) {
        if (viewer_is_overlaid(viewer)) {
            caption_name(viewer, side, text);
            buffer_add_string(text, ":  ");
        }
        inspect_describe(mark, text);
    } else if (viewer->prompt == PROMPT_TEXT || viewer->search.phrase) {
        describe_search(viewer, text);
    } else {
        return false;
    }
    return true;
}
