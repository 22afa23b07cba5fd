/* MacKay's alist format: degrees, then the rows of each column, then the columns of each row, all counted from 1. */
#include "format/matrix_file.h"

/* The columns or the rows. */
typedef struct {
    const char *name, *index_name;
    size_t count, entries;
    int32_t largest_degree;
    int32_t *degrees;
    uint32_t *last_listed_by; /* The line of the other side that named each of these last, from 1. */
} side;

static bicmid_status read_largest_degrees(bcm_matrix_file *file, side *columns, side *rows)
{
    BCM_TRY(bcm_matrix_file_next_line(file));
    if (!file->line.rest)
        return bcm_malformed("the file is cut short: it ends after its header");
    BCM_TRY(
        bcm_matrix_file_number(file, "the largest column degree", 1, BICMID_MAX_MATRIX_SIDE, &columns->largest_degree));
    if (file->line.rest) {
        BCM_TRY(
            bcm_matrix_file_number(file, "the largest row degree", 1, BICMID_MAX_MATRIX_SIDE, &rows->largest_degree));
        if (!file->line.rest)
            return BICMID_OK;
    }
    return bcm_malformed("an alist file has two numbers here: the largest column degree and the largest row degree");
}

/* The degrees may be wrapped over several lines. */
static bicmid_status read_degrees(bcm_matrix_file *file, side *own)
{
    own->degrees = BCM_NEW(&file->pool, int32_t, bcm_min(own->count, file->most_numbers));
    if (!own->degrees)
        return BICMID_ERROR_MEMORY;
    size_t read = 0;
    for (; read < own->count; read++) {
        if (!file->line.rest)
            BCM_TRY(bcm_matrix_file_next_line(file));
        if (!file->line.rest)
            return bcm_malformed("the file is cut short: it ends after %zu of %zu %s degrees", read, own->count,
                                 own->name);
        int32_t degree = 0;
        const bicmid_status status = bcm_matrix_file_number(file, "a degree", 0, own->largest_degree, &degree);
        if (status != BICMID_OK)
            return bcm_fail(status, "%s %zu of %zu: %s", own->name, read + 1, own->count, bicmid_last_error());
        own->degrees[read] = degree;
        own->entries += (size_t)degree;
        BCM_REQUIRE(own->entries <= BICMID_MAX_MATRIX_ENTRIES, "the matrix has more ones than the limit of %d",
                    BICMID_MAX_MATRIX_ENTRIES);
    }
    if (file->line.rest)
        return bcm_malformed("the header gives %zu %ss, but their degrees do not end with this line", own->count,
                             own->name);
    own->last_listed_by = BCM_NEW(&file->pool, uint32_t, own->count);
    return bcm_pool_status(&file->pool);
}

/* Reads the list of one column or row, counted from 0. Zeros are padding, so a line of them is skipped. */
static bicmid_status read_list(bcm_matrix_file *file, const side *own, side *other, size_t index, uint32_t *list)
{
    const size_t degree = (size_t)own->degrees[index];
    size_t count = 0;
    while (degree && !count) {
        BCM_TRY(bcm_matrix_file_next_line(file));
        if (!file->line.rest)
            return bcm_malformed("the file is cut short: it ends before the list of %s %zu of %zu", own->name,
                                 index + 1, own->count);
        while (file->line.rest) {
            int32_t value = 0;
            BCM_TRY(bcm_matrix_file_number(file, other->index_name, 0, (int32_t)other->count, &value));
            if (value == 0)
                continue;
            if (other->last_listed_by[value - 1] == index + 1)
                return bcm_malformed("%s %zu lists %s %d twice", own->name, index + 1, other->name, (int)value);
            other->last_listed_by[value - 1] = (uint32_t)index + 1;
            if (count++ < degree)
                list[count - 1] = (uint32_t)value - 1;
        }
    }
    if (count < degree && !*file->table.text.rest)
        return bcm_malformed("the file is cut short: it ends inside the list of %s %zu", own->name, index + 1);
    if (count != degree)
        return bcm_malformed("%s %zu has the degree %zu, but lists %zu %s%s; they count from 1, and 0 is padding",
                             own->name, index + 1, degree, count, other->name, count == 1 ? "" : "s");
    return BICMID_OK;
}

static bicmid_status read_columns(bicmid_matrix **out, bcm_matrix_file *file, const side *columns, side *rows)
{
    const size_t room = bcm_min(columns->entries, file->most_numbers);
    uint32_t *row_of_entry = BCM_NEW(&file->pool, uint32_t, room);
    uint32_t *column_of_entry = BCM_NEW(&file->pool, uint32_t, room);
    BCM_TRY(bcm_pool_status(&file->pool));
    size_t entries = 0;
    for (size_t column = 0; column < columns->count; column++) {
        BCM_TRY(read_list(file, columns, rows, column, row_of_entry + entries));
        for (int32_t i = 0; i < columns->degrees[column]; i++)
            column_of_entry[entries++] = (uint32_t)column;
    }
    return bicmid_matrix_create(out, rows->count, columns->count, row_of_entry, column_of_entry, entries, NULL);
}

/* Both sides have as many ones, so they agree if each row lists every column that listed it. */
static bicmid_status compare_rows(const bicmid_matrix *matrix, bcm_matrix_file *file, side *columns, const side *rows)
{
    uint32_t *list = BCM_NEW(&file->pool, uint32_t, columns->count);
    if (!list)
        return BICMID_ERROR_MEMORY;
    for (size_t row = 0; row < rows->count; row++) {
        BCM_TRY(read_list(file, rows, columns, row, list));
        const uint32_t first = matrix->row_start[row], end = matrix->row_start[row + 1];
        for (uint32_t entry = first; entry < end; entry++) {
            const size_t column = matrix->column_of_entry[entry];
            if (columns->last_listed_by[column] != row + 1)
                return bcm_malformed("rows and columns disagree: column %zu lists row %zu, which does not list it%s",
                                     column + 1, row + 1, *file->table.text.rest ? "" : "; is the file cut short?");
        }
        if (end - first != (uint32_t)rows->degrees[row])
            return bcm_malformed("rows and columns disagree: row %zu lists %d columns, but is listed by %u", row + 1,
                                 (int)rows->degrees[row], (unsigned)(end - first));
    }
    return BICMID_OK;
}

static bicmid_status read_trailing_padding(bcm_matrix_file *file)
{
    for (int32_t value = 0;;) {
        if (!file->line.rest)
            BCM_TRY(bcm_matrix_file_next_line(file));
        if (!file->line.rest)
            return BICMID_OK;
        if (bcm_matrix_file_number(file, "padding", 0, 0, &value) != BICMID_OK)
            return bcm_malformed("the file goes on after the list of the last row");
    }
}

bicmid_status bcm_read_alist(bicmid_matrix **out, bcm_matrix_file *file, size_t rows, size_t columns)
{
    side column_side = {.name = "column", .index_name = "a column", .count = columns};
    side row_side = {.name = "row", .index_name = "a row", .count = rows};
    BCM_TRY(read_largest_degrees(file, &column_side, &row_side));
    BCM_TRY(read_degrees(file, &column_side));
    BCM_TRY(read_degrees(file, &row_side));
    if (column_side.entries != row_side.entries)
        return bcm_malformed("rows and columns disagree: the column degrees add up to %zu, and the row degrees to %zu",
                             column_side.entries, row_side.entries);
    BCM_TRY(read_columns(out, file, &column_side, &row_side));
    BCM_TRY(compare_rows(*out, file, &column_side, &row_side));
    return read_trailing_padding(file);
}
