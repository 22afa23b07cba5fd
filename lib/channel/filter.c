#include "channel/filter.h"

bicmid_status bcm_channel_filter_init(bcm_channel_filter *filter, const bcm_channel_shape *shape, bcm_pool *pool)
{
    const bicmid_channel_model *model = shape->model;
    if (model->taps == 1 && shape->block_length == 1)
        return BICMID_OK;
    filter->row = 2 * (model->taps - 1 + bcm_instants(shape));
    filter->rows = BCM_NEW(pool, float, model->transmit * filter->row + BCM_FILTER_PADDING);
    filter->terms = BCM_NEW(pool, bcm_filter_term, model->taps * model->transmit);
    filter->output = BCM_NEW(pool, float, 2 * shape->block_length + BCM_FILTER_PADDING);
    return bcm_pool_status(pool);
}

/* Leaves out the empty taps, which are most of a profile at a high symbol rate. */
static size_t list_terms(bcm_channel_filter *filter, const bicmid_channel_model *model, const float *gains,
                         size_t receiver)
{
    size_t count = 0;
    for (size_t tap = 0; tap < model->taps; tap++)
        for (size_t sender = 0; sender < model->transmit; sender++) {
            const float *gain = gains + 2 * ((tap * model->receive + receiver) * model->transmit + sender);
            if (gain[0] != 0 || gain[1] != 0)
                filter->terms[count++] =
                    (bcm_filter_term){sender * filter->row + 2 * (model->taps - 1 - tap), gain[0], gain[1]};
        }
    return count;
}

void bcm_channel_filter_run(bcm_channel_filter *filter, const bcm_channel_shape *shape, const float *gains,
                            const float *sent, float *received)
{
    const bicmid_channel_model *model = shape->model;
    const size_t length = shape->block_length;
    if (!filter->rows) {
        shape->kernels->apply_gains(shape->blocks, model->transmit, model->receive, gains, sent, received);
        return;
    }
    for (size_t sender = 0; sender < model->transmit; sender++)
        shape->kernels->scale(bcm_instants(shape), 1, sent + 2 * sender, model->transmit,
                              filter->rows + sender * filter->row + 2 * (model->taps - 1), 1);
    for (size_t block = 0; block < shape->blocks; block++, gains += 2 * bcm_gains_a_block(model))
        for (size_t receiver = 0; receiver < model->receive; receiver++) {
            const size_t terms = list_terms(filter, model, gains, receiver);
            shape->kernels->convolve(length, filter->terms, terms, filter->rows + 2 * block * length, filter->output);
            shape->kernels->scale(length, 1, filter->output, 1,
                                  received + 2 * (block * length * model->receive + receiver), model->receive);
        }
}
