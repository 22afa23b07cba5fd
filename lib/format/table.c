#include "format/table.h"

#include <string.h>

#include "bicmid/settings.h"
#include "core/spelling.h"
#include "core/status.h"
#include "format/words.h"

bicmid_status bcm_table_open(bcm_table *table, bcm_pool *pool, const char *path, bcm_list_kind kind)
{
    *table = (bcm_table){.kind = kind};
    return bcm_text_from_file(&table->text, pool, path);
}

/* A semicolon parts columns where a number, a quote or another semicolon follows it. */
static void cut_comment(char *line)
{
    for (char *c = line; *c; c++) {
        const char *next = *c == ';' ? bcm_skip_spaces(c + 1) : c;
        const bool remark = *c == ';' && !bcm_starts_number(next) && !bcm_quote_at(next) && !strchr(";([ij", *next);
        if (remark || (*c == '#' && !bcm_is_error_cell(c)) || (*c == '%' && c > line && !bcm_is_digit(c[-1])) ||
            strncmp(c, "//", 2) == 0) {
            *c = '\0';
            return;
        }
    }
}

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static bool has_letter(const char *line)
{
    for (; *line; line++)
        if (is_letter(*line))
            return true;
    return false;
}

static bool is_listed(const char *word, size_t length, const char *words)
{
    char found[32] = "", listed[sizeof found];
    if (length >= sizeof found)
        return false;
    memcpy(found, word, length);
    for (size_t size = 0; *words; words += size + (words[size] == ' ')) {
        size = strcspn(words, " ");
        if (size != length)
            continue;
        memcpy(listed, words, size);
        listed[size] = '\0';
        if (bcm_same_name(found, listed))
            return true;
    }
    return false;
}

static bool starts_with_cell_of_numbers(const char *line)
{
    return bcm_starts_number(line + strspn(line, "\"'([,"));
}

/* A remark starts at the first word after the numbers. A lone letter may be i or j. */
static void cut_remark(char *line)
{
    for (char *c = line + 1; *c; c++) {
        const char *word = c + bcm_quote_at(c);
        if (strchr(",; \t", c[-1]) && is_letter(word[0]) && is_letter(word[1])) {
            *c = '\0';
            return;
        }
    }
}

/* In "Tap #" the sign names a column, and starts no comment. */
static void blank_number_sign(char *line)
{
    char *sign = strchr(line, '#');
    const char *word = line + bcm_quote_at(line);
    const size_t length = strcspn(word, " #");
    if (sign && sign <= word + length + 1 && is_listed(word, length, "tap path label point symbol"))
        *sign = ' ';
}

/* A line such as "-----" under the header. */
static bool is_rule(const char *line)
{
    return !line[strspn(line, "-=_|+:,; \t")];
}

/* "16 points" is a title, but "0.5 NaN" is a faulty row. */
static bool may_be_title(const char *line)
{
    const bool starts_with_fraction = bcm_starts_number(line) && line[strspn(line, "+-0123456789")] == '.';
    return !starts_with_fraction && (has_letter(line) || !strpbrk(line, "0123456789"));
}

/* A spreadsheet's accounting format writes -0.5 as (0.5). */
static bool may_be_negative(const char *line, const bcm_number *number)
{
    const char *text = number->text;
    return !number->is_complex && text > line && text[-1] == '(' && text[number->length] == ')' &&
           (text - 1 == line || !bcm_is_digit(text[-2]));
}

static bicmid_status read_row(const char *line, bcm_list_kind kind, bcm_number *values, size_t capacity, size_t *count)
{
    bcm_numbers numbers;
    *count = 0;
    BCM_TRY(bcm_numbers_open(&numbers, line, kind));
    for (bcm_number surplus; numbers.rest; ++*count) {
        if (*count == BICMID_MAX_LIST_VALUES)
            return bcm_fail(BICMID_ERROR_FORMAT, "the line has more numbers than the limit of %d",
                            BICMID_MAX_LIST_VALUES);
        bcm_number *number = *count < capacity ? &values[*count] : &surplus;
        BCM_TRY(bcm_numbers_next(&numbers, number));
        if (may_be_negative(line, number))
            return bcm_fail(BICMID_ERROR_FORMAT, "(%.*s) may be negative; write its sign, without the parentheses",
                            number->length, number->text);
    }
    return BICMID_OK;
}

