#include "format/numbers.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/status.h"
#include "format/words.h"

enum {
    KEPT_DIGITS = 40, /* Far more than a double tells apart. */
    LONGEST_SHOWN = 40,
    LARGEST_EXPONENT = 100000000
};

static const char SEPARATORS[] = ",;[](){}";

/* A real or an imaginary number. */
typedef struct {
    double value;
    bool imaginary;
    const char *end; /* NULL if there was none. */
} term;

static size_t sign_at(const char *text)
{
    return *text == '+' ? 1 : bcm_minus_at(text);
}

bool bcm_starts_number(const char *text)
{
    text += sign_at(text);
    return bcm_is_digit(text[*text == '.']);
}

static const char *scan_exponent(const char *text, long *exponent)
{
    if ((*text != 'e' && *text != 'E') || !bcm_is_digit(text[1 + sign_at(text + 1)]))
        return text;
    const bool negative = bcm_minus_at(++text);
    long size = 0;
    for (text += sign_at(text); bcm_is_digit(*text); text++)
        if (size < LARGEST_EXPONENT)
            size = 10 * size + (*text - '0');
    *exponent += negative ? -size : size;
    return text;
}

/* Hands strtod digits and an exponent alone: without a decimal point, the locale has no say. */
static const char *scan_magnitude(const char *text, bool decimal_comma, double *value)
{
    char digits[KEPT_DIGITS + 32] = "0";
    size_t count = 1;
    long exponent = 0;
    bool fraction = false;
    if (!bcm_is_digit(text[*text == '.']))
        return NULL;
    for (;; text++) {
        if (!fraction && (*text == '.' || (decimal_comma && *text == ',' && bcm_is_digit(text[1])))) {
            fraction = true;
            continue;
        }
        if (!bcm_is_digit(*text))
            break;
        exponent -= fraction;
        if (count > KEPT_DIGITS)
            exponent++;
        else if (count > 1 || *text != '0')
            digits[count++] = *text;
    }
    text = scan_exponent(text, &exponent);
    if (exponent == 0 && count <= DBL_DIG) { /* Exact, and much faster on the many indices of a matrix. */
        *value = 0;
        for (size_t i = 1; i < count; i++)
            *value = 10 * *value + (digits[i] - '0');
        return text;
    }
    (void)snprintf(digits + count, sizeof digits - count, "e%ld", exponent);
    *value = strtod(digits, NULL);
    return text;
}

static term scan_unsigned_term(const char *text, bool negative, bool decimal_comma)
{
    term found = {.value = 1};
    found.end = scan_magnitude(text, decimal_comma, &found.value);
    const char *unit = found.end ? found.end + (*found.end == '*') : text;
    if (*unit && strchr(found.end ? "ijIJ" : "ij", *unit)) {
        found.imaginary = true;
        found.end = unit + 1;
    }
    if (negative)
        found.value = -found.value;
    return found;
}

static bool ends_number(const char *text)
{
    return !*text || strchr(SEPARATORS, *text) || bcm_space_at(text) || bcm_quote_at(text);
}

static int shown_length(const char *text, const char *end)
{
    return (int)bcm_min((size_t)(end - text), LONGEST_SHOWN);
}

static bicmid_status refuse_word(const char *text)
{
    const char *end = text + 1;
    while (!ends_number(end))
        end++;
    return bcm_fail(BICMID_ERROR_FORMAT, "\"%.*s\" is not a number", shown_length(text, end), text);
}

/* Joins "+ 2i" to the real part that ends at *end. */
static bicmid_status add_imaginary_part(bcm_number *number, const char **end, bool decimal_comma)
{
    const char *sign = bcm_skip_spaces(*end);
    if (!sign_at(sign))
        return BICMID_OK;
    const char *digits = bcm_skip_spaces(sign + sign_at(sign));
    const term second = scan_unsigned_term(digits, bcm_minus_at(sign), decimal_comma);
    if (!second.imaginary)
        return BICMID_OK;
    /* MATLAB reads "1 -2i" as two values, and NumPy prints one value so. */
    if (sign != *end && digits == sign + bcm_minus_at(sign))
        return bcm_fail(BICMID_ERROR_FORMAT, "\"%.*s\" may be one value or two; remove the space, or put a comma",
                        shown_length(number->text, second.end), number->text);
    number->imaginary = second.value;
    number->is_complex = true;
    *end = second.end;
    return BICMID_OK;
}

/* Plain digits are read exactly, since a seed has more of them than a double. */
static void find_whole(bcm_number *number, const char *end)
{
    const char *c = number->text;
    for (; c < end && bcm_is_digit(*c) && number->whole <= (UINT64_MAX - (uint64_t)(*c - '0')) / 10; c++)
        number->whole = 10 * number->whole + (uint64_t)(*c - '0');
    number->is_whole = c == end;
    if (c != end && !number->is_complex && number->real >= 0 && number->real < 0x1p53) {
        number->is_whole = number->real == floor(number->real);
        number->whole = (uint64_t)number->real;
    }
}

