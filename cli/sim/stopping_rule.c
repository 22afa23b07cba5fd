#include "sim/stopping_rule.h"

#include <inttypes.h>
#include <stdlib.h>

#include "support/text.h"

const struct option frames_option = {"frames", "N", "run N frames at each SNR", 0};
const struct option frame_errors_option = {"frame-errors", "N", "end an SNR earlier, at N frame errors", 0};

static const uint64_t MAX_FRAMES = 1000000000000000;

static uint64_t frames_for(uint64_t bits, size_t frame_bits, uint64_t at_least)
{
    uint64_t frames = (bits + frame_bits - 1) / frame_bits;
    return frames > at_least ? frames : at_least;
}

struct stopping_rule chosen_rule(const struct arguments *arguments, size_t frame_bits)
{
    struct stopping_rule rule = {option_count(arguments, &frames_option, 1, MAX_FRAMES, 0),
                                 option_count(arguments, &frame_errors_option, 1, MAX_FRAMES, 0)};
    if (rule.frames)
        return rule;
    if (rule.frame_errors) {
        rule.frames = frames_for(1000000000, frame_bits, rule.frame_errors);
        return rule;
    }
    /* A long frame that fails brings many bit errors, so fewer of them settle the BER. */
    return (struct stopping_rule){frames_for(10000000, frame_bits, 10), frame_bits < 10000 ? 100 : 20};
}

bool rule_is_met(struct stopping_rule rule, const bicmid_simulation *simulation, size_t point)
{
    uint64_t frames = bicmid_simulation_count(simulation, point, BICMID_COUNT_FRAMES);
    uint64_t errors = bicmid_simulation_count(simulation, point, BICMID_COUNT_FRAME_ERRORS);
    return frames >= rule.frames || (rule.frame_errors && errors >= rule.frame_errors);
}

bool rule_is_exceeded(struct stopping_rule rule, const bicmid_simulation *simulation)
{
    const struct stopping_rule one_more = {rule.frames + 1, rule.frame_errors ? rule.frame_errors + 1 : 0};
    for (size_t point = 0; point < bicmid_simulation_points(simulation); point++)
        if (rule_is_met(one_more, simulation, point))
            return true;
    return false;
}

void report_rule(struct report *report, struct stopping_rule rule)
{
    static const struct column columns[] = {{"rule", "each SNR ends", 0, 0}, {0}};
    put_count(report->root, "max_frames", rule.frames);
    put_count(report->root, "max_frame_errors", rule.frame_errors);
    const char *frames = rule.frames == 1 ? "frame" : "frames";
    const char *errors = rule.frame_errors == 1 ? "error" : "errors";
    char *text = rule.frame_errors ? text_format("at %" PRIu64 " frame %s or after %" PRIu64 " %s", rule.frame_errors,
                                                 errors, rule.frames, frames)
                                   : text_format("after %" PRIu64 " %s", rule.frames, frames);
    put_text(report->root, "rule", text);
    free(text);
    report_summarize(report, columns);
}
