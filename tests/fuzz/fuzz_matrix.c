/* An alist or quasi-cyclic file is refused, or gives a well-formed matrix whose code's words pass its checks. */
#include "fuzz.h"

enum {
    MOST_ENTRIES_TO_WALK = 10000,
    MOST_TO_ENCODE = 200
};

static void check_form(const bicmid_matrix *matrix)
{
    const uint32_t *starts = bicmid_matrix_row_starts(matrix);
    const uint32_t *columns = bicmid_matrix_entry_columns(matrix);
    const size_t rows = bicmid_matrix_rows(matrix);
    REQUIRE(starts[0] == 0 && starts[rows] == bicmid_matrix_entries(matrix));
    for (size_t row = 0; row < rows && starts[row] < MOST_ENTRIES_TO_WALK; row++) {
        REQUIRE(starts[row] <= starts[row + 1]);
        for (size_t i = starts[row]; i < starts[row + 1]; i++)
            REQUIRE(columns[i] < bicmid_matrix_columns(matrix) && (i == starts[row] || columns[i - 1] < columns[i]));
    }
}

static void check_parity(const bicmid_matrix *matrix, const uint8_t *word)
{
    const uint32_t *starts = bicmid_matrix_row_starts(matrix);
    for (size_t row = 0; row < bicmid_matrix_rows(matrix); row++) {
        unsigned parity = 0;
        for (size_t i = starts[row]; i < starts[row + 1]; i++)
            parity ^= word[bicmid_matrix_entry_columns(matrix)[i]];
        REQUIRE(parity == 0);
    }
}

static void check_code(const bicmid_matrix *matrix, const char *path)
{
    bicmid_settings *settings;
    bicmid_code *code;
    REQUIRE(bicmid_settings_create(&settings) == BICMID_OK);
    REQUIRE(bicmid_settings_set(settings, "code.type", "ldpc") == BICMID_OK);
    REQUIRE(bicmid_settings_set(settings, "code.matrix", path) == BICMID_OK);
    if (accepted(bicmid_code_create_from_settings(&code, settings), "code.matrix")) {
        uint8_t info[MOST_TO_ENCODE], word[MOST_TO_ENCODE];
        REQUIRE(bicmid_random_bits(1, 0, bicmid_code_info_bits(code), info) == BICMID_OK);
        REQUIRE(bicmid_code_encode(code, 1, info, word) == BICMID_OK);
        if (!bicmid_matrix_punctured(matrix))
            check_parity(matrix, word);
    }
    bicmid_code_destroy(code);
    bicmid_settings_destroy(settings);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = input_file(data, size);
    bicmid_matrix *matrix;
    if (!accepted(bicmid_matrix_create_from_file(&matrix, path), path)) {
        REQUIRE(!matrix);
        return 0;
    }
    check_form(matrix);
    if (bicmid_matrix_rows(matrix) <= MOST_TO_ENCODE && bicmid_matrix_columns(matrix) <= MOST_TO_ENCODE)
        check_code(matrix, path);
    bicmid_matrix_destroy(matrix);
    return 0;
}
