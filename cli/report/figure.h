/* A figure of series and marks, which gnuplot draws. All texts are copied, and shown exactly as given. */
#ifndef CLI_FIGURE_H
#define CLI_FIGURE_H

#include <stdio.h>

#include "arguments.h"

enum series_style {
    SERIES_LINE,
    SERIES_DASHED,
    SERIES_DOTTED,
    SERIES_MEASURED,        /* filled markers on a line, with the intervals */
    SERIES_MEASURED_DASHED, /* open markers on a dashed line, with the intervals */
    SERIES_POINTS,
    SERIES_BELOW /* triangles that say: the value is lower than this */
};

struct figure_point {
    double x, y, low, high;
};

struct series {
    struct series *next;
    char *name; /* for the legend; "" leaves it out */
    enum series_style style;
    unsigned colour; /* series of one number look alike */
    struct figure_point *points;
    size_t count;
};

enum mark_kind {
    MARK_VERTICAL,   /* a line at x */
    MARK_HORIZONTAL, /* a line at y */
    MARK_TEXT        /* text above (x, y) */
};

struct mark {
    struct mark *next;
    enum mark_kind kind;
    double x, y;
    char *text;
    double scale; /* if not 0, MARK_TEXT is centred on (x, y), at this share of the font's size */
};

struct axis {
    char *label;
    bool logarithmic;
    double low, high; /* if they are equal, the axis fits the series and marks */
};

struct figure {
    const char *path;
    const char *terminal;
    int font_size;
    char *title;
    struct axis x, y;
    bool square;
    struct series *series;
    struct mark *marks;
};

extern const struct option plot_option;
extern const struct option title_option;

/* Whether the name ends as that of a plot does. */
bool is_figure_path(const char *path);

/* Returns NULL without --plot. It checks the file and gnuplot, so call it before the work. --title beats `title`. */
struct figure *figure_create(const struct arguments *arguments, const char *title);
void figure_destroy(struct figure *figure);

void figure_set_labels(struct figure *figure, const char *x, const char *y);
struct series *figure_add_series(struct figure *figure, const char *name, enum series_style style, unsigned colour);
void figure_add_mark(struct figure *figure, enum mark_kind kind, double x, double y, const char *text);
void figure_add_text(struct figure *figure, double x, double y, const char *text, double scale);

/* Points are joined in the order given. One that the axes cannot show, such as 0 on a logarithmic one, is a gap. */
void series_add(struct series *series, double x, double y);
void series_add_interval(struct series *series, double x, double y, double low, double high);
void series_sort(struct series *series);

/* Writes the file that --plot names. */
void figure_draw(const struct figure *figure);

void figure_write_script(const struct figure *figure, FILE *script);

#endif
