/* The quadratic permutation polynomial interleaver. */
#include "code/interleaver.h"
#include "core/status.h"

static bicmid_status fill(bicmid_interleaver *interleaver, size_t f1, size_t f2)
{
    /* No value reaches this bit. In entry v, it says that v has been met. */
    const uint32_t met = 1U << 31;
    const uint64_t length = interleaver->length;
    uint32_t *entries = interleaver->permutation;
    for (uint64_t i = 0; i < length; i++) {
        const uint32_t value = (uint32_t)((f1 % length + f2 % length * i) % length * i % length);
        BCM_REQUIRE(
            !(entries[value] & met),
            "f1 = %zu and f2 = %zu give no permutation of %zu bits; it is enough that f1 shares no prime factor "
            "with the length, and that f2 has them all",
            f1, f2, interleaver->length);
        entries[value] |= met;
        entries[i] = (entries[i] & met) | value;
    }
    for (size_t i = 0; i < length; i++)
        entries[i] &= ~met;
    return BICMID_OK;
}

bicmid_status bicmid_interleaver_create_qpp(bicmid_interleaver **out, size_t length, size_t f1, size_t f2)
{
    BCM_CLEAR_OUT(out);
    bicmid_interleaver *interleaver = NULL;
    BCM_TRY(bicmid_interleaver_create(&interleaver, length, NULL));
    BCM_RETURN_BUILT(out, interleaver, fill(interleaver, f1, f2), bicmid_interleaver_destroy);
}
