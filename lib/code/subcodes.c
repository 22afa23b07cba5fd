/* The built-in family of subcodes, and irregular convolutional codes. */
#include "code/subcodes.h"

#include <math.h>
#include <string.h>

#include "bicmid/convolutional.h"
#include "code/code.h"
#include "core/status.h"

enum {
    CONSTRAINT = 5,
    /* The subcode of rate k / 20 sends this many bits in k steps. */
    PERIOD_BITS = 20
};

/* A subcode sends as many of these outputs as its rate allows. The first is the feedback, and so systematic. */
static const unsigned generators[] = {031, 027, 035, 033, 025, 037, 027, 035, 033, 025};

/* The k steps of a period, and which send the next output too: for the largest free distance, with the fewest paths. */
static const char *const extra_bits[] = {"00",
                                         "110",
                                         "0000",
                                         "00000",
                                         "110000",
                                         "1111110",
                                         "11010010",
                                         "101000000",
                                         "0000000000",
                                         "11111110110",
                                         "110110110110",
                                         "1110100110010",
                                         "10101010010100",
                                         "110010000110000",
                                         "1100001000010000",
                                         "10100000000010000",
                                         "100001000000000000"};

double bicmid_subcode_rate(size_t index)
{
    return index < BCM_COUNT(extra_bits) ? (double)strlen(extra_bits[index]) / PERIOD_BITS : 0;
}

bicmid_status bcm_built_in_subcode(bcm_subcode *subcode, bcm_pool *pool, double rate)
{
    size_t index = 0;
    while (index < BCM_COUNT(extra_bits) && !(fabs(rate - bicmid_subcode_rate(index)) < 1e-6))
        index++;
    BCM_REQUIRE(index < BCM_COUNT(extra_bits), "%s", "the rate of a built-in subcode is one of 0.1, 0.15, ..., 0.9");
    const size_t period = strlen(extra_bits[index]);
    const size_t outputs = bcm_divide_up(PERIOD_BITS, period);
    *subcode = (bcm_subcode){CONSTRAINT, generators[0], outputs, generators, NULL, period};
    if (PERIOD_BITS % period == 0)
        return BICMID_OK;
    uint8_t *pattern = BCM_NEW(pool, uint8_t, outputs * period);
    if (!pattern)
        return BICMID_ERROR_MEMORY;
    for (size_t i = 0; i < outputs * period; i++)
        pattern[i] = i / period + 1 < outputs || extra_bits[index][i % period] == '1';
    subcode->pattern = pattern;
    return BICMID_OK;
}

bicmid_status bcm_create_subcode(bicmid_code **out, size_t info_bits, const bcm_subcode *subcode)
{
    BCM_TRY(bicmid_code_create_convolutional(out, info_bits, subcode->constraint, subcode->generators, subcode->outputs,
                                             subcode->feedback, BICMID_TERMINATION_ZERO));
    if (!subcode->pattern)
        return BICMID_OK;
    bicmid_code *mother = *out;
    const bicmid_status status =
        bicmid_code_create_punctured(out, mother, subcode->pattern, subcode->outputs, subcode->period);
    bicmid_code_destroy(mother);
    return status;
}

bicmid_status bicmid_code_create_subcode(bicmid_code **out, size_t info_bits, double rate)
{
    BCM_CLEAR_OUT(out);
    bcm_pool temporary = {0};
    bcm_subcode subcode;
    bicmid_status status = bcm_built_in_subcode(&subcode, &temporary, rate);
    if (status == BICMID_OK)
        status = bcm_create_subcode(out, info_bits, &subcode);
    bcm_pool_free(&temporary);
    return status;
}

static double rate_of(const bcm_subcode *subcode)
{
    if (!subcode->pattern)
        return 1 / (double)subcode->outputs;
    size_t sent = 0;
    for (size_t i = 0; i < subcode->outputs * subcode->period; i++)
        sent += subcode->pattern[i];
    return (double)subcode->period / (double)bcm_max(sent, 1);
}

/* Rounding the running sum keeps the total exact. */
static bicmid_status create_each(bicmid_code **codes, size_t *created, size_t info_bits, const bcm_subcode *subcodes,
                                 const double *shares, size_t count)
{
    double rate = 0;
    for (size_t i = 0; i < count; i++)
        rate += shares[i] * rate_of(&subcodes[i]);
    double so_far = 0;
    size_t start = 0;
    for (size_t i = 0; i < count; i++) {
        so_far += shares[i] * rate_of(&subcodes[i]);
        const size_t end = (size_t)llround(so_far / rate * (double)info_bits);
        if (end > start)
            BCM_TRY(bcm_create_subcode(&codes[(*created)++], end - start, &subcodes[i]));
        start = end;
    }
    return BICMID_OK;
}

static bicmid_status check_count(size_t count)
{
    BCM_REQUIRE(count >= 1 && count <= BICMID_MAX_SUBCODES, "there are %zu subcodes, but a code has from 1 to %d",
                count, BICMID_MAX_SUBCODES);
    return BICMID_OK;
}

bicmid_status bcm_create_from_subcodes(bicmid_code **out, size_t info_bits, const bcm_subcode *subcodes,
                                       const double *shares, size_t count)
{
    double sum = 0;
    BCM_TRY(check_count(count));
    BCM_TRY(bcm_check_info_bits(info_bits));
    BCM_TRY(bcm_check_shares(shares, count, &sum));
    bicmid_code *codes[BICMID_MAX_SUBCODES] = {0};
    size_t created = 0;
    bicmid_status status = create_each(codes, &created, info_bits, subcodes, shares, count);
    if (status == BICMID_OK)
        status = bicmid_code_create_irregular(out, (const bicmid_code *const *)codes, created);
    for (size_t i = 0; i < created; i++)
        bicmid_code_destroy(codes[i]);
    return status;
}

bicmid_status bicmid_code_create_irregular_convolutional(bicmid_code **out, size_t info_bits, const double *rates,
                                                         const double *shares, size_t count)
{
    BCM_CLEAR_OUT(out);
    BCM_TRY(check_count(count));
    BCM_REQUIRE(rates || count == BCM_COUNT(extra_bits), "count is %zu, but without rates there are %zu subcodes",
                count, BCM_COUNT(extra_bits));
    bcm_pool temporary = {0};
    bcm_subcode *subcodes = BCM_NEW(&temporary, bcm_subcode, count);
    bicmid_status status = subcodes ? BICMID_OK : BICMID_ERROR_MEMORY;
    for (size_t i = 0; i < count && status == BICMID_OK; i++)
        status = bcm_built_in_subcode(&subcodes[i], &temporary, rates ? rates[i] : bicmid_subcode_rate(i));
    if (status == BICMID_OK)
        status = bcm_create_from_subcodes(out, info_bits, subcodes, shares, count);
    bcm_pool_free(&temporary);
    return status;
}
