#include "support/check.h"

static bool has_one(const bicmid_matrix *matrix, size_t row, size_t column)
{
    const uint32_t *starts = bicmid_matrix_row_starts(matrix);
    for (uint32_t i = starts[row]; i < starts[row + 1]; i++)
        if (bicmid_matrix_entry_columns(matrix)[i] == column)
            return true;
    return false;
}

static size_t *column_degrees(const bicmid_matrix *matrix)
{
    size_t *degrees = NEW(size_t, bicmid_matrix_columns(matrix));
    for (size_t i = 0; i < bicmid_matrix_entries(matrix); i++)
        degrees[bicmid_matrix_entry_columns(matrix)[i]]++;
    return degrees;
}

/* The Tanner graph: the rows are its first nodes, and the columns follow. */
typedef struct {
    size_t nodes, room;
    size_t *degree, *neighbours;
} tanner;

static tanner tanner_graph(const bicmid_matrix *matrix)
{
    const size_t rows = bicmid_matrix_rows(matrix);
    const uint32_t *starts = bicmid_matrix_row_starts(matrix);
    tanner graph = {.nodes = rows + bicmid_matrix_columns(matrix), .room = 16};
    graph.degree = NEW(size_t, graph.nodes);
    graph.neighbours = NEW(size_t, graph.room * graph.nodes);
    for (size_t row = 0; row < rows; row++)
        for (uint32_t i = starts[row]; i < starts[row + 1]; i++) {
            const size_t column = rows + bicmid_matrix_entry_columns(matrix)[i];
            assert_true(graph.degree[row] < graph.room && graph.degree[column] < graph.room);
            graph.neighbours[row * graph.room + graph.degree[row]++] = column;
            graph.neighbours[column * graph.room + graph.degree[column]++] = row;
        }
    return graph;
}

/* The length of the shortest cycle, or `limit` if none is shorter. */
static size_t girth(const bicmid_matrix *matrix, size_t limit)
{
    const tanner graph = tanner_graph(matrix);
    size_t *queue = NEW(size_t, graph.nodes), *depth = NEW(size_t, graph.nodes), *seen = NEW(size_t, graph.nodes);
    for (size_t root = 0; root < bicmid_matrix_rows(matrix); root++) {
        size_t queued = 1;
        queue[0] = root;
        depth[root] = 0;
        seen[root] = root + 1;
        for (size_t next = 0; next < queued && 2 * depth[queue[next]] + 2 < limit; next++)
            for (size_t node = queue[next], i = 0; i < graph.degree[node]; i++) {
                const size_t other = graph.neighbours[node * graph.room + i];
                if (seen[other] != root + 1) {
                    seen[other] = root + 1;
                    depth[other] = depth[node] + 1;
                    queue[queued++] = other;
                } else if (depth[other] > depth[node]) {
                    limit = 2 * depth[other];
                }
            }
    }
    return limit;
}

TEST(entries_in_any_order_come_out_sorted)
{
    bicmid_matrix *matrix = NULL;
    assert_ok(bicmid_matrix_create(&matrix, 3, 4, (uint32_t[]){2, 0, 2, 0, 2}, (uint32_t[]){3, 2, 0, 0, 2}, 5,
                                   (uint8_t[]){0, 0, 0, 0}));
    assert_memory_equal(bicmid_matrix_row_starts(matrix), ((uint32_t[]){0, 2, 2, 5}), 4 * sizeof(uint32_t));
    assert_memory_equal(bicmid_matrix_entry_columns(matrix), ((uint32_t[]){0, 2, 0, 2, 3}), 5 * sizeof(uint32_t));
    assert_null(bicmid_matrix_punctured(matrix));
    assert_int_equal(girth(matrix, 100), 4);
    bicmid_matrix_destroy(matrix);
}

TEST(a_shift_turns_the_identity_to_the_right)
{
    static const char *const expected[] = {"010000", "001000", "100000", "100001", "010100", "001010"};
    bicmid_matrix *matrix = NULL;
    assert_ok(bicmid_matrix_create_quasi_cyclic(&matrix, 2, 2, 3, (int32_t[]){1, -1, 0, 5}, (uint8_t[]){0, 1}));
    for (size_t row = 0; row < 6; row++)
        for (size_t column = 0; column < 6; column++)
            assert_int_equal(has_one(matrix, row, column), expected[row][column] == '1');
    assert_memory_equal(bicmid_matrix_punctured(matrix), ((uint8_t[]){0, 0, 0, 1, 1, 1}), 6);
    bicmid_matrix_destroy(matrix);
}

