/* A figure in gnuplot's language. */
#include "report/figure.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

/* Okabe and Ito's colours, which stay apart for colour-blind readers. */
static const char *const COLOURS[] = {"#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"};

/*
 * The svg terminal copies "&#x" and "]]>" into the file, which breaks its XML, and gnuplot 6 reads "\U+" as an escape
 * in any string. A space of no width keeps them text.
 */
static bool starts_markup(const char *text)
{
    return strncmp(text, "&#x", 3) == 0 || strncmp(text, "]]>", 3) == 0 || strncmp(text, "\\U+", 3) == 0;
}

/* Octal escapes leave gnuplot no quote, backtick or macro to act on. Digits get one too, or they could lengthen one. */
static void print_text(FILE *script, const char *before, const char *text, const char *after)
{
    fprintf(script, "%s \"", before);
    for (; text && *text; text++) {
        unsigned char byte = (unsigned char)*text;
        if (isalpha(byte) || byte >= 0x80)
            fputc(byte, script);
        else
            fprintf(script, "\\%03o", iscntrl(byte) ? (unsigned)' ' : byte);
        if (starts_markup(text))
            fputs("\u200B", script);
    }
    fprintf(script, "\"%s", after);
}

static bool can_show(const struct axis *axis, double value)
{
    return isfinite(value) && (!axis->logarithmic || value > 0);
}

static bool can_show_point(const struct figure *figure, const struct figure_point *point)
{
    return can_show(&figure->x, point->x) && can_show(&figure->y, point->y);
}

static void widen(struct axis *axis, double value)
{
    if (can_show(axis, value)) {
        axis->low = fmin(axis->low, value);
        axis->high = fmax(axis->high, value);
    }
}

static void add_margins(struct axis *axis)
{
    if (axis->low > axis->high)
        axis->low = axis->high = 1;
    if (axis->logarithmic) {
        axis->low = pow(10, floor(log10(axis->low) - 0.1));
        axis->high = 1.5 * pow(10, ceil(log10(axis->high)));
    } else {
        double margin = axis->high > axis->low ? 0.06 * (axis->high - axis->low) : 0.5;
        axis->low -= margin;
        axis->high += margin;
    }
}

static void fit_axes(struct figure *figure)
{
    struct axis x = figure->x;
    struct axis y = figure->y;
    x.low = y.low = INFINITY;
    x.high = y.high = -INFINITY;
    for (const struct series *series = figure->series; series; series = series->next) {
        for (size_t i = 0; i < series->count; i++) {
            const struct figure_point *point = &series->points[i];
            if (!can_show_point(figure, point))
                continue;
            widen(&x, point->x);
            widen(&y, point->y);
            widen(&y, point->high);
            widen(&y, y.logarithmic ? fmax(point->low, point->y / 3) : point->low);
        }
    }
    for (const struct mark *mark = figure->marks; mark; mark = mark->next) {
        widen(&x, mark->kind == MARK_HORIZONTAL ? NAN : mark->x);
        widen(&y, mark->kind == MARK_VERTICAL ? NAN : mark->y);
    }
    add_margins(&x);
    add_margins(&y);
    if (figure->x.low == figure->x.high)
        figure->x = x;
    if (figure->y.low == figure->y.high)
        figure->y = y;
}

static void print_axis(FILE *script, char name, const struct axis *axis)
{
    fprintf(script, "set %clabel", name);
    print_text(script, "", axis->label, "\n");
    if (axis->logarithmic)
        fprintf(script, "set logscale %c\nset format %c '10^{%%T}'\nset %ctics enhanced\n", name, name, name);
    fprintf(script, "set %crange [%.15g:%.15g]\n", name, axis->low, axis->high);
}

static void print_mark(FILE *script, const struct mark *mark, int font_size)
{
    static const char line[] = "nohead dashtype 4 linewidth 1.5 linecolor rgb '#444444'";
    if (!isfinite(mark->x) || !isfinite(mark->y))
        return;
    print_text(script, "set label", mark->text, " noenhanced front at first ");
    if (mark->kind == MARK_VERTICAL) {
        fprintf(script, "%.15g, graph 0.03 rotate by 90 left offset character -1.2,0\n", mark->x);
        fprintf(script, "set arrow from first %.15g, graph 0 to first %.15g, graph 1 %s\n", mark->x, mark->x, line);
    } else if (mark->kind == MARK_HORIZONTAL) {
        fprintf(script, "GRAPH_LEFT, first %.15g left offset character 1,0.7\n", mark->y);
        fprintf(script, "set arrow from graph 0, first %.15g to graph 1, first %.15g %s\n", mark->y, mark->y, line);
    } else if (mark->scale > 0) {
        fprintf(script, "%.15g, first %.15g center font ',%.1f'\n", mark->x, mark->y, mark->scale * font_size);
    } else {
        fprintf(script, "%.15g, first %.15g center offset character 0,0.8\n", mark->x, mark->y);
    }
}

