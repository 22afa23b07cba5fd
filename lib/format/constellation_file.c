/* Constellation files: the point of one label on each line. */
#include <float.h>
#include <math.h>

#include "bicmid/settings.h"
#include "core/spelling.h"
#include "core/status.h"
#include "format/table.h"
#include "format/words.h"

enum {
    MOST_LABELS = 1 << BICMID_MAX_LABEL_BITS
};

typedef struct {
    float *points;
    size_t labels;
    size_t columns; /* Of the rows of real numbers. */
    uint64_t first_label;
    bool q_comes_first;
} constellation;

static bool is_one_of(const char *word, const char *a, const char *b, const char *c)
{
    return bcm_same_name(word, a) || bcm_same_name(word, b) || bcm_same_name(word, c);
}

static bool names_q_before_i(char *header)
{
    bool after_q = false;
    for (const char *word = bcm_next_word(&header); word; word = bcm_next_word(&header)) {
        if (is_one_of(word, "i", "re", "real"))
            return after_q;
        after_q = is_one_of(word, "q", "im", "imag");
    }
    return false;
}

static bicmid_status add_point(constellation *found, double real, double imaginary)
{
    if (found->labels == MOST_LABELS)
        return bcm_fail(BICMID_ERROR_FORMAT, "there are more points than the limit of %d", MOST_LABELS);
    if (fabs(real) > FLT_MAX || fabs(imaginary) > FLT_MAX)
        return bcm_fail(BICMID_ERROR_FORMAT, "the point is too large for single precision");
    found->points[2 * found->labels] = (float)real;
    found->points[2 * found->labels++ + 1] = (float)imaginary;
    return BICMID_OK;
}

static bicmid_status add_real_row(constellation *found, const bcm_number *row, size_t count)
{
    if (count > 3)
        return bcm_fail(BICMID_ERROR_FORMAT, "the line has %zu numbers, but a point is I and Q", count);
    if (found->columns && count != found->columns)
        return bcm_fail(BICMID_ERROR_FORMAT, "the line has %zu number%s, but the lines before it have %zu", count,
                        count == 1 ? "" : "s", found->columns);
    found->columns = count;
    if (count == 1)
        return add_point(found, row[0].real, 0);
    if (count == 3) {
        if (found->labels == 0)
            found->first_label = row->whole == 1;
        if (!row->is_whole || row->whole != found->first_label + found->labels)
            return bcm_fail(BICMID_ERROR_FORMAT, "of three columns the first must count the labels in order, not %.*s",
                            row->length, row->text);
        row++;
    }
    return add_point(found, row[found->q_comes_first].real, row[!found->q_comes_first].real);
}

static bicmid_status add_row(constellation *found, const bcm_number *row, size_t count)
{
    size_t complex_count = 0;
    for (size_t i = 0; i < count; i++)
        complex_count += row[i].is_complex;
    if (complex_count == 0)
        return add_real_row(found, row, count);
    if (complex_count < count)
        return bcm_fail(BICMID_ERROR_FORMAT, "the line mixes real and complex numbers; put one point on each line");
    for (size_t i = 0; i < count; i++)
        BCM_TRY(add_point(found, row[i].real, row[i].imaginary));
    return BICMID_OK;
}

static bicmid_status read_constellation(bicmid_mapping **out, bcm_pool *pool, const char *path)
{
    bcm_table table;
    BCM_TRY(bcm_table_open(&table, pool, path, BCM_TABLE_ROW));
    constellation found = {.points = BCM_NEW(pool, float, (size_t)2 * MOST_LABELS)};
    bcm_number *row = BCM_NEW(pool, bcm_number, MOST_LABELS + 1);
    BCM_TRY(bcm_pool_status(pool));
    size_t count = 0;
    BCM_TRY(bcm_table_next_row(&table, row, MOST_LABELS + 1, &count));
    found.q_comes_first = table.header && names_q_before_i(table.header);
    while (count) {
        BCM_TRY(bcm_text_blame(&table.text, add_row(&found, row, bcm_min(count, MOST_LABELS + 1))));
        BCM_TRY(bcm_table_next_row(&table, row, MOST_LABELS + 1, &count));
    }
    if (found.labels < 2 || (found.labels & (found.labels - 1))) {
        bcm_set_error("%s has %zu point%s, but a mapping has 2, 4, 8, ... or %d", path, found.labels,
                      found.labels == 1 ? "" : "s", MOST_LABELS);
        if (table.header)
            bcm_set_error("%s; line %zu is not numbers, and counts as a title", bicmid_last_error(), table.header_line);
        return BICMID_ERROR_FORMAT;
    }
    const bicmid_status status = bicmid_mapping_create(out, found.points, found.labels);
    return status == BICMID_OK ? status : bcm_fail(status, "%s: %s", path, bicmid_last_error());
}

bicmid_status bicmid_mapping_create_from_file(bicmid_mapping **out, const char *path)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(path);
    bcm_pool pool = {0};
    const bicmid_status status = read_constellation(out, &pool, path);
    bcm_pool_free(&pool);
    return status;
}
