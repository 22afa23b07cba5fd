#include "kernels/turbo.h"
#include "kernels/vector/vec.h"

BCM_TURBO_KERNELS(DECLARE_KERNEL)

void KERNEL(add_scaled_llrs)(size_t rows, const float *llrs, float scale, const float *messages, float *sum)
{
    for (size_t i = 0; i < rows; i++) {
        const vec message = ((const vec *)messages)[i];
        const vec scaled = choose(vabs(message) > BCM_LLR_KNOWN / 2, message, message * scale);
        ((vec *)sum)[i] = vclamp(((const vec *)llrs)[i] + scaled, BCM_LLR_KNOWN);
    }
}
