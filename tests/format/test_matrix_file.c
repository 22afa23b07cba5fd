#include "bicmid/matrix.h"
#include "files.h"

/* The Hamming (7,4) code. */
#define DEGREES "7 3\n3 4\n1 1 2 1 2 2 3\n4 4 4\n"
#define COLUMNS "1\n2\n1 2\n3\n1 3\n2 3\n1 2 3\n"
#define ROWS "1 3 5 7\n2 3 6 7\n4 5 6 7\n"

static bicmid_status read_bytes(bicmid_matrix **out, const char *bytes, size_t size)
{
    write_bytes("h", bytes, size);
    const bicmid_status status = bicmid_matrix_create_from_file(out, "h");
    assert_int_equal(remove("h"), 0);
    assert_true((status == BICMID_OK) == (*out != NULL));
    return status;
}

static void assert_rows(const char *text, size_t rows, const uint32_t *starts, const uint32_t *columns)
{
    bicmid_matrix *matrix = NULL;
    assert_ok(read_bytes(&matrix, text, strlen(text)));
    assert_int_equal(bicmid_matrix_rows(matrix), rows);
    assert_memory_equal(bicmid_matrix_row_starts(matrix), starts, (rows + 1) * sizeof *starts);
    assert_memory_equal(bicmid_matrix_entry_columns(matrix), columns, starts[rows] * sizeof *columns);
    assert_null(bicmid_matrix_punctured(matrix));
    bicmid_matrix_destroy(matrix);
}

TEST(an_alist_reads_the_same_padded_or_not_and_however_it_is_saved)
{
    static const char *const files[] = {
        DEGREES COLUMNS ROWS,
        DEGREES "1 0 0\n2 0 0\n1 2 0\n3 0 0\n1 3 0\n2 3 0\n1 2 3\n" ROWS,
        "\uFEFFHamming (7,4)\r\n# sizes\r\n7\t3\r\n3 4 % largest\r\n\r\n1 1 2 1\r2 2 3\r4,4,4,,\n" COLUMNS
        "7 5 3 1\n2;3;6;7\n4.0 5 6 7e0",
        "7 3 1\n0 -1 0 -1 0 -1 0\n-1 0 0 -1 \u22121 0 0\n-1 -1 -1 0 0 0 0\n1 1 1 1 1 1 1\n",
    };
    for (size_t i = 0; i < COUNT(files); i++)
        assert_rows(files[i], 3, (uint32_t[]){0, 4, 8, 12}, (uint32_t[]){0, 2, 4, 6, 1, 2, 5, 6, 3, 4, 5, 6});
}

TEST(empty_rows_and_columns_may_be_blank_or_zeros)
{
    assert_rows("3 2\n1 2\n1 0 1\n2 0\n1\n\n1\n1 3\n\n", 2, (uint32_t[]){0, 2, 2}, (uint32_t[]){0, 2});
    assert_rows("3 2\n1 2\n1 0 1\n2 0\n1\n0\n1\n1 3\n0 0\n", 2, (uint32_t[]){0, 2, 2}, (uint32_t[]){0, 2});
}

TEST(a_flag_of_zero_punctures_its_block)
{
    static const char text[] = "2 1 3\n\n1 2\n\n1 0\n";
    bicmid_matrix *matrix = NULL;
    assert_ok(read_bytes(&matrix, text, strlen(text)));
    assert_memory_equal(bicmid_matrix_entry_columns(matrix), ((uint32_t[]){1, 5, 2, 3, 0, 4}), 6 * sizeof(uint32_t));
    assert_memory_equal(bicmid_matrix_punctured(matrix), ((uint8_t[]){0, 0, 0, 1, 1, 1}), 6);
    bicmid_matrix_destroy(matrix);
}

TEST(a_file_cut_at_any_byte_is_refused_with_its_last_line)
{
    static const char *const files[] = {DEGREES COLUMNS ROWS, "3 2 5\n1 2 3\n4 0 2\n"};
    for (size_t i = 0; i < COUNT(files); i++)
        for (size_t size = 1, line = 1; size + 1 < strlen(files[i]); line += files[i][size++ - 1] == '\n') {
            char place[32];
            bicmid_matrix *matrix = NULL;
            (void)snprintf(place, sizeof place, line > 2 ? "h:%zu: the file is cut short" : "h:%zu: ", line);
            assert_fails(read_bytes(&matrix, files[i], size), place);
        }
}

TEST(faults_are_named_with_their_line)
{
    static const char *const cases[][2] = {
        {"# nothing\n", "holds no matrix"},
        {"1 0 1 1\n", "h:1: the header has 4 numbers"},
        {"7 -3\n", "h:1: a size is a whole number from 1 up, not -3"},
        {"99999999999 3\n", "h:1: a matrix has from 1 to 2097152 columns"},
        {"2000000 2000000\n8 8\n8 8\n", "h:3: the file is cut short"},
        {"2000000 2000000 1\n8 8\n", "h:2: the file is cut short"},
        {"2 2 2000000\n", "h:1: a matrix has from 1 to 2097152 rows"},
        {"7 3\n3 4\n1 1 2 1 2 2 3 1\n", "h:3: the header gives 7 columns"},
        {"7 3\n3 4\n1 1 2 1 2 2 3\n4 4 3\n", "h:4: rows and columns disagree"},
        {DEGREES "4\n", "h:5: a row is a whole number from 0 to 3, not 4"},
        {DEGREES "1 2\n", "h:5: column 1 has the degree 1, but lists 2 rows"},
        {DEGREES "1\n2\n1 1\n", "h:7: column 3 lists row 1 twice"},
        {DEGREES "1\nx\n", "h:6: \"x\" is not a number"},
        {DEGREES COLUMNS "2 3 5 7\n1 3 6 7\n4 5 6 7\n", "h:12: rows and columns disagree: column 1 lists row 1"},
        {DEGREES COLUMNS ROWS "1\n", "h:15: the file goes on"},
        {"2 1 3\n1 -2\n", "h:2: a shift is a whole number from -1"},
        {"2 1 3\n1 2 0\n", "h:2: the line has 3 numbers, but the header gives 2"},
        {"2 1 3\n1 2\n2 1\n", "h:3: after the last block row, a puncturing flag"},
        {"2 1 3\n1 2\n0 0\n", "h:3: every column is punctured"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bicmid_matrix *matrix = NULL;
        const bicmid_status status = read_bytes(&matrix, cases[i][0], strlen(cases[i][0]));
        assert_fails(status, cases[i][1]);
        assert_int_equal(status, BICMID_ERROR_FORMAT);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_alist_reads_the_same_padded_or_not_and_however_it_is_saved),
        cmocka_unit_test(empty_rows_and_columns_may_be_blank_or_zeros),
        cmocka_unit_test(a_flag_of_zero_punctures_its_block),
        cmocka_unit_test(a_file_cut_at_any_byte_is_refused_with_its_last_line),
        cmocka_unit_test(faults_are_named_with_their_line),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
