#include "design/outcome.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

void bcm_outcome_free(bcm_outcome *outcome)
{
    bicmid_link_destroy(outcome->link);
    bcm_pool_free(&outcome->pool);
    *outcome = (bcm_outcome){0};
}

void bcm_outcome_key(bcm_outcome *outcome, const char *name, const char *text)
{
    outcome->keys[outcome->key_count++] = (bcm_chosen_key){.name = name};
    bcm_outcome_text(outcome, text);
}

void bcm_outcome_text(bcm_outcome *outcome, const char *text)
{
    bcm_chosen_key *key = &outcome->keys[outcome->key_count - 1];
    const size_t added = strlen(text);
    if (key->length + added >= key->room) {
        const size_t room = 2 * (key->length + added + 1);
        char *value = BCM_NEW(&outcome->pool, char, room);
        if (!value)
            return;
        if (key->value)
            memcpy(value, key->value, key->length);
        key->value = value;
        key->room = room;
    }
    memcpy(key->value + key->length, text, added + 1);
    key->length += added;
}

double bcm_rounded(double value, int decimals)
{
    return round(value * pow(10, decimals)) / pow(10, decimals);
}

void bcm_outcome_number(bcm_outcome *outcome, double value, int decimals)
{
    uint64_t digits = (uint64_t)round(fabs(value) * pow(10, decimals));
    for (; decimals > 0 && digits % 10 == 0; decimals--)
        digits /= 10;
    const uint64_t unit = (uint64_t)round(pow(10, decimals));
    char text[64];
    (void)snprintf(text, sizeof text, "%s%" PRIu64, value < 0 && digits ? "-" : "", digits / unit);
    bcm_outcome_text(outcome, text);
    if (decimals == 0)
        return;
    /* A leading 1 keeps the fraction's zeros, and makes room for the point. */
    (void)snprintf(text, sizeof text, "%" PRIu64, unit + digits % unit);
    text[0] = '.';
    bcm_outcome_text(outcome, text);
}

void bcm_outcome_value(bcm_outcome *outcome, const char *name, double value, int decimals)
{
    bcm_outcome_key(outcome, name, "");
    bcm_outcome_number(outcome, value, decimals);
}

void bcm_outcome_points(bcm_outcome *outcome, const bicmid_mapping *mapping)
{
    /* Enough to give back every float of a constellation of about unit size. */
    enum {
        DECIMALS = 9
    };
    const float *points = bicmid_mapping_points(mapping);
    bcm_outcome_key(outcome, "mapping.points", "");
    for (size_t label = 0; label < (size_t)1 << bicmid_mapping_label_bits(mapping); label++) {
        bcm_outcome_text(outcome, label ? " " : "");
        bcm_outcome_number(outcome, points[2 * label], DECIMALS);
        bcm_outcome_text(outcome, points[2 * label + 1] < 0 ? "-" : "+");
        bcm_outcome_number(outcome, fabsf(points[2 * label + 1]), DECIMALS);
        bcm_outcome_text(outcome, "j");
    }
}