/* Above the first row, a line of commas is only the space under a spreadsheet's title. */
static bool has_only_empty_cells(const bcm_table *table, const char *line)
{
    return !line[strspn(line, table->rows ? "\"',; \t" : "\"' ")];
}

static void take_title(bcm_table *table, char *line)
{
    table->empty_line = 0;
    if (table->header && is_rule(line))
        return;
    table->header = line;
    table->header_line = table->text.line;
    table->has_remarks =
        table->kind == BCM_TABLE_ROW && bcm_header_word(table, "remark remarks comment comments note notes") > 1;
}

bicmid_status bcm_table_next_row(bcm_table *table, bcm_number *values, size_t capacity, size_t *count)
{
    table->empty_line = 0;
    for (char *line = bcm_text_next_line(&table->text); line; line = bcm_text_next_line(&table->text)) {
        if (table->rows == 0)
            blank_number_sign(line);
        /* Columns may be named i and j, or I and Q, so the header keeps all of its line. */
        if (table->rows || bcm_starts_number(line) || !has_letter(line) || strchr(line, '#'))
            cut_comment(line);
        if (table->has_remarks && starts_with_cell_of_numbers(line))
            cut_remark(line);
        const bicmid_status status = read_row(line, table->kind, values, capacity, count);
        if (status != BICMID_OK && table->rows == 0 && may_be_title(line)) {
            take_title(table, line);
            continue;
        }
        BCM_TRY(bcm_text_blame(&table->text, status));
        if (*count) {
            table->rows++;
            return BICMID_OK;
        }
        if (!table->empty_line && has_only_empty_cells(table, line))
            table->empty_line = table->text.line;
    }
    *count = 0;
    return BICMID_OK;
}

bicmid_status bcm_table_open_row(bcm_table *table, bcm_numbers *numbers)
{
    numbers->rest = NULL;
    for (char *line = bcm_text_next_line(&table->text); line; line = bcm_text_next_line(&table->text)) {
        cut_comment(line);
        BCM_TRY(bcm_numbers_open(numbers, line, table->kind));
        if (numbers->rest) {
            table->rows++;
            break;
        }
    }
    return BICMID_OK;
}

bool bcm_table_is_at_end(const bcm_table *table)
{
    for (const char *c = bcm_skip_spaces(table->text.rest); *c; c = bcm_skip_spaces(c)) {
        if (!bcm_is_comment_line(c) && *c != ',')
            return false;
        c += *c == ',' ? 1 : strcspn(c, "\r\n");
    }
    return true;
}

/* Spaces, and the wide parentheses of East Asian keyboards. */
static size_t word_gap_at(const char *text)
{
    const bool is_parenthesis = strncmp(text, "\uFF08", 3) == 0 || strncmp(text, "\uFF09", 3) == 0;
    return is_parenthesis ? 3 : bcm_space_at(text);
}

size_t bcm_header_word(const bcm_table *table, const char *words)
{
    size_t place = 0;
    for (const char *c = table->header; c && *c;) {
        size_t length = 0;
        /* Bytes past ASCII keep the micro sign in its word, and an apostrophe keeps the s of "Jakes's" in its own. */
        while (is_letter(c[length]) || ((unsigned char)c[length] >= 0x80 && !word_gap_at(c + length)) ||
               (length && c[length] == '\'' && is_letter(c[length + 1])))
            length++;
        place += length > 0;
        if (length && is_listed(c, length, words))
            return place;
        c += length ? length : word_gap_at(c) + !word_gap_at(c);
    }
    return 0;
}

static bool looks_like_data(const bcm_table *table)
{
    const char *header = table->header;
    for (const char *c = header; *c; c++) {
        const bool is_wide_digit = strncmp(c, "\uFF10", 2) == 0 && (unsigned char)c[2] >> 4 == 9;
        if (is_wide_digit || (bcm_is_digit(*c) && (c[1] == '.' || c[1] == ',') && bcm_is_digit(c[2])))
            return true;
    }
    return starts_with_cell_of_numbers(header) || bcm_is_error_cell(header) ||
           bcm_header_word(table, "nan na inf infinity null none") == 1 ||
           (bcm_header_word(table, "n") == 1 && bcm_header_word(table, "a") == 2);
}

bicmid_status bcm_table_check_header(const bcm_table *table)
{
    if (table->header && looks_like_data(table))
        return bcm_fail(BICMID_ERROR_FORMAT, "%s:%zu: \"%.80s\" may be a title or a faulty row; start a title with #",
                        table->text.name, table->header_line, table->header);
    return BICMID_OK;
}
