#include "chart/setup.h"

#include <stdlib.h>

const struct option chart_bits_option = {"bits", "N", "the coded bits behind each measured point (default: 2e6)", 0};
const struct option chart_goal_option = {"goal", "I", "the decoder's output that counts as decoded (default: 0.99)", 0};
const struct option chart_draw_option = {"draw", "N", "fading: chart the channel that frame N of sim meets", 0};

struct chart_setup chart_setup_create(const struct arguments *arguments, const bicmid_link *link, json_t *result)
{
    if (bicmid_link_feedback(link) == BICMID_FEEDBACK_HARD)
        fail(STATUS_BAD_INPUT, "receiver.feedback = hard passes no extrinsic information to chart; set it to soft");
    if (option_text(arguments, &chart_draw_option) && !bicmid_link_is_fading(link))
        fail(STATUS_BAD_INPUT, "--draw needs a channel that fades; see channel.type");
    struct chart_setup setup = {.link = link, .seed = chosen_seed(arguments)};
    setup.esn0_db = chosen_single_esn0(arguments, bicmid_link_efficiency(link));
    setup.goal = option_number(arguments, &chart_goal_option, 0.001, 1, BICMID_DEFAULT_GOAL);
    setup.bits = option_count(arguments, &chart_bits_option, 1000, 2000000000, 2000000);
    setup.frame = option_count(arguments, &chart_draw_option, 0, UINT64_C(1) << 53, 0);
    check(bicmid_exit_meter_create(&setup.meter));
    check(bicmid_exit_meter_set_seed(setup.meter, setup.seed));
    check(bicmid_exit_meter_set_threads(setup.meter, chosen_threads(arguments)));
    check(bicmid_exit_meter_set_bits(setup.meter, setup.bits));
    put_snr(result, setup.esn0_db, bicmid_link_efficiency(link));
    put_count(result, "seed", setup.seed);
    put_count(result, "bits", setup.bits);
    put_number(result, "goal", setup.goal);
    return setup;
}

void chart_setup_destroy(struct chart_setup *setup)
{
    bicmid_exit_meter_destroy(setup->meter);
    free(setup->gains);
}

void chart_setup_draw(struct chart_setup *setup, json_t *result)
{
    bicmid_channel *channel;
    check(bicmid_channel_create_for_link(&channel, setup->link));
    setup->gains = allocate(bicmid_link_gains(setup->link), 2 * sizeof *setup->gains);
    check(bicmid_channel_draw(channel, setup->seed, setup->frame, simulated_n0(setup->esn0_db), setup->gains));
    bicmid_channel_destroy(channel);
    put_count(result, "draw", setup->frame);
}
