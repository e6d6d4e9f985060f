#include "sim/view/camera.h"

#include "base/compiler.h"

#include <math.h>

/* In pixels at a density of 1. */
enum { GAP = 14, THUMB_WIDTH = 12, SHORTEST_THUMB = 36 };

static const double zoom_steps[] = {10,  15,  25,  33,  50,  67,  80,  100,
                                    125, 150, 200, 300, 400, 600, 800, 1200};

/* A glide covers all but 1/e of what is left in this time. */
static const double glide_seconds = 0.035;

static double clamp(double value, double low, double high)
{
    return fmax(low, fmin(value, high));
}

static double gap(const struct camera *camera)
{
    return round(GAP * camera->density);
}

double camera_dpi_across(const struct camera *camera)
{
    return camera->dpi * (1 + camera->desk.widening);
}

static double column_pitch(const struct camera *camera)
{
    return round(camera->desk.page_width * camera_dpi_across(camera)) + gap(camera);
}

static double row_pitch(const struct camera *camera)
{
    return round(camera->desk.page_height * camera->dpi) + gap(camera);
}

static size_t row_count(const struct camera *camera)
{
    return (camera->desk.page_count + camera->desk.columns - 1) / camera->desk.columns;
}

static double page_left(const struct camera *camera, size_t page)
{
    return gap(camera) + (double)(page % camera->desk.columns) * column_pitch(camera);
}

static double page_top(const struct camera *camera, size_t page)
{
    size_t row = page / camera->desk.columns;
    return gap(camera) + (double)row * row_pitch(camera);
}

static double desk_height(const struct camera *camera)
{
    return gap(camera) + (double)row_count(camera) * row_pitch(camera);
}

/* Negative if the window is wider than the desk. */
static double hidden_width(const struct camera *camera)
{
    return gap(camera) + (double)camera->desk.columns * column_pitch(camera) - camera->width;
}

static double lowest_top(const struct camera *camera)
{
    return fmax(desk_height(camera) - camera->height, 0);
}

static size_t clamp_page(const struct camera *camera, size_t page)
{
    size_t count = camera->desk.page_count;
    return page < count ? page : count - (count > 0);
}

static size_t row_at(const struct camera *camera, double desk_y)
{
    return (size_t)fmax((desk_y - gap(camera) / 2) / row_pitch(camera), 0);
}

/* A desk narrower than the window is centred in it. */
static void stay_on_desk(struct camera *camera)
{
    double hidden = hidden_width(camera);
    camera->left = round(hidden < 0 ? hidden / 2 : clamp(camera->left, 0, hidden));
    camera->top = round(clamp(camera->top, 0, lowest_top(camera)));
    camera->goal = round(clamp(camera->goal, 0, lowest_top(camera)));
    camera->page = clamp_page(camera, camera->page);
}

/* The reader looks at the upper part of the window, or at the top row when many are in view. */
static void choose_current_page(struct camera *camera)
{
    double eye = camera->goal + fmin(camera->height * 0.4, row_pitch(camera) / 2);
    if (camera->goal > 0 && camera->goal >= lowest_top(camera))
        eye = desk_height(camera) - row_pitch(camera) / 2;
    camera->page = clamp_page(camera, row_at(camera, eye) * camera->desk.columns);
}

static double dpi_for(const struct camera *camera, double percent)
{
    return round(percent / 100 * CAMERA_NOMINAL_DPI * camera->density);
}

static void set_dpi(struct camera *camera, double dpi)
{
    camera->dpi = (int)clamp(dpi, dpi_for(camera, zoom_steps[0]),
                             dpi_for(camera, zoom_steps[COUNT_OF(zoom_steps) - 1]));
}

