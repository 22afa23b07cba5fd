#include "core/status.h"

#include <locale.h>
#include <math.h>
#include <stdarg.h>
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

void bcm_set_error(const char *format, ...)
{
    char sentence[BCM_ERROR_SIZE] = "";
    va_list arguments;
    va_start(arguments, format);
    format_plainly(sentence, format, arguments);
    va_end(arguments);
    /* Users' text may hold line breaks, and an error is one line. */
    for (char *c = sentence; *c; c++)
        if ((unsigned char)*c < ' ')
            *c = ' ';
    memcpy(last_error, sentence, sizeof sentence);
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