static size_t wrapper_at(const char *text)
{
    static const char *const wrappers[] = {"array(", "np.array(", "numpy.array(", "np.float64(", "np.complex128("};
    for (size_t i = 0; *text > '9' && i < BCM_COUNT(wrappers); i++)
        if (strncmp(text, wrappers[i], strlen(wrappers[i])) == 0)
            return strlen(wrappers[i]);
    return 0;
}

static void skip_separators(bcm_numbers *numbers, const char *c)
{
    while (*c) {
        const size_t width = bcm_space_at(c) + bcm_quote_at(c) + wrapper_at(c) + (strchr(SEPARATORS, *c) != NULL);
        if (!width)
            break;
        numbers->in_quotes ^= bcm_quote_at(c) != 0;
        numbers->starts_row |= *c != ',' && strchr(SEPARATORS, *c);
        c += width;
    }
    numbers->rest = *c ? c : NULL;
}

/* How a text parts its values. */
typedef struct {
    const char *digit_comma; /* The first comma between two digits. */
    const char *odd_comma;   /* One that makes no sense as a separator: "0,05" or "-0,5". */
    bool tight_comma, spaced_comma, space, semicolon, point, bracket, quote;
} punctuation;

static void note_comma(punctuation *seen, const char *text, const char *comma)
{
    const bool spaced = bcm_space_at(comma + 1);
    seen->spaced_comma |= spaced;
    seen->tight_comma |= !spaced && comma[1];
    if (comma == text || !bcm_is_digit(comma[-1]) || !bcm_is_digit(comma[1]))
        return;
    if (!seen->digit_comma)
        seen->digit_comma = comma;
    if ((comma[1] == '0' && bcm_is_digit(comma[2])) || (comma - text >= 2 && comma[-1] == '0' && comma[-2] == '-'))
        seen->odd_comma = comma;
}

static punctuation survey(const char *text)
{
    punctuation seen = {0};
    for (const char *c = text; *c; c++) {
        if (*c == ',')
            note_comma(&seen, text, c);
        if (bcm_is_digit(*c) && bcm_space_at(c + 1))
            seen.space |= bcm_starts_number(bcm_skip_spaces(c + 1));
        seen.semicolon |= *c == ';' && *bcm_skip_spaces(c + 1);
        seen.point |= *c == '.';
        seen.bracket |= strchr("[({", *c) != NULL;
        seen.quote |= bcm_quote_at(c) != 0;
    }
    return seen;
}

bicmid_status bcm_numbers_open(bcm_numbers *numbers, const char *text, bcm_list_kind kind)
{
    const punctuation seen = survey(text);
    const bool may_be_decimal = seen.digit_comma && !seen.point;
    const bool is_row = kind == BCM_TABLE_ROW;
    *numbers = (bcm_numbers){.kind = kind, .starts_row = true};
    numbers->decimal_comma =
        kind != BCM_WHOLE_LIST && may_be_decimal && !seen.bracket && (seen.semicolon || (is_row && seen.space));
    skip_separators(numbers, text);
    if (numbers->decimal_comma || (is_row && seen.quote))
        return BICMID_OK;
    const bool mixed = (seen.tight_comma && seen.space) || (may_be_decimal && seen.spaced_comma && !seen.bracket);
    if ((seen.odd_comma && !seen.point) || (kind == BCM_REAL_LIST && mixed))
        return bcm_fail(BICMID_ERROR_FORMAT,
                        "a comma in \"%.*s\" may part two values or belong to one; write numbers like 0.5 and 1000, "
                        "and part them all in the same way",
                        LONGEST_SHOWN, text);
    return BICMID_OK;
}

bicmid_status bcm_numbers_next(bcm_numbers *numbers, bcm_number *number)
{
    const char *text = numbers->rest;
    const bool decimal_comma = numbers->decimal_comma || (numbers->kind == BCM_TABLE_ROW && numbers->in_quotes);
    const term first = scan_unsigned_term(text + sign_at(text), bcm_minus_at(text), decimal_comma);
    if (!first.end)
        return refuse_word(text);
    *number = (bcm_number){.text = text, .starts_row = numbers->starts_row, .is_complex = first.imaginary};
    *(first.imaginary ? &number->imaginary : &number->real) = first.value;
    const char *end = first.end;
    if (!first.imaginary)
        BCM_TRY(add_imaginary_part(number, &end, decimal_comma));
    if (!ends_number(end))
        return refuse_word(text);
    number->length = shown_length(text, end);
    if (decimal_comma && *end == ',' && bcm_is_digit(end[1]))
        return bcm_fail(BICMID_ERROR_FORMAT, "\"%.*s\" has a decimal comma, and another comma follows it",
                        number->length, text);
    if (!isfinite(number->real) || !isfinite(number->imaginary))
        return bcm_fail(BICMID_ERROR_FORMAT, "%.*s is too large", number->length, text);
    find_whole(number, end);
    numbers->starts_row = false;
    skip_separators(numbers, end);
    return BICMID_OK;
}

bool bcm_parse_number(const char *text, bcm_list_kind kind, bcm_number *number)
{
    bcm_numbers numbers;
    return bcm_numbers_open(&numbers, text, kind) == BICMID_OK && numbers.rest &&
           bcm_numbers_next(&numbers, number) == BICMID_OK && !numbers.rest && !number->is_complex;
}