TEST(faulty_matrices_are_refused_by_name)
{
    bicmid_matrix *matrix = NULL;
    const uint32_t twice[] = {1, 1};
    const int32_t shift = 0;
    const unsigned degrees[] = {3, 4};
    assert_refused(bicmid_matrix_create(&matrix, 2, 2, twice, twice, 2, NULL), "twice");
    assert_refused(bicmid_matrix_create(&matrix, 1, 2, twice, twice, 1, NULL), "outside");
    assert_refused(bicmid_matrix_create(&matrix, 2, 2, twice, twice, 1, (uint8_t[]){1, 1}), "every column");
    assert_refused(bicmid_matrix_create(&matrix, 2, 2, NULL, twice, 1, NULL), "NULL");
    assert_refused(bicmid_matrix_create(&matrix, 2, 2, twice, twice, SIZE_MAX, NULL), "ones");
    assert_refused(bicmid_matrix_create_quasi_cyclic(&matrix, 2, 2, SIZE_MAX / 2 + 2, &shift, NULL), "rows");
    assert_refused(bicmid_matrix_create_quasi_cyclic(&matrix, 1, 1, 0, &shift, NULL), "lifting");
    assert_refused(bicmid_matrix_create_quasi_cyclic(&matrix, 1, 1, 4, (int32_t[]){-2}, NULL), "shift");
    assert_refused(bicmid_matrix_create_peg(&matrix, 2, 8, degrees, NULL, 1, 1), "checks");
    assert_refused(bicmid_matrix_create_peg(&matrix, 4, 8, degrees, NULL, 2, 1), "shares");
    assert_refused(bicmid_matrix_create_peg(&matrix, 4, 8, degrees, (double[]){0.5, NAN}, 2, 1), "share");
    assert_refused(bicmid_matrix_create_peg(&matrix, 999, 2000000, (unsigned[]){99}, NULL, 1, 1), "ones");
    assert_null(matrix);
    assert_int_equal(bicmid_matrix_entries(NULL), 0);
}

TEST(grown_columns_have_the_wanted_degrees_and_rows_stay_near_their_mean)
{
    bicmid_matrix *matrix = NULL;
    assert_ok(bicmid_matrix_create_peg(&matrix, 500, 1000, (unsigned[]){3, 8, 2}, (double[]){0.3, 0.2, 0.5}, 3, 1));
    const size_t *degrees = column_degrees(matrix);
    for (size_t column = 0; column < 1000; column++)
        assert_int_equal(degrees[column], column < 200 ? 8 : column < 500 ? 3 : 2);
    const uint32_t *starts = bicmid_matrix_row_starts(matrix);
    for (size_t row = 0; row < 500; row++)
        assert_in_range(starts[row + 1] - starts[row], 7 - 2, 7 + 2);
    assert_true(girth(matrix, 100) >= 6);
    bicmid_matrix_destroy(matrix);
}

/* A random matrix of these degrees has about 25 cycles of length 4 and 167 of length 6, whatever its size. */
TEST(grown_matrices_have_no_short_cycles)
{
    static const size_t columns[] = {96, 1008, 64800}, least_girth[] = {6, 8, 8};
    for (size_t i = 0; i < COUNT(columns); i++) {
        bicmid_matrix *matrix = NULL;
        assert_ok(bicmid_matrix_create_peg(&matrix, columns[i] / 2, columns[i], (unsigned[]){3}, NULL, 1, 7));
        assert_int_equal(girth(matrix, least_girth[i]), least_girth[i]);
        bicmid_matrix_destroy(matrix);
    }
}

TEST(every_tiny_size_grows_even_when_the_matrix_is_full)
{
    for (unsigned rows = 1; rows <= 7; rows++)
        for (size_t columns = 1; columns <= 40; columns += 3) {
            bicmid_matrix *matrix = NULL;
            assert_ok(bicmid_matrix_create_peg(&matrix, rows, columns, (unsigned[]){rows, 1}, (double[]){0.5, 0.5}, 2,
                                               columns));
            assert_int_equal(bicmid_matrix_entries(matrix), (columns + 1) / 2 * rows + columns / 2);
            bicmid_matrix_destroy(matrix);
        }
}

TEST(the_seed_alone_decides_the_matrix)
{
    bicmid_matrix *matrices[3];
    for (size_t i = 0; i < 3; i++)
        assert_ok(bicmid_matrix_create_peg(&matrices[i], 50, 100, (unsigned[]){3}, NULL, 1, i / 2));
    const uint32_t *first = bicmid_matrix_entry_columns(matrices[0]);
    assert_memory_equal(first, bicmid_matrix_entry_columns(matrices[1]), 300 * sizeof *first);
    assert_memory_not_equal(first, bicmid_matrix_entry_columns(matrices[2]), 300 * sizeof *first);
    for (size_t i = 0; i < 3; i++)
        bicmid_matrix_destroy(matrices[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(entries_in_any_order_come_out_sorted),
        cmocka_unit_test(a_shift_turns_the_identity_to_the_right),
        cmocka_unit_test(faulty_matrices_are_refused_by_name),
        cmocka_unit_test(grown_columns_have_the_wanted_degrees_and_rows_stay_near_their_mean),
        cmocka_unit_test(grown_matrices_have_no_short_cycles),
        cmocka_unit_test(every_tiny_size_grows_even_when_the_matrix_is_full),
        cmocka_unit_test(the_seed_alone_decides_the_matrix),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