static void apply_fit(struct camera *camera)
{
    double columns = (double)camera->desk.columns;
    double across = (camera->width - gap(camera)) / columns - gap(camera);
    double down = camera->height - 2 * gap(camera);
    double page_width = camera->desk.page_width * (1 + camera->desk.widening);
    if (camera->fit == FIT_WIDTH)
        set_dpi(camera, floor(across / page_width));
    else if (camera->fit == FIT_PAGE)
        set_dpi(camera, floor(fmin(across / page_width, down / camera->desk.page_height)));
}

/* The place is taken a gap's depth down, so that a page which begins the window still does. */
struct bookmark camera_bookmark(const struct camera *camera)
{
    double y = camera->goal + gap(camera);
    size_t top_page = row_at(camera, y) * camera->desk.columns;
    return (struct bookmark){
        .page = camera->page,
        .top_page = top_page,
        .down = (y - page_top(camera, top_page)) / camera->dpi,
        .aside = (camera->left - round(hidden_width(camera) / 2)) / camera->dpi,
    };
}

void camera_return(struct camera *camera, struct bookmark bookmark)
{
    camera->page = bookmark.page;
    camera->left = round(hidden_width(camera) / 2) + bookmark.aside * camera->dpi;
    camera->top = camera->goal =
        page_top(camera, bookmark.top_page) + bookmark.down * camera->dpi - gap(camera);
    stay_on_desk(camera);
}

static void change(struct camera *camera, struct camera changed)
{
    apply_fit(&changed);
    camera_return(&changed, camera_bookmark(camera));
    *camera = changed;
}

struct camera camera_start(struct desk desk)
{
    return (struct camera){.desk = desk, .density = 1, .fit = FIT_WIDTH, .dpi = CAMERA_NOMINAL_DPI};
}

void camera_set_desk(struct camera *camera, struct desk desk)
{
    struct camera changed = *camera;
    changed.desk = desk;
    if (desk.page_width != camera->desk.page_width ||
        desk.page_height != camera->desk.page_height || desk.columns != camera->desk.columns ||
        desk.widening != camera->desk.widening) {
        change(camera, changed);
    } else { /* pages arriving must not cut a glide short */
        *camera = changed;
        stay_on_desk(camera);
    }
}

void camera_resize(struct camera *camera, int width, int height, double density)
{
    struct camera changed = *camera;
    changed.width = width;
    changed.height = height;
    changed.density = density;
    set_dpi(&changed, round(camera->dpi * density / camera->density));
    change(camera, changed);
}

void camera_fit(struct camera *camera, enum fit fit)
{
    struct camera changed = *camera;
    changed.fit = fit;
    change(camera, changed);
    if (fit == FIT_PAGE) {
        camera_go_to(camera, camera->page);
        camera_arrive(camera);
    }
}

void camera_zoom_to(struct camera *camera, double percent, int x, int y)
{
    struct spot spot;
    camera_spot_at(camera, x, y, &spot);
    camera->fit = FIT_NONE;
    set_dpi(camera, dpi_for(camera, percent));
    camera->left = page_left(camera, spot.page) + spot.x * camera_dpi_across(camera) - x;
    camera->top = camera->goal = page_top(camera, spot.page) + spot.y * camera->dpi - y;
    stay_on_desk(camera);
    choose_current_page(camera);
}

void camera_zoom_step(struct camera *camera, bool closer, int x, int y)
{
    size_t last = COUNT_OF(zoom_steps) - 1;
    size_t step = closer ? 0 : last;
    while (closer && step < last && dpi_for(camera, zoom_steps[step]) <= camera->dpi)
        step++;
    while (!closer && step > 0 && dpi_for(camera, zoom_steps[step]) >= camera->dpi)
        step--;
    camera_zoom_to(camera, zoom_steps[step], x, y);
}

int camera_percent(const struct camera *camera)
{
    /* A whole number of dots to the inch is only near a step, whose name it keeps. */
    for (size_t i = 0; i < COUNT_OF(zoom_steps); i++)
        if (dpi_for(camera, zoom_steps[i]) == camera->dpi)
            return (int)zoom_steps[i];
    return (int)lround(camera->dpi * 100 / (CAMERA_NOMINAL_DPI * camera->density));
}

