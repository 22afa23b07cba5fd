#include "analysis/sent_bits.h"

#include "analysis/priors.h"
#include "core/status.h"
#include "kernels/ranges.h"

bicmid_status bcm_sent_bits_init(bcm_sent_bits *sent, bcm_pool *pool, const bcm_kernels *kernels,
                                 const bcm_layout *layout)
{
    BCM_TRY(bcm_port_init(&sent->port, pool, kernels, layout));
    sent->rows = bcm_layout_rows(layout, kernels);
    sent->bits = bcm_pool_array(pool, layout->bits, layout->width);
    sent->signs = bcm_slots_new(pool, layout->width, layout->slots);
    sent->stream = bcm_pool_array(pool, layout->bits, layout->width * sizeof(float));
    return bcm_pool_status(pool);
}

void bcm_sent_bits_draw(const bcm_sent_bits *sent, uint64_t seed, float n0, uint64_t first_frame)
{
    const bcm_layout *layout = &sent->port.layout;
    for (size_t lane = 0; lane < layout->width; lane++) {
        const bcm_stream stream = bcm_stream_for(seed, n0, first_frame + lane, BCM_PURPOSE_BITS);
        sent->port.kernels->random_bits(&stream, layout->bits, sent->bits + lane * layout->bits);
    }
}

void bcm_sent_bits_lay_out(const bcm_sent_bits *sent)
{
    const bcm_layout *layout = &sent->port.layout;
    bcm_write_signs(layout->bits * layout->width, sent->bits, sent->stream);
    bcm_port_write(&sent->port, layout->width, sent->stream, sent->signs);
}

void bcm_sent_bits_noise(const bcm_sent_bits *sent, uint64_t seed, uint64_t first_frame, float *noise)
{
    const bcm_layout *layout = &sent->port.layout;
    for (size_t lane = 0; lane < layout->width; lane++) {
        const bcm_stream stream = bcm_stream_for(seed, 0, first_frame + lane, BCM_PURPOSE_PRIORS);
        sent->port.kernels->add_gaussian(&stream, layout->bits, 1, NULL, sent->stream + lane * layout->bits);
    }
    bcm_port_write(&sent->port, layout->width, sent->stream, noise);
}

uint64_t bcm_sent_bits_errors(const bcm_sent_bits *sent, const float *llrs)
{
    uint32_t errors[BCM_MAX_LANES];
    sent->port.kernels->count_errors(sent->rows, llrs, sent->signs, errors);
    uint64_t sum = 0;
    for (unsigned lane = 0; lane < sent->port.kernels->lanes; lane++)
        sum += errors[lane];
    return sum;
}
