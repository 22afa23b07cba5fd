#include "format/delay_profile.h"

#include <math.h>

#include "bicmid/fading.h"
#include "core/status.h"
#include "format/grouping.h"
#include "format/table.h"

enum {
    MOST_COLUMNS = 3
};

typedef struct {
    bcm_delay_profile *found;
    bcm_table table;
    bool power_first;
    bcm_grouping grouping;
} profile_reader;

/* Returns how many of the header's unit make a second, or 0 if it names none. */
static double units_in_a_second(const bcm_table *table)
{
    static const struct {
        const char *words;
        double count;
    } units[] = {{"ps psec picoseconds", 1e12},
                 {"ns nsec nanoseconds", 1e9},
                 {"us usec \u00B5s \u03BCs \xB5s \u00B5sec \u03BCsec microseconds", 1e6},
                 {"ms msec milliseconds", 1e3},
                 {"s sec seconds", 1}};
    for (size_t i = 0; i < BCM_COUNT(units); i++)
        if (bcm_header_word(table, units[i].words))
            return units[i].count;
    return 0;
}

static bicmid_status add_path(profile_reader *reader, const bcm_number *row, size_t count)
{
    bcm_delay_profile *profile = reader->found;
    if (count != 2 && count != MOST_COLUMNS)
        return bcm_fail(BICMID_ERROR_FORMAT, "the line has %zu number%s, but a path is a delay and a power", count,
                        count == 1 ? "" : "s");
    if (count == MOST_COLUMNS && (!row->is_whole || row->whole - profile->count > 1))
        return bcm_fail(BICMID_ERROR_FORMAT, "of three columns the first must count the paths in order, not %.*s",
                        row->length, row->text);
    row += count - 2;
    const bcm_number *delay = &row[reader->power_first], *power = &row[!reader->power_first];
    if (delay->is_complex || power->is_complex || delay->real < 0)
        return bcm_fail(BICMID_ERROR_FORMAT, "a path is a delay from 0 up and a real power, not %.*s and %.*s",
                        delay->length, delay->text, power->length, power->text);
    if (profile->count == BICMID_MAX_TAPS)
        return bcm_fail(BICMID_ERROR_FORMAT, "there are more paths than the limit of %d", BICMID_MAX_TAPS);
    bcm_grouping *grouping = &reader->grouping;
    bcm_grouping_note(grouping, delay, reader->table.text.line);
    bcm_grouping_note_small(grouping, power);
    /* Delays in nanoseconds reach the thousands, and are mostly listed in order. */
    grouping->may_be_large |=
        grouping->comma.line || (profile->count && delay->real < profile->delays[profile->count - 1]);
    profile->delays[profile->count] = delay->real;
    profile->powers[profile->count++] = power->real;
    return BICMID_OK;
}

static bicmid_status apply_units(bcm_delay_profile *profile, const bcm_table *table)
{
    const double units = units_in_a_second(table);
    const bool says_db = bcm_header_word(table, "db"), is_linear = !says_db && bcm_header_word(table, "lin linear");
    bool has_negative = false, has_positive = false;
    profile->in_seconds = units > 0;
    for (size_t i = 0; i < profile->count; i++) {
        has_negative |= profile->powers[i] < 0;
        has_positive |= profile->powers[i] > 0;
        if (!is_linear)
            profile->powers[i] = pow(10, profile->powers[i] / 10);
        if (profile->in_seconds)
            profile->delays[i] /= units;
    }
    if (has_positive && !has_negative && !says_db && !is_linear)
        return bcm_fail(BICMID_ERROR_FORMAT,
                        "%s: the powers may be in dB or linear; put the header \"delay, power (dB)\" or \"delay, "
                        "power (linear)\" first",
                        table->text.name);
    return BICMID_OK;
}

bicmid_status bcm_delay_profile_read(bcm_delay_profile *out, bcm_pool *pool, const char *path)
{
    *out = (bcm_delay_profile){.delays = BCM_NEW(pool, double, BICMID_MAX_TAPS)};
    out->powers = BCM_NEW(pool, double, BICMID_MAX_TAPS);
    BCM_TRY(bcm_pool_status(pool));
    profile_reader reader = {.found = out};
    bcm_table *table = &reader.table;
    bcm_number row[MOST_COLUMNS];
    size_t count = 0;
    BCM_TRY(bcm_table_open(table, pool, path, BCM_TABLE_ROW));
    BCM_TRY(bcm_table_next_row(table, row, MOST_COLUMNS, &count));
    BCM_TRY(bcm_table_check_header(table));
    if (count == 0)
        return bcm_fail(BICMID_ERROR_FORMAT, "%s has no row of numbers, so it holds no path", path);
    const size_t power = bcm_header_word(table, "power gain db");
    reader.power_first = power && power < bcm_header_word(table, "delay tau") && !bcm_header_word(table, "profile");
    for (const size_t columns = count; count;) {
        if (count != columns)
            return bcm_fail(BICMID_ERROR_FORMAT, "%s:%zu: the lines before this one have %zu numbers, and it has %zu",
                            path, table->text.line, columns, count);
        BCM_TRY(bcm_text_blame(&table->text, add_path(&reader, row, count)));
        BCM_TRY(bcm_table_next_row(table, row, MOST_COLUMNS, &count));
    }
    BCM_TRY(bcm_grouping_check(&reader.grouping, path));
    return apply_units(out, table);
}