void camera_scroll(struct camera *camera, double right, double down)
{
    camera->left += right;
    camera->goal += down;
    stay_on_desk(camera);
    if (down != 0)
        choose_current_page(camera);
}

void camera_go_to(struct camera *camera, size_t page)
{
    camera->page = clamp_page(camera, page);
    camera->goal = page_top(camera, camera->page) - gap(camera);
    stay_on_desk(camera);
}

void camera_reveal(struct camera *camera, struct spot spot)
{
    double x = page_left(camera, spot.page) + spot.x * camera_dpi_across(camera);
    double y = page_top(camera, spot.page) + spot.y * camera->dpi;
    if (fabs(x - camera->left - camera->width / 2.0) > camera->width * 0.45)
        camera->left = x - camera->width / 2.0;
    if (row_pitch(camera) + gap(camera) <= camera->height)
        camera_go_to(camera, spot.page);
    else if (fabs(y - camera->goal - camera->height / 2.0) > camera->height * 0.42)
        camera->goal = y - camera->height / 3.0;
    camera->page = spot.page;
    stay_on_desk(camera);
}

void camera_glide(struct camera *camera, double seconds)
{
    /* The pages passed in a long jump are not worth drawing. */
    double reach = 1.5 * camera->height;
    double remaining = clamp(camera->top - camera->goal, -reach, reach);
    camera->top = camera->goal + trunc(remaining * exp(-seconds / glide_seconds));
}

void camera_arrive(struct camera *camera)
{
    camera->top = camera->goal;
}

void camera_visible_pages(const struct camera *camera, size_t *first, size_t *end)
{
    *first = row_at(camera, camera->top) * camera->desk.columns;
    *end = (row_at(camera, camera->top + camera->height) + 1) * camera->desk.columns;
    if (*end > camera->desk.page_count)
        *end = camera->desk.page_count;
}

struct rect camera_page_rect(const struct camera *camera, size_t page)
{
    return (struct rect){
        .x = (int)(page_left(camera, page) - camera->left),
        .y = (int)(page_top(camera, page) - camera->top),
        .width = (int)(column_pitch(camera) - gap(camera)),
        .height = (int)(row_pitch(camera) - gap(camera)),
    };
}

bool camera_spot_at(const struct camera *camera, int x, int y, struct spot *spot)
{
    const struct desk *desk = &camera->desk;
    double desk_x = camera->left + x;
    double desk_y = camera->top + y;
    double column =
        clamp((desk_x - gap(camera) / 2) / column_pitch(camera), 0, (double)desk->columns - 1);
    spot->page = clamp_page(camera, row_at(camera, desk_y) * desk->columns + (size_t)column);
    spot->x = (desk_x - page_left(camera, spot->page)) / camera_dpi_across(camera);
    spot->y = (desk_y - page_top(camera, spot->page)) / camera->dpi;
    return desk->page_count > 0 && spot->x >= 0 && spot->x < desk->page_width && spot->y >= 0 &&
           spot->y < desk->page_height;
}

struct rect camera_thumb(const struct camera *camera)
{
    if (lowest_top(camera) == 0)
        return (struct rect){0};
    double length = fmax(camera->height * (camera->height / desk_height(camera)),
                         SHORTEST_THUMB * camera->density);
    double top = (camera->height - length) * camera->top / lowest_top(camera);
    int width = (int)lround(THUMB_WIDTH * camera->density);
    return (struct rect){camera->width - width, (int)lround(top), width, (int)lround(length)};
}

void camera_drag_thumb(struct camera *camera, int thumb_top)
{
    double travel = fmax(camera->height - camera_thumb(camera).height, 1);
    camera_scroll(camera, 0, lowest_top(camera) * thumb_top / travel - camera->goal);
    camera_arrive(camera);
}