/* Whether the texts beside vertical lines would run into each other, and so belong in the legend. */
static bool has_crowded_marks(const struct figure *figure)
{
    for (const struct mark *mark = figure->marks; mark; mark = mark->next)
        for (const struct mark *other = mark->next; other; other = other->next)
            if (mark->kind == MARK_VERTICAL && other->kind == MARK_VERTICAL &&
                fabs(mark->x - other->x) < 0.035 * (figure->x.high - figure->x.low))
                return true;
    return false;
}

static void print_marks_as_curves(FILE *script, const struct figure *figure)
{
    size_t index = 0;
    for (const struct mark *mark = figure->marks; mark; mark = mark->next) {
        if (mark->kind != MARK_VERTICAL || !isfinite(mark->x))
            continue;
        size_t colours = sizeof COLOURS / sizeof *COLOURS;
        fprintf(script, ", $edges using (%.15g):1 with lines dashtype 4 linewidth 1.5 linecolor rgb '%s'", mark->x,
                COLOURS[colours - 1 - index++ % colours]);
        print_text(script, " title", mark->text, " noenhanced");
    }
}

static bool is_visible(const struct figure *figure, const struct series *series)
{
    for (size_t i = 0; i < series->count; i++)
        if (can_show_point(figure, &series->points[i]))
            return true;
    return false;
}

static void print_data(FILE *script, const struct figure *figure, const struct series *series, size_t index)
{
    fprintf(script, "$series%zu << END\n", index);
    bool joined = false;
    for (size_t i = 0; i < series->count; i++) {
        const struct figure_point *point = &series->points[i];
        bool shown = can_show_point(figure, point);
        if (shown)
            fprintf(script, "%.15g %.15g %.15g %.15g\n", point->x, point->y, fmax(point->low, figure->y.low),
                    fmin(point->high, figure->y.high));
        else if (joined)
            fputc('\n', script);
        joined = shown;
    }
    fputs("END\n", script);
}

static void print_curve(FILE *script, const struct series *series, size_t index)
{
    static const char *const styles[] = {
        [SERIES_LINE] = "lines linewidth 2",
        [SERIES_DASHED] = "lines linewidth 2 dashtype 2",
        [SERIES_DOTTED] = "lines linewidth 2 dashtype 3",
        [SERIES_MEASURED] = "linespoints linewidth 2 pointtype 7 pointsize 0.8",
        [SERIES_MEASURED_DASHED] = "linespoints dashtype 2 pointtype 4 pointsize 0.8",
        [SERIES_POINTS] = "points pointtype 7",
        [SERIES_BELOW] = "points pointtype 10 pointsize 1.4 linewidth 1.5",
    };
    const char *colour = COLOURS[series->colour % (sizeof COLOURS / sizeof *COLOURS)];
    if (series->style == SERIES_MEASURED || series->style == SERIES_MEASURED_DASHED)
        fprintf(script, ", $series%zu using 1:2:3:4 with yerrorbars pointtype -1 linecolor rgb '%s' notitle", index,
                colour);
    fprintf(script, ", $series%zu using 1:2 with %s linecolor rgb '%s'", index, styles[series->style], colour);
    print_text(script, " title", series->name, " noenhanced");
}

void figure_write_script(const struct figure *figure, FILE *script)
{
    struct figure fitted = *figure;
    fit_axes(&fitted);
    fprintf(script, "set encoding utf8\nset terminal %s\n", figure->terminal);
    fputs("set termoption enhanced\nset xlabel noenhanced\nset ylabel noenhanced\n"
          "set grid linetype 1 linecolor rgb '#dddddd'\nset key below Left reverse height 1 noenhanced\n",
          script);
    if (figure->square)
        fputs("set size square\n", script);
    print_text(script, "set title", figure->title, " noenhanced\n");
    print_axis(script, 'x', &fitted.x);
    print_axis(script, 'y', &fitted.y);
    fprintf(script, "GRAPH_LEFT = %.15g\n", fitted.x.low);
    bool crowded = has_crowded_marks(&fitted);
    for (const struct mark *mark = figure->marks; mark; mark = mark->next)
        if (!crowded || mark->kind != MARK_VERTICAL)
            print_mark(script, mark, figure->font_size);
    fprintf(script, "$edges << END\n%.15g\n%.15g\nEND\n", fitted.y.low, fitted.y.high);

    size_t index = 0;
    for (const struct series *series = figure->series; series; series = series->next)
        print_data(script, &fitted, series, index++);
    fputs("plot NaN notitle", script); /* keeps a figure without points valid */
    index = 0;
    for (const struct series *series = figure->series; series; series = series->next, index++)
        if (is_visible(figure, series))
            print_curve(script, series, index);
    if (crowded)
        print_marks_as_curves(script, &fitted);
    fputs("\nunset output\n", script);
}
