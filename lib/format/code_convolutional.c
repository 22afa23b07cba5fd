/* The keys of a convolutional code. */
#include "format/code_convolutional.h"

#include <string.h>

#include "bicmid/convolutional.h"
#include "format/sections.h"
#include "format/words.h"

enum {
    MOST_OCTAL_DIGITS = 10
};

/* Row after row. */
typedef struct {
    unsigned *values;
    size_t rows, columns;
} value_rows;

/* Appends what one word holds. */
typedef bicmid_status word_reader(const bcm_reader *reader, const char *key, const char *word, unsigned *values,
                                  size_t *count);

static bicmid_status read_octal(const bcm_reader *reader, const char *key, const char *word, unsigned *values,
                                size_t *count)
{
    const char *digits = word[0] == '0' && word[1] == 'o' && word[2] ? word + 2 : word;
    const size_t length = strspn(digits, "01234567");
    if (bcm_is_digit(digits[length]))
        return bcm_refuse(reader, key, "has %.40s, but %c is not an octal digit", word, digits[length]);
    if (length == 0 || digits[length])
        return bcm_refuse(reader, key, "has \"%.40s\", but takes octal numbers, such as 133", word);
    if (length - strspn(digits, "0") > MOST_OCTAL_DIGITS)
        return bcm_refuse(reader, key, "has %.40s, which is wider than any constraint length", word);
    for (; *digits; digits++)
        values[*count] = 8 * values[*count] + (unsigned)(*digits - '0');
    ++*count;
    return BICMID_OK;
}

static bicmid_status read_flags(const bcm_reader *reader, const char *key, const char *word, unsigned *values,
                                size_t *count)
{
    if (word[strspn(word, "01")])
        return bcm_refuse(reader, key, "has \"%.40s\", but takes rows of 0 and 1, such as 101 / 110", word);
    for (; *word; word++)
        values[(*count)++] = *word == '1';
    return BICMID_OK;
}

/* A row ends at a slash, or as in MATLAB and NumPy: at a semicolon or a closing bracket. */
static bicmid_status get_rows(bcm_reader *reader, const char *key, word_reader *read_word, value_rows *table)
{
    const char *text = NULL;
    BCM_TRY(bcm_get_text(reader, key, &text));
    char *rest = bcm_copy_text(&reader->pool, text);
    *table = (value_rows){.values = BCM_NEW(&reader->pool, unsigned, strlen(text) + 1)};
    BCM_TRY(bcm_pool_status(&reader->pool));
    while (*rest) {
        char *row = rest;
        rest += strcspn(rest, "/;]");
        if (*rest)
            *rest++ = '\0';
        size_t count = 0;
        for (const char *word = bcm_next_word(&row); word; word = bcm_next_word(&row))
            BCM_TRY(read_word(reader, key, word, table->values + table->rows * table->columns, &count));
        if (count == 0)
            continue;
        if (table->rows > 0 && count != table->columns)
            return bcm_refuse(reader, key, "has %zu values in row %zu, but %zu in row 1", count, table->rows + 1,
                              table->columns);
        table->columns = count;
        table->rows++;
    }
    return table->rows ? BICMID_OK : bcm_refuse(reader, key, "is \"%.80s\", which holds no value", text);
}

/* Gives one row of flags for each output. One row of all flags in the order of sending, as in MATLAB, works too. */
static bicmid_status get_pattern(bcm_reader *reader, size_t outputs, uint8_t **pattern, size_t *period)
{
    static const char key[] = "code.puncture";
    value_rows flags;
    BCM_TRY(get_rows(reader, key, read_flags, &flags));
    const bool is_vector = flags.rows == 1 || flags.columns == 1;
    const bool is_serial = is_vector && flags.rows * flags.columns % outputs == 0;
    if (flags.rows != outputs && !is_serial)
        return bcm_refuse(reader, key, "has %zu row%s, but needs one for each of the %zu outputs, parted by /",
                          flags.rows, flags.rows == 1 ? "" : "s", outputs);
    *period = flags.rows * flags.columns / outputs;
    *pattern = BCM_NEW(&reader->pool, uint8_t, outputs * *period);
    BCM_TRY(bcm_pool_status(&reader->pool));
    for (size_t i = 0; i < outputs * *period; i++)
        (*pattern)[i] = (uint8_t)flags.values[is_serial ? i % *period * outputs + i / *period : i];
    return BICMID_OK;
}

