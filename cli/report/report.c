#include "report/report.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "report/figure.h"
#include "support/output.h"
#include "support/progress.h"
#include "support/text.h"

const struct option format_option = {"format", "FORMAT", "table (default), csv or json", 0};
const struct option result_file_option = {"output", "FILE", "write the results here; .csv or .json sets the format",
                                          'o'};

void put(json_t *object, const char *key, json_t *value)
{
    if (json_object_set_new(object, key, value) != 0)
        fail(STATUS_FAILED, "out of memory");
}

static void append(json_t *array, json_t *value)
{
    if (json_array_append_new(array, value) != 0)
        fail(STATUS_FAILED, "out of memory");
}

static json_t *number(double value)
{
    return isfinite(value) ? json_real(value) : json_null();
}

void put_number(json_t *object, const char *key, double value)
{
    put(object, key, number(value));
}

void put_count(json_t *object, const char *key, uint64_t value)
{
    put(object, key, json_integer((json_int_t)value));
}

void put_text(json_t *object, const char *key, const char *text)
{
    char *valid = text_as_utf8(text);
    put(object, key, json_string(valid));
    free(valid);
}

void put_numbers(json_t *object, const char *key, const double *values, size_t count)
{
    json_t *array = json_array();
    put(object, key, array);
    for (size_t i = 0; i < count; i++)
        append(array, number(values[i]));
}

/* Takes off the rounding error of the way from Eb/N0 to Es/N0 and back. */
static double tidy_db(double db)
{
    return round(db * 1e12) / 1e12 + 0.0;
}

void put_snr(json_t *object, double esn0_db, double efficiency)
{
    put_number(object, "esn0_db", tidy_db(esn0_db));
    put_number(object, "ebn0_db", tidy_db(esn0_db - 10 * log10(efficiency)));
}

enum report_format chosen_format(const struct arguments *arguments)
{
    static const char *const names[] = {"table", "csv", "json", NULL};
    const char *path = option_text(arguments, &result_file_option);
    const char *extension = path && !option_text(arguments, &format_option) ? strrchr(path, '.') : NULL;
    for (size_t i = 0; extension && names[i]; i++)
        if (strcasecmp(extension + 1, names[i]) == 0)
            return (enum report_format)i;
    return (enum report_format)option_choice(arguments, &format_option, names);
}

static const char *result_path(const struct arguments *arguments)
{
    const char *path = option_text(arguments, &result_file_option);
    return path ? path : "-";
}

struct report *report_create(const struct arguments *arguments)
{
    chosen_format(arguments);
    output_check(result_path(arguments));
    output_check_differs(result_path(arguments), option_text(arguments, &plot_option), "the plot");
    if (is_figure_path(result_path(arguments)))
        fail(STATUS_BAD_INPUT, "--output writes text, not a picture; to draw it, give --plot %s",
             result_path(arguments));
    for (size_t i = 0; i < arguments->file_count; i++)
        output_check_differs(result_path(arguments), arguments->files[i], "the link file");
    struct report *report = allocate(1, sizeof *report);
    report->root = allocated(json_object());
    put_count(report->root, "format_version", REPORT_FORMAT_VERSION);
    put_text(report->root, "library_version", bicmid_version());
    put_text(report->root, "command", arguments->command->name);
    return report;
}

void report_destroy(struct report *report)
{
    json_decref(report->root);
    free(report->link_words);
    free(report->summary);
    free(report->tables);
    free(report);
}

static void append_shell_word(char **words, const char *value)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-.,:/_";
    const char *quote = value[strspn(value, plain)] ? "'" : "";
    text_append(words, quote);
    while (*value) {
        int length = (int)strcspn(value, "'");
        char *piece = text_format("%.*s%s", length, value, value[length] ? "'\\''" : "");
        text_append(words, piece);
        free(piece);
        value += length + (value[length] != '\0');
    }
    text_append(words, quote);
}

