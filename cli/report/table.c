/* A report as text. All but the rows are comments, so gnuplot and numpy.loadtxt read it as it is. */
#include "report/report.h"

#include <stdlib.h>
#include <string.h>

#include "support/text.h"

static char *format_value(const json_t *value, const struct column *column)
{
    if (json_is_integer(value))
        return text_format("%" JSON_INTEGER_FORMAT, json_integer_value(value));
    if (json_is_boolean(value))
        return text_format("%s", json_is_true(value) ? "yes" : "no");
    if (json_is_string(value)) {
        char *text = text_format("%s", json_string_value(value));
        text_flatten(text);
        return text;
    }
    if (!json_is_real(value))
        return text_format("-");
    double real = json_real_value(value);
    if (column->notation == 'f')
        return text_format("%.*f", column->digits, real);
    if (column->notation == 'e' && real != 0)
        return text_format("%.*e", column->digits, real);
    return text_format("%.*g", column->digits ? column->digits : 6, real);
}

static void print_summary(const struct report *report, FILE *stream)
{
    int width = 0;
    for (size_t i = 0; i < report->summary_count; i++) {
        int length = (int)strlen(report->summary[i].heading);
        width = length > width ? length : width;
    }
    fprintf(stream, "# bicmid %s, format %d\n", bicmid_version(), REPORT_FORMAT_VERSION);
    if (report->link_words) {
        char *line = text_format("%s", report->link_words);
        text_flatten(line);
        fprintf(stream, "# %s\n", line);
        free(line);
    }
    for (size_t i = 0; i < report->summary_count; i++) {
        const struct column *column = &report->summary[i];
        const json_t *value = json_object_get(report->root, column->key);
        if (!value)
            continue;
        char *text = format_value(value, column);
        fprintf(stream, "# %-*s  %s\n", width, column->heading, text);
        free(text);
    }
}

static char *format_cell(const json_t *rows, size_t row, const struct column *column)
{
    return format_value(json_object_get(json_array_get(rows, row), column->key), column);
}

static int column_width(const json_t *rows, const struct column *column)
{
    size_t width = strlen(column->heading);
    for (size_t row = 0; row < json_array_size(rows); row++) {
        char *cell = format_cell(rows, row, column);
        width = strlen(cell) > width ? strlen(cell) : width;
        free(cell);
    }
    return (int)width;
}

static void print_rows(const json_t *rows, const struct column *columns, FILE *stream)
{
    size_t count = 0;
    while (columns[count].key)
        count++;
    int *widths = allocate(count, sizeof *widths);
    fputs("#\n#", stream);
    for (size_t i = 0; i < count; i++) {
        widths[i] = column_width(rows, &columns[i]) + (i ? 2 : 1);
        fprintf(stream, "%*s", widths[i], columns[i].heading);
    }
    for (size_t row = 0; row < json_array_size(rows); row++) {
        fputs("\n ", stream);
        for (size_t i = 0; i < count; i++) {
            char *cell = format_cell(rows, row, &columns[i]);
            fprintf(stream, "%*s", widths[i], cell);
            free(cell);
        }
    }
    fputc('\n', stream);
    free(widths);
}

void report_print_table(const struct report *report, FILE *stream)
{
    print_summary(report, stream);
    for (size_t i = 0; i < report->table_count; i++) {
        const json_t *rows = json_object_get(report->root, report->tables[i].key);
        if (json_array_size(rows) > 0)
            print_rows(rows, report->tables[i].columns, stream);
    }
}