bicmid_status bcm_get_polynomials(bcm_reader *reader, bcm_polynomials *code)
{
    value_rows generators;
    *code = (bcm_polynomials){0};
    BCM_TRY(bcm_get_integers(reader, "code.constraint", &code->constraints, &code->inputs));
    BCM_TRY(get_rows(reader, "code.generators", read_octal, &generators));
    if (generators.rows != code->inputs)
        return bcm_refuse(reader, "code.generators",
                          "has %zu row%s, but needs one for each of the %zu values of code.constraint, parted by /",
                          generators.rows, generators.rows == 1 ? "" : "s", code->inputs);
    code->generators = generators.values;
    code->outputs = generators.columns;
    if (!bcm_has_key(reader, "code.feedback"))
        return BICMID_OK;
    value_rows feedback;
    BCM_TRY(get_rows(reader, "code.feedback", read_octal, &feedback));
    if (feedback.rows * feedback.columns != code->inputs)
        return bcm_refuse(reader, "code.feedback", "has %zu values, but code.constraint has %zu",
                          feedback.rows * feedback.columns, code->inputs);
    code->feedback = feedback.values;
    return BICMID_OK;
}

/* A frame of one step shows whether this key is the one at fault. */
static bicmid_status try_key(const bcm_reader *reader, const char *key, const bcm_polynomials *code,
                             const unsigned *feedback)
{
    bicmid_code *trial = NULL;
    const bicmid_status status = bicmid_code_create_convolutional_matrix(
        &trial, 1, code->constraints, code->inputs, code->generators, code->outputs, feedback, BICMID_TERMINATION_NONE);
    bicmid_code_destroy(trial);
    return bcm_blame(reader, key, status);
}

bicmid_status bcm_read_mother_code(bicmid_code **out, bcm_reader *reader, const bcm_polynomials *code)
{
    uint64_t bits = 0;
    const bcm_choice *termination = NULL;
    BCM_TRY(try_key(reader, "code.generators", code, NULL));
    BCM_TRY(try_key(reader, "code.feedback", code, code->feedback));
    BCM_TRY(bcm_get_choice(reader, "code.termination", &termination));
    BCM_TRY(bcm_get_integer(reader, "frame.bits", &bits));
    return bcm_blame(reader, "frame.bits",
                     bicmid_code_create_convolutional_matrix(out, bits, code->constraints, code->inputs,
                                                             code->generators, code->outputs, code->feedback,
                                                             (bicmid_termination)termination->value));
}

bicmid_status bcm_read_punctured(bicmid_code **out, bcm_reader *reader, bcm_mother_reader *read_mother,
                                 const bcm_polynomials *code, size_t rows)
{
    if (!bcm_has_key(reader, "code.puncture"))
        return read_mother(out, reader, code);
    uint8_t *pattern = NULL;
    size_t period = 0;
    bicmid_code *mother = NULL;
    BCM_TRY(get_pattern(reader, rows, &pattern, &period));
    BCM_TRY(read_mother(&mother, reader, code));
    const bicmid_status status = bicmid_code_create_punctured(out, mother, pattern, rows, period);
    bicmid_code_destroy(mother);
    return bcm_blame(reader, "code.puncture", status);
}

bicmid_status bcm_read_convolutional_code(bicmid_code **out, bcm_reader *reader)
{
    bcm_polynomials code;
    BCM_TRY(bcm_get_polynomials(reader, &code));
    return bcm_read_punctured(out, reader, bcm_read_mother_code, &code, code.outputs);
}
