#include "report/constellation.h"

#include <math.h>
#include <stdlib.h>

#include "support/text.h"

/* Sizes at the figure's own font, as shares of the side of the square. */
static const double DIGIT_WIDTH = 0.0215;
static const double LINE_HEIGHT = 0.038;
static const double MARKER_RADIUS = 0.01;

/* Shares of the figure's own font. */
static const double COMFORTABLE_SCALE = 0.6;
static const double SMALLEST_SCALE = 0.4;

enum {
    MAX_COLUMNS = 8
};

/* A distinct point. */
struct site {
    double x, y;
    size_t labels;
};

struct constellation {
    const double *points;
    unsigned bits;
    struct site *sites;
    size_t count;
    double reach; /* both axes run from -reach to reach */
};

/* A site's labels stand above it, in rows of up to `columns`. */
struct layout {
    bool binary;
    size_t digits;
    size_t columns;
    double scale;
};

static bool lies_at(const struct constellation *self, size_t label, const struct site *site)
{
    return self->points[2 * label] == site->x && self->points[2 * label + 1] == site->y;
}

static void find_sites(struct constellation *self)
{
    for (size_t label = 0; label < (size_t)1 << self->bits; label++) {
        size_t i = 0;
        while (i < self->count && !lies_at(self, label, &self->sites[i]))
            i++;
        if (i == self->count)
            self->sites[self->count++] = (struct site){self->points[2 * label], self->points[2 * label + 1], 0};
        self->sites[i].labels++;
    }
}

static double reach_of(const struct constellation *self)
{
    double furthest = 0;
    double spacing = INFINITY;
    for (const struct site *a = self->sites; a < self->sites + self->count; a++) {
        furthest = fmax(furthest, fmax(fabs(a->x), fabs(a->y)));
        for (const struct site *b = self->sites; b < a; b++)
            spacing = fmin(spacing, fmax(fabs(a->x - b->x), fabs(a->y - b->y)));
    }
    return furthest + fmax(0.12 * furthest, fmin(0.7 * spacing, 0.8 * furthest));
}

static size_t rows_of(const struct site *site, const struct layout *layout)
{
    return (site->labels + layout->columns - 1) / layout->columns;
}

static double half_width(const struct site *site, const struct layout *layout)
{
    return fmin((double)site->labels, (double)layout->columns) * ((double)layout->digits + 0.8) * DIGIT_WIDTH / 2;
}

/* The largest font with which no labels touch others, a point or the border. */
static double largest_scale(const struct constellation *self, const struct layout *layout)
{
    const double side = 2 * self->reach;
    double scale = 1;
    for (const struct site *a = self->sites; a < self->sites + self->count; a++) {
        const double height = (double)rows_of(a, layout) * LINE_HEIGHT;
        scale = fmin(scale, (0.5 - a->y / side - 2 * MARKER_RADIUS) / height);
        scale = fmin(scale, (0.5 - fabs(a->x) / side) / half_width(a, layout));
        for (const struct site *b = self->sites; b < self->sites + self->count; b++)
            if (b != a && b->y >= a->y)
                scale = fmin(scale, fmax(fabs(a->x - b->x) / side / (half_width(a, layout) + half_width(b, layout)),
                                         ((b->y - a->y) / side - 2.5 * MARKER_RADIUS) / height));
    }
    return scale;
}

static struct layout best_layout(const struct constellation *self, bool binary)
{
    const size_t digits = binary ? self->bits : (size_t)(self->bits * log10(2)) + 1;
    const size_t spare_labels = ((size_t)1 << self->bits) - self->count;
    struct layout best = {binary, digits, 1, 0};
    for (size_t columns = 1; columns <= MAX_COLUMNS && columns <= spare_labels + 1; columns++) {
        struct layout layout = {binary, digits, columns, 0};
        layout.scale = largest_scale(self, &layout);
        if (layout.scale > best.scale)
            best = layout;
    }
    return best;
}

static void append_label(char **row, size_t label, const struct layout *layout)
{
    if (*row)
        text_append(row, " ");
    if (layout->binary) {
        for (size_t bit = layout->digits; bit-- > 0;)
            text_append(row, label >> bit & 1 ? "1" : "0");
    } else {
        char *number = text_format("%zu", label);
        text_append(row, number);
        free(number);
    }
}

static void write_labels(struct figure *figure, const struct constellation *self, const struct site *site,
                         const struct layout *layout)
{
    size_t written = 0;
    size_t rows_left = rows_of(site, layout);
    char *row = NULL;
    for (size_t label = 0; written < site->labels; label++) {
        if (!lies_at(self, label, site))
            continue;
        append_label(&row, label, layout);
        written++;
        if (written % layout->columns == 0 || written == site->labels) {
            const double rise = MARKER_RADIUS + ((double)rows_left-- - 0.45) * LINE_HEIGHT * layout->scale;
            figure_add_text(figure, site->x, site->y + 2 * self->reach * rise, row, layout->scale);
            free(row);
            row = NULL;
        }
    }
}

void figure_add_constellation(struct figure *figure, const double *points, unsigned bits)
{
    struct constellation self = {points, bits, allocate((size_t)1 << bits, sizeof *self.sites), 0, 0};
    find_sites(&self);
    self.reach = reach_of(&self);
    struct layout layout = best_layout(&self, true);
    if (layout.scale < COMFORTABLE_SCALE)
        layout = best_layout(&self, false);
    const bool labelled = layout.scale >= SMALLEST_SCALE;

    const char *axis = layout.binary ? "I" : "I (labels in decimal)";
    figure_set_labels(figure, labelled ? axis : "I (too dense for labels)", "Q");
    figure->square = true;
    figure->x.low = figure->y.low = -self.reach;
    figure->x.high = figure->y.high = self.reach;
    struct series *series = figure_add_series(figure, "", SERIES_POINTS, 0);
    for (const struct site *site = self.sites; site < self.sites + self.count; site++) {
        series_add(series, site->x, site->y);
        if (labelled)
            write_labels(figure, &self, site, &layout);
    }
    free(self.sites);
}