/* The words come from the written link file, whose paths hold from any directory. */
static char *link_as_words(const char *text)
{
    bicmid_settings *settings;
    check(bicmid_settings_create(&settings));
    check(bicmid_settings_read_text(settings, text));
    char *words = NULL;
    for (size_t key = 0; bicmid_key_name(key); key++) {
        const char *value = bicmid_settings_get(settings, bicmid_key_name(key));
        if (!value)
            continue;
        text_append(&words, words ? " " : "");
        text_append(&words, bicmid_key_name(key));
        text_append(&words, "=");
        append_shell_word(&words, value);
    }
    bicmid_settings_destroy(settings);
    return words;
}

void report_settings(struct report *report, bicmid_settings *settings)
{
    const char *text;
    check(bicmid_settings_text(settings, &text));
    put_text(report->root, "link", text);
    free(report->link_words);
    report->link_words = link_as_words(text);
}

void report_link(struct report *report, const struct loaded_link *loaded)
{
    static const struct column columns[] = {{"info_bits", "information bits", 0, 0},
                                            {"coded_bits", "coded bits", 0, 0},
                                            {"symbols", "symbols", 0, 0},
                                            {"efficiency", "bits a symbol", 'f', 4},
                                            {0}};
    put_text(report->root, "name", loaded->name);
    report_settings(report, loaded->settings);
    put_count(report->root, "info_bits", bicmid_link_info_bits(loaded->link));
    put_count(report->root, "coded_bits", bicmid_link_coded_bits(loaded->link));
    put_count(report->root, "symbols", bicmid_link_symbols(loaded->link));
    put_number(report->root, "efficiency", bicmid_link_efficiency(loaded->link));
    put(report->root, "catastrophic", json_boolean(bicmid_code_is_catastrophic(bicmid_link_code(loaded->link))));
    report_summarize(report, columns);
}

void report_summarize(struct report *report, const struct column *columns)
{
    for (; columns->key; columns++) {
        report->summary = resize(report->summary, report->summary_count + 1, sizeof *report->summary);
        report->summary[report->summary_count++] = *columns;
    }
}

json_t *report_add_table(struct report *report, const char *key, const struct column *columns)
{
    report->tables = resize(report->tables, report->table_count + 1, sizeof *report->tables);
    report->tables[report->table_count++] = (struct report_table){key, columns};
    json_t *rows = json_array();
    put(report->root, key, rows);
    return rows;
}

json_t *report_add_row(json_t *table)
{
    json_t *row = json_object();
    append(table, row);
    return row;
}

void report_print(const struct report *report, enum report_format format, FILE *stream)
{
    progress_clear();
    if (format == FORMAT_TABLE) {
        report_print_table(report, stream);
    } else if (format == FORMAT_CSV) {
        report_print_csv(report, true, stream);
    } else {
        char *text = allocated(json_dumps(report->root, JSON_INDENT(2) | JSON_REAL_PRECISION(15)));
        fprintf(stream, "%s\n", text);
        free(text);
    }
}

void report_deliver(const struct report *report, const struct arguments *arguments)
{
    struct output output;
    output_open(&output, result_path(arguments));
    report_print(report, chosen_format(arguments), output.stream);
    output_commit(&output);
}

void report_deliver_all(const struct report *const *reports, size_t count, const struct arguments *arguments)
{
    enum report_format format = chosen_format(arguments);
    bool is_json = format == FORMAT_JSON;
    struct output output;
    output_open(&output, result_path(arguments));
    fputs(is_json ? "[\n" : "", output.stream);
    report_print(reports[0], format, output.stream);
    for (size_t i = 1; i < count; i++) {
        if (format == FORMAT_CSV) {
            report_print_csv(reports[i], false, output.stream);
        } else {
            fputs(is_json ? ",\n" : "\n\n", output.stream); /* two empty lines start a gnuplot index */
            report_print(reports[i], format, output.stream);
        }
    }
    fputs(is_json ? "]\n" : "", output.stream);
    output_commit(&output);
}
