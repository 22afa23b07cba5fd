#include "core/status.h"

#include <locale.h>
#include <math.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

static _Thread_local char last_error[BCM_ERROR_SIZE];

const char *bicmid_last_error(void)
{
    return last_error;
}

const char *bicmid_version(void)
{
    return BICMID_VERSION;
}

/* Numbers in an error are written as a link file takes them, whatever the host's locale. */
static __attribute__((format(printf, 2, 0))) void format_plainly(char *sentence, const char *format, va_list arguments)
{
#ifdef LC_ALL_MASK
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    const locale_t hosts = uselocale(plain);
#endif
    (void)vsnprintf(sentence, BCM_ERROR_SIZE, format, arguments);
#ifdef LC_ALL_MASK
    (void)uselocale(hosts);
    if (plain)
        freelocale(plain);
#endif
}

/* Measures the UTF-8 character at `text`, or else the longest start of one, which is at least a byte. */
static size_t character_at(const unsigned char *text, bool *is_whole)
{
    const unsigned char lead = *text;
    const size_t length = lead < 0x80 ? 1 : lead < 0xC2 || lead > 0xF4 ? 0 : 2 + (lead >= 0xE0) + (lead >= 0xF0);
    /* The second byte rules out needlessly long forms, surrogates, and what lies past U+10FFFF. */
    const unsigned low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const unsigned high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    size_t found = 1;
    while (found < length && (found == 1 ? text[1] >= low && text[1] <= high : text[found] >> 6 == 2))
        found++;
    *is_whole = found == length;
    return found;
}

/* An error is one line of UTF-8, but users' text may hold line breaks and other code pages, or be cut anywhere. */
static void copy_as_line(char *line, const char *text)
{
    while (*text) {
        bool is_whole = false;
        const size_t length = character_at((const unsigned char *)text, &is_whole);
        if (is_whole && (unsigned char)*text >= ' ') {
            memcpy(line, text, length);
            line += length;
        } else {
            *line++ = is_whole ? ' ' : '?';
        }
        text += length;
    }
    *line = '\0';
}

void bcm_set_error(const char *format, ...)
{
    char sentence[BCM_ERROR_SIZE] = "";
    va_list arguments;
    va_start(arguments, format);
    format_plainly(sentence, format, arguments);
    va_end(arguments);
    copy_as_line(last_error, sentence);
}

bicmid_status bcm_check_count(const char *name, size_t count, size_t floats)
{
    /* No machine addresses more than 2^48 bytes. */
    const uint64_t most_bytes = (uint64_t)PTRDIFF_MAX < UINT64_C(1) << 48 ? (uint64_t)PTRDIFF_MAX : UINT64_C(1) << 48;
    BCM_REQUIRE(floats == 0 || count <= most_bytes / sizeof(float) / floats,
                "%s is %zu, which is more than memory can hold", name, count);
    return BICMID_OK;
}

bicmid_status bcm_check_trials(uint64_t frames)
{
    BCM_REQUIRE(frames <= UINT64_C(1000000000000), "frames is %g, but may be at most 1e12", (double)frames);
    return BICMID_OK;
}

bicmid_status bcm_check_bits(const char *name, const uint8_t *bits, size_t count)
{
    BCM_REQUIRE(bits || count == 0, "%s is NULL", name);
    uint8_t seen = 0;
    for (size_t i = 0; i < count; i++)
        seen |= bits[i];
    for (size_t i = 0; seen > 1 && i < count; i++)
        BCM_REQUIRE(bits[i] <= 1, "%s[%zu] is %u, but a bit is 0 or 1", name, i, bits[i]);
    return BICMID_OK;
}

bicmid_status bcm_check_metric(bicmid_metric metric)
{
    BCM_REQUIRE(metric == BICMID_METRIC_EXACT || metric == BICMID_METRIC_MAX_LOG,
                "metric is %d, which is neither exact (0) nor max-log (1)", (int)metric);
    return BICMID_OK;
}

bicmid_status bcm_check_n0(float n0)
{
    BCM_REQUIRE(n0 > 0 && isfinite(n0), "n0 is %g, but the noise variance must be positive and finite", n0);
    return BICMID_OK;
}
