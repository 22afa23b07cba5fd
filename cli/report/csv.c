/*
 * A report as one rectangular CSV table: the rows' values, then the report's own, repeated in every row. With
 * several tables, a column "table" says which one a row is from. Arrays inside rows are left to JSON.
 */
#include "report/report.h"

#include <stdlib.h>
#include <string.h>

#include "support/text.h"

static void print_text(const char *text, FILE *stream)
{
    fputc('"', stream);
    if (*text && strchr("=+-@\t\r", *text))
        fputc('\'', stream); /* or a spreadsheet would run it as a formula */
    for (; *text; text++) {
        if (*text == '"')
            fputc('"', stream);
        fputc(*text, stream);
    }
    fputc('"', stream);
}

static void print_value(const json_t *value, FILE *stream)
{
    if (json_is_integer(value))
        fprintf(stream, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
    else if (json_is_real(value))
        fprintf(stream, "%.15g", json_real_value(value));
    else if (json_is_boolean(value))
        fputc(json_is_true(value) ? '1' : '0', stream);
    else if (json_is_string(value))
        print_text(json_string_value(value), stream);
}

static void copy_scalars(json_t *to, json_t *from)
{
    for (void *at = json_object_iter(from); at; at = json_object_iter_next(from, at)) {
        json_t *value = json_object_iter_value(at);
        if (!json_is_array(value) && !json_is_object(value))
            put(to, json_object_iter_key(at), json_incref(value));
    }
}

/* Prints the keys of `columns` if there is no row. A column that the row lacks comes from `shared`. */
static void print_line(json_t *columns, const json_t *row, const json_t *shared, FILE *stream)
{
    const char *separator = "";
    for (void *at = json_object_iter(columns); at; at = json_object_iter_next(columns, at)) {
        const char *key = json_object_iter_key(at);
        const json_t *value = json_object_get(row, key);
        fputs(separator, stream);
        if (row)
            print_value(value ? value : json_object_get(shared, key), stream);
        else
            fputs(key, stream);
        separator = ",";
    }
    fputc('\n', stream);
}

static json_t *shared_values(const struct report *report)
{
    json_t *shared = allocated(json_object());
    copy_scalars(shared, report->root);
    if (report->link_words)
        put_text(shared, "link", report->link_words);
    if (report->table_count > 1)
        put_text(shared, "table", "");
    return shared;
}

void report_print_csv(const struct report *report, bool with_header, FILE *stream)
{
    json_t *shared = shared_values(report);
    json_t *columns = allocated(json_object());
    size_t row_count = 0;
    for (size_t i = 0; i < report->table_count; i++) {
        const json_t *rows = json_object_get(report->root, report->tables[i].key);
        for (size_t row = 0; row < json_array_size(rows); row++, row_count++)
            copy_scalars(columns, json_array_get(rows, row));
    }
    copy_scalars(columns, shared);

    if (with_header)
        print_line(columns, NULL, NULL, stream);
    if (row_count == 0)
        print_line(columns, shared, shared, stream);
    for (size_t i = 0; i < report->table_count; i++) {
        const json_t *rows = json_object_get(report->root, report->tables[i].key);
        put_text(shared, "table", report->tables[i].key);
        for (size_t row = 0; row < json_array_size(rows); row++)
            print_line(columns, json_array_get(rows, row), shared, stream);
    }
    json_decref(columns);
    json_decref(shared);
}
