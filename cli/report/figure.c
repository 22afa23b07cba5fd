#include "report/figure.h"

#include <errno.h>
#include <math.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/output.h"
#include "support/text.h"

extern char **environ;

const struct option plot_option = {"plot", "FILE", "draw the results as a .png, .svg or .pdf file, with gnuplot", 0};
const struct option title_option = {"title", "TEXT", "the plot's title", 0};

struct terminal {
    const char *extension;
    const char *settings;
    int font_size; /* as in the settings */
};

static const struct terminal *find_terminal(const char *path)
{
    static const struct terminal terminals[] = {
        {".png", "pngcairo noenhanced size 1000,700 font 'sans,13' linewidth 1.3", 13},
        {".svg", "svg noenhanced size 800,560 dynamic font 'sans-serif,14' background 'white'", 14},
        {".pdf", "pdfcairo noenhanced size 6in,4.2in font 'sans,12'", 12}};
    const char *extension = strrchr(path, '.');
    for (size_t i = 0; extension && i < sizeof terminals / sizeof *terminals; i++)
        if (strcasecmp(extension, terminals[i].extension) == 0)
            return &terminals[i];
    return NULL;
}

bool is_figure_path(const char *path)
{
    return find_terminal(path) != NULL;
}

static const struct terminal *terminal_for(const char *path)
{
    const struct terminal *terminal = find_terminal(path);
    if (!terminal)
        fail(STATUS_BAD_INPUT, "--plot: \"%s\" must end in .png, .svg or .pdf", path);
    return terminal;
}

static FILE *scratch_file(void)
{
    FILE *file = tmpfile();
    if (!file)
        fail(STATUS_FAILED, "--plot: cannot make a temporary file: %s", strerror(errno));
    return file;
}

static _Noreturn void fail_with_last_message(FILE *messages)
{
    char line[512];
    char last[sizeof line] = "it gave no reason";
    fseek(messages, 0, SEEK_SET);
    while (fgets(line, sizeof line, messages))
        if (line[strspn(line, " \t\r\n")])
            snprintf(last, sizeof last, "%s", line + strspn(line, " \t"));
    fail(STATUS_FAILED, "--plot: gnuplot failed: %s", last);
}

/* Gnuplot gets descriptors, so no path ever passes through a shell or a script. */
static void run_gnuplot(FILE *script, FILE *picture)
{
    if (fflush(script) != 0 || ferror(script) || fseek(script, 0, SEEK_SET) != 0)
        fail(STATUS_FAILED, "--plot: cannot write a temporary file: %s", strerror(errno));
    FILE *messages = scratch_file();
    posix_spawn_file_actions_t actions;
    if (posix_spawn_file_actions_init(&actions) != 0 ||
        posix_spawn_file_actions_adddup2(&actions, fileno(script), STDIN_FILENO) != 0 ||
        posix_spawn_file_actions_adddup2(&actions, fileno(picture), STDOUT_FILENO) != 0 ||
        posix_spawn_file_actions_adddup2(&actions, fileno(messages), STDERR_FILENO) != 0)
        fail(STATUS_FAILED, "out of memory");
    char *words[] = {"gnuplot", "--default-settings", NULL};
    pid_t child;
    int error = posix_spawnp(&child, words[0], &actions, NULL, words, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error)
        fail(STATUS_FAILED, "--plot needs gnuplot, which cannot be started: %s", strerror(error));

    int status;
    if (waitpid(child, &status, 0) < 0 || !WIFEXITED(status) || WEXITSTATUS(status) != 0)
        fail_with_last_message(messages);
    fclose(messages);
}

static void check_gnuplot(const char *terminal)
{
    FILE *script = scratch_file();
    FILE *picture = scratch_file();
    fprintf(script, "set terminal %s\n", terminal);
    run_gnuplot(script, picture);
    fclose(picture);
    fclose(script);
}

struct figure *figure_create(const struct arguments *arguments, const char *title)
{
    const char *path = option_text(arguments, &plot_option);
    const char *given_title = option_text(arguments, &title_option);
    if (!path)
        return NULL;
    const struct terminal *terminal = terminal_for(path);
    output_check(path);
    check_gnuplot(terminal->settings);
    struct figure *figure = allocate(1, sizeof *figure);
    figure->path = path;
    figure->terminal = terminal->settings;
    figure->font_size = terminal->font_size;
    figure->title = text_as_utf8(given_title ? given_title : title);
    return figure;
}

void figure_destroy(struct figure *figure)
{
    if (!figure)
        return;
    while (figure->series) {
        struct series *series = figure->series;
        figure->series = series->next;
        free(series->name);
        free(series->points);
        free(series);
    }
    while (figure->marks) {
        struct mark *mark = figure->marks;
        figure->marks = mark->next;
        free(mark->text);
        free(mark);
    }
    free(figure->title);
    free(figure->x.label);
    free(figure->y.label);
    free(figure);
}

void figure_set_labels(struct figure *figure, const char *x, const char *y)
{
    free(figure->x.label);
    free(figure->y.label);
    figure->x.label = text_as_utf8(x);
    figure->y.label = text_as_utf8(y);
}

struct series *figure_add_series(struct figure *figure, const char *name, enum series_style style, unsigned colour)
{
    struct series **end = &figure->series;
    while (*end)
        end = &(*end)->next;
    *end = allocate(1, sizeof **end);
    **end = (struct series){.name = text_as_utf8(name), .style = style, .colour = colour};
    return *end;
}

void figure_add_mark(struct figure *figure, enum mark_kind kind, double x, double y, const char *text)
{
    /* Overlaid results often share a limit. */
    for (const struct mark *old = figure->marks; old && kind == MARK_VERTICAL; old = old->next)
        if (old->kind == kind && strcmp(old->text, text) == 0 && fabs(old->x - x) < 0.01)
            return;
    struct mark *mark = allocate(1, sizeof *mark);
    *mark = (struct mark){figure->marks, kind, x, y, text_as_utf8(text), 0};
    figure->marks = mark;
}

void figure_add_text(struct figure *figure, double x, double y, const char *text, double scale)
{
    figure_add_mark(figure, MARK_TEXT, x, y, text);
    figure->marks->scale = scale;
}

void series_add_interval(struct series *series, double x, double y, double low, double high)
{
    series->points = resize(series->points, series->count + 1, sizeof *series->points);
    series->points[series->count++] = (struct figure_point){x, y, low, high};
}

void series_add(struct series *series, double x, double y)
{
    series_add_interval(series, x, y, y, y);
}

static int compare_points(const void *first, const void *second)
{
    double a = ((const struct figure_point *)first)->x;
    double b = ((const struct figure_point *)second)->x;
    return (a > b) - (a < b);
}

void series_sort(struct series *series)
{
    if (series->count > 1)
        qsort(series->points, series->count, sizeof *series->points, compare_points);
}

void figure_draw(const struct figure *figure)
{
    FILE *script = scratch_file();
    FILE *picture = scratch_file();
    figure_write_script(figure, script);
    run_gnuplot(script, picture);

    /* Gnuplot overlooks a full disk, so the picture is copied to its place from here. */
    struct output output;
    output_open(&output, figure->path);
    char buffer[BUFSIZ];
    fseek(picture, 0, SEEK_SET);
    while (!feof(picture) && !ferror(picture))
        output_write(&output, buffer, fread(buffer, 1, sizeof buffer, picture));
    if (ferror(picture))
        fail(STATUS_FAILED, "--plot: cannot read a temporary file: %s", strerror(errno));
    output_commit(&output);
    fclose(picture);
    fclose(script);
}
