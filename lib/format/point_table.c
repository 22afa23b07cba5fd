#include "format/point_table.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "bicmid/fading.h"
#include "bicmid/mapping.h"
#include "core/status.h"
#include "format/grouping.h"
#include "format/words.h"

typedef struct {
    bcm_point_table *found;
    size_t most;
    size_t columns; /* Of the rows of real numbers. */
    uint64_t first_label;
    bool names_i_and_q, q_comes_first;
    size_t counted_rows; /* Rows of two whose first number may be their index. */
    size_t comma_rows;   /* Rows of two that may be one number with a decimal comma. */
    bool has_q;
    bcm_grouping grouping;
} point_reader;

static bicmid_status read_header(point_reader *reader)
{
    const bcm_table *table = &reader->found->table;
    if (bcm_header_word(table, "abs amplitude delay mag magnitude r radius tau") &&
        bcm_header_word(table, "angle db gain phase phi power theta") && !bcm_header_word(table, "in q"))
        return bcm_fail(BICMID_ERROR_FORMAT, "%s:%zu: the columns must be I and Q, not \"%.80s\"", table->text.name,
                        table->header_line, table->header);
    const size_t i = bcm_header_word(table, "i re real inphase phase");
    const size_t q = bcm_header_word(table, "q im imag imaginary quadrature");
    reader->names_i_and_q = i && q;
    /* One word may lie between, as in "Imaginary part, Real part". More would be prose. */
    reader->q_comes_first = q && q < i && i - q <= 2;
    return BICMID_OK;
}

static bicmid_status add_point(point_reader *reader, double real, double imaginary)
{
    bcm_point_table *found = reader->found;
    if (found->count == reader->most)
        return bcm_fail(BICMID_ERROR_FORMAT, "there are more points than the limit of %zu", reader->most);
    if (fabs(real) > FLT_MAX || fabs(imaginary) > FLT_MAX)
        return bcm_fail(BICMID_ERROR_FORMAT, "the point is too large for single precision");
    found->points[2 * found->count] = (float)real;
    found->points[2 * found->count++ + 1] = (float)imaginary;
    reader->has_q |= imaginary != 0;
    return BICMID_OK;
}

static bool counts_rows(point_reader *reader, const bcm_number *number)
{
    if (reader->found->count == 0)
        reader->first_label = number->whole == 1;
    return number->is_whole && number->whole == reader->first_label + reader->found->count;
}

static bool may_be_one_number(const bcm_number *pair)
{
    const char *comma = pair[0].text + pair[0].length;
    return *comma == ',' && pair[1].text == comma + 1 && bcm_is_digit(comma[1]) && !strchr(pair[0].text, '.');
}

static bicmid_status add_real_row(point_reader *reader, const bcm_number *row, size_t count)
{
    if (count > 3)
        return bcm_fail(BICMID_ERROR_FORMAT, "the line has %zu numbers, but a point is I and Q", count);
    if (reader->columns && count != reader->columns)
        return bcm_fail(BICMID_ERROR_FORMAT, "the line has %zu number%s, but the lines before it have %zu", count,
                        count == 1 ? "" : "s", reader->columns);
    reader->columns = count;
    for (size_t i = count == 3; i < count; i++)
        bcm_grouping_note(&reader->grouping, &row[i], reader->found->table.text.line);
    if (count == 1)
        return add_point(reader, row[0].real, 0);
    if (count == 2) {
        reader->counted_rows += counts_rows(reader, row);
        reader->comma_rows += may_be_one_number(row);
    } else if (counts_rows(reader, row)) {
        row++;
    } else {
        return bcm_fail(BICMID_ERROR_FORMAT, "of three columns the first must count the labels in order, not %.*s",
                        row->length, row->text);
    }
    return add_point(reader, row[reader->q_comes_first].real, row[!reader->q_comes_first].real);
}

/* A row keeps one number more than there may be points, which is enough to refuse it. */
static size_t kept_of(const point_reader *reader, size_t count)
{
    return bcm_min(count, reader->most + 1);
}

