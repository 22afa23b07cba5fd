#include "report/saved.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "report/report.h"
#include "support/json_file.h"
#include "support/text.h"

enum {
    MOST_KEYS = 11
};

/* A table of a kind of result, or its root, and the keys that each row has. Null stands for a value without bound. */
static const struct shape {
    const char *kind, *table;
    const char *keys[MOST_KEYS + 1];
} shapes[] = {
    {"sim", NULL, {"info_bits", "efficiency", "shannon_limit_esn0_db", "shannon_limit_ebn0_db"}},
    {"sim",
     "points",
     {"esn0_db", "ebn0_db", "frames", "bit_errors", "ber", "ber_low", "ber_high", "fer", "fer_low", "fer_high"}},
    {"threshold", NULL, {"esn0_db", "ebn0_db", "efficiency", "target_ber"}},
    {"bound", "points", {"esn0_db", "ber"}},
    {"capacity", "points", {"esn0_db", "gaussian", "cm", "bicm"}},
    {"outage", "points", {"esn0_db", "gaussian", "cm", "bicm"}},
    {"exit", "inner", {"ia", "ie"}},
    {"exit", "outer", {"ia", "ie"}}};

const char *result_kind(const json_t *result)
{
    return json_string_value(json_object_get(result, "command"));
}

double result_number(const json_t *object, const char *key)
{
    const json_t *value = json_object_get(object, key);
    return json_is_number(value) ? json_number_value(value) : NAN;
}

static const char *missing_key(const json_t *row, const struct shape *shape)
{
    for (const char *const *key = shape->keys; *key; key++) {
        const json_t *value = json_object_get(row, *key);
        if (!json_is_number(value) && !json_is_null(value))
            return *key;
    }
    return NULL;
}

/* Returns the number of rows. A result may lack a table, as the chart of a mapping alone does. */
static size_t check_shape(const json_t *result, const struct shape *shape, const char *path)
{
    if (!shape->table) {
        if (missing_key(result, shape))
            fail(STATUS_BAD_INPUT, "%s is damaged: it has no number \"%s\"", path, missing_key(result, shape));
        return strcmp(shape->kind, "threshold") == 0;
    }
    const json_t *rows = json_object_get(result, shape->table);
    if (rows && !json_is_array(rows))
        fail(STATUS_BAD_INPUT, "%s is damaged: \"%s\" is not a list", path, shape->table);
    for (size_t row = 0; row < json_array_size(rows); row++) {
        const char *key = missing_key(json_array_get(rows, row), shape);
        if (key)
            fail(STATUS_BAD_INPUT, "%s is damaged: %s[%zu] has no number \"%s\"", path, shape->table, row, key);
    }
    return json_array_size(rows);
}

static void check_version(const json_t *result, const char *path)
{
    double version = result_number(result, "format_version");
    if (!(version >= 1))
        fail(STATUS_BAD_INPUT, "%s is not a file of results: it has no \"format_version\"", path);
    if (version > REPORT_FORMAT_VERSION)
        fail(STATUS_BAD_INPUT, "%s has format version %g, but this bicmid reads only up to %d", path, version,
             REPORT_FORMAT_VERSION);
}

static void check_result(const json_t *result, const char *path)
{
    check_version(result, path);
    const char *kind = result_kind(result);
    if (!kind)
        fail(STATUS_BAD_INPUT, "%s is damaged: it has no \"command\"", path);
    bool known = false;
    size_t rows = 0;
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++) {
        if (strcmp(kind, shapes[i].kind) == 0) {
            known = true;
            rows += check_shape(result, &shapes[i], path);
        }
    }
    if (!known)
        fail(STATUS_BAD_INPUT, "%s is a result of \"%s\"; plot draws sim, threshold, bound, capacity, outage and exit",
             path, kind);
    if (rows == 0)
        fail(STATUS_BAD_INPUT, "%s has no points to draw", path);
}

static void take(json_t *results, json_t *result, const char *path, const char *label)
{
    check_result(result, path);
    put_text(result, "file", path);
    put_text(result, "label", label);
    if (json_array_append(results, result) != 0)
        fail(STATUS_FAILED, "out of memory");
}

void saved_results_read(json_t *results, const char *path)
{
    json_t *root = json_file_read(path);
    const char *extension = strrchr(path, '.');
    size_t length = extension && strcasecmp(extension, ".json") == 0 ? (size_t)(extension - path) : strlen(path);
    char *stem = text_format("%.*s", (int)length, path);
    if (json_array_size(root) == 0)
        take(results, root, path, stem);
    for (size_t i = 0; i < json_array_size(root); i++) {
        json_t *result = json_array_get(root, i);
        const char *name = json_string_value(json_object_get(result, "name"));
        take(results, result, path, name ? name : stem);
    }
    free(stem);
    json_decref(root);
}

void saved_link_read(bicmid_settings *settings, const char *path)
{
    json_t *root = json_file_read(path);
    if (json_array_size(root) > 1)
        fail(STATUS_BAD_INPUT, "%s holds %zu results, but a link comes from one", path, json_array_size(root));
    const json_t *result = json_is_array(root) ? json_array_get(root, 0) : root;
    if (json_object_get(result, "format_version"))
        check_version(result, path);
    const char *link = json_string_value(json_object_get(result, "link"));
    if (!link)
        fail(STATUS_BAD_INPUT, "%s is not a file of results: it has no \"link\"", path);
    if (bicmid_settings_read_text(settings, link) != BICMID_OK)
        fail(STATUS_BAD_INPUT, "%s: %s", path, bicmid_last_error());
    json_decref(root);
}
