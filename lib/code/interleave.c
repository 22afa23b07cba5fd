/* Moves the caller's bits and LLRs through an interleaver. The loop uses a bcm_route instead. */
#include <string.h>

#include "code/interleaver.h"
#include "core/status.h"

static bicmid_status check_buffers(const bicmid_interleaver *interleaver, size_t frames, const void *input,
                                   const void *output, size_t item_size)
{
    BCM_REQUIRE_POINTER(interleaver);
    if (frames == 0)
        return BICMID_OK;
    BCM_TRY(bcm_check_count("frames", frames, interleaver->length));
    BCM_REQUIRE_POINTER(input);
    BCM_REQUIRE_POINTER(output);
    const uintptr_t from = (uintptr_t)input, to = (uintptr_t)output;
    BCM_REQUIRE((from > to ? from - to : to - from) >= frames * interleaver->length * item_size,
                "input and output overlap; an interleaver needs two buffers");
    return BICMID_OK;
}

typedef enum {
    GATHER,
    SCATTER
} direction;

/* Inlined, so that each caller gets a loop of plain moves. */
static inline __attribute__((always_inline)) bicmid_status permute(const bicmid_interleaver *interleaver, direction way,
                                                                   size_t frames, const void *input, void *output,
                                                                   size_t item_size)
{
    BCM_TRY(check_buffers(interleaver, frames, input, output, item_size));
    const size_t length = interleaver->length;
    const uint32_t *permutation = interleaver->permutation;
    const char *from = input;
    char *to = output;
    for (size_t frame = 0; frame < frames; frame++, from += length * item_size, to += length * item_size)
        for (size_t i = 0; i < length; i++)
            memcpy(to + (way == GATHER ? i : permutation[i]) * item_size,
                   from + (way == GATHER ? permutation[i] : i) * item_size, item_size);
    return BICMID_OK;
}

bicmid_status bicmid_interleave_bits(const bicmid_interleaver *interleaver, size_t frames, const uint8_t *input,
                                     uint8_t *output)
{
    return permute(interleaver, GATHER, frames, input, output, sizeof *input);
}

bicmid_status bicmid_deinterleave_bits(const bicmid_interleaver *interleaver, size_t frames, const uint8_t *input,
                                       uint8_t *output)
{
    return permute(interleaver, SCATTER, frames, input, output, sizeof *input);
}

bicmid_status bicmid_interleave_llrs(const bicmid_interleaver *interleaver, size_t frames, const float *input,
                                     float *output)
{
    return permute(interleaver, GATHER, frames, input, output, sizeof *input);
}

bicmid_status bicmid_deinterleave_llrs(const bicmid_interleaver *interleaver, size_t frames, const float *input,
                                       float *output)
{
    return permute(interleaver, SCATTER, frames, input, output, sizeof *input);
}