static bicmid_status add_list(point_reader *reader, const bcm_number *row, size_t count)
{
    for (size_t i = 0; i < kept_of(reader, count); i++) {
        bcm_grouping_note(&reader->grouping, &row[i], reader->found->table.text.line);
        BCM_TRY(add_point(reader, row[i].real, row[i].imaginary));
    }
    return BICMID_OK;
}

static bicmid_status add_row(point_reader *reader, const bcm_number *row, size_t count)
{
    size_t complex_count = 0;
    for (size_t i = 0; i < kept_of(reader, count); i++)
        complex_count += row[i].is_complex;
    if (complex_count == 0)
        return add_real_row(reader, row, count);
    if (complex_count < kept_of(reader, count))
        return bcm_fail(BICMID_ERROR_FORMAT, "the line mixes real and complex numbers; put one point on each line");
    return add_list(reader, row, count);
}

/* Two columns are I and Q, unless they look just as much like something else. */
static bicmid_status check_columns(const point_reader *reader, bcm_point_kind kind)
{
    const bcm_point_table *found = reader->found;
    const char *path = found->table.text.name;
    if (reader->names_i_and_q && reader->columns == 1 && !reader->has_q)
        return bcm_fail(BICMID_ERROR_FORMAT, "%s:%zu: the header names I and Q, but each line has one number", path,
                        found->table.header_line);
    if (reader->names_i_and_q || !reader->has_q)
        return BICMID_OK;
    if (reader->comma_rows == found->count)
        return bcm_fail(BICMID_ERROR_FORMAT,
                        "%s: each comma may part I from Q or be a decimal comma; write decimal points, or put the "
                        "header \"I,Q\" first",
                        path);
    if (reader->counted_rows == found->count && (kind == BCM_TAPS || found->count > 2))
        return bcm_fail(BICMID_ERROR_FORMAT,
                        "%s: the first column may be I or may count the lines; remove it, or put the header \"I,Q\" "
                        "first",
                        path);
    return BICMID_OK;
}

bicmid_status bcm_point_table_read(bcm_point_table *out, bcm_pool *pool, const char *path, bcm_point_kind kind)
{
    point_reader reader = {.found = out, .most = kind == BCM_TAPS ? BICMID_MAX_TAPS : 1 << BICMID_MAX_LABEL_BITS};
    *out = (bcm_point_table){.points = BCM_NEW(pool, float, 2 * reader.most)};
    const size_t capacity = kept_of(&reader, SIZE_MAX);
    bcm_number *row = BCM_NEW(pool, bcm_number, capacity);
    BCM_TRY(bcm_pool_status(pool));
    bcm_table *table = &out->table;
    size_t count = 0;
    BCM_TRY(bcm_table_open(table, pool, path, BCM_TABLE_ROW));
    BCM_TRY(bcm_table_next_row(table, row, capacity, &count));
    BCM_TRY(read_header(&reader));
    if (kind == BCM_TAPS) {
        BCM_TRY(bcm_table_check_header(table));
        const bool is_one_row = bcm_table_is_at_end(table) && !table->empty_line && !reader.names_i_and_q;
        if (is_one_row && !(count == 2 && may_be_one_number(row))) {
            BCM_TRY(bcm_text_blame(&table->text, add_list(&reader, row, count)));
            BCM_TRY(bcm_table_next_row(table, row, capacity, &count));
        }
    }
    while (count) {
        if (kind == BCM_TAPS && table->empty_line)
            return bcm_fail(BICMID_ERROR_FORMAT, "%s:%zu: the tap is empty; write 0, or remove the line", path,
                            table->empty_line);
        BCM_TRY(bcm_text_blame(&table->text, add_row(&reader, row, count)));
        BCM_TRY(bcm_table_next_row(table, row, capacity, &count));
    }
    BCM_TRY(check_columns(&reader, kind));
    return bcm_grouping_check(&reader.grouping, path);
}
