#include "design/attempt.h"

#include <math.h>

enum {
    MOST_DEFAULT_BITS = 1000000
};

size_t bcm_attempt_frame_bits(const bcm_targets *targets, double usual_bits)
{
    return targets->frame_bits ? targets->frame_bits : (size_t)fmin(MOST_DEFAULT_BITS, 1000 * ceil(usual_bits / 1000));
}

bicmid_status bcm_attempt_link(bcm_outcome *outcome, const bcm_targets *targets, const bcm_inner *inner,
                               bicmid_code *code)
{
    bicmid_link_builder draft = *inner->builder;
    draft.code = code;
    draft.interleaver = NULL;
    draft.receiver.iterations = targets->iterations;
    bcm_outcome_key(outcome, "interleaver.type", "random");
    if (inner->write_keys)
        inner->write_keys(inner->context, outcome);
    bcm_outcome_value(outcome, "receiver.iterations", targets->iterations, 0);
    const bicmid_status status = bicmid_link_create(&outcome->link, &draft);
    bicmid_code_destroy(code);
    return status;
}

double bcm_attempt_check_db(const bicmid_design *design, double design_db, double margin_db)
{
    return design->has_esn0 ? design->esn0_db : ceil((design_db + margin_db) * 100) / 100;
}

bool bcm_attempt_improves(const bicmid_design *design, const bcm_outcome *outcome)
{
    if (!design->result.link)
        return true;
    return design->has_esn0 ? bicmid_link_efficiency(outcome->link) > bicmid_link_efficiency(design->result.link)
                            : outcome->esn0_db < design->result.esn0_db;
}

void bcm_note_solution(bcm_attempt_notes *notes, double esn0_db, double curve_start, double curve_end,
                       double efficiency)
{
    notes->esn0_db = esn0_db;
    notes->curve_start = curve_start;
    notes->curve_end = curve_end;
    notes->most_efficiency = fmax(notes->most_efficiency, efficiency);
}

void bcm_note_check(bcm_attempt_notes *notes, const bcm_outcome *outcome)
{
    notes->has_checked = true;
    notes->ber = outcome->ber;
    notes->outage = outcome->outage;
}

bicmid_status bcm_explain_failure(const bcm_attempt_notes *notes, const bicmid_design *design,
                                  const bcm_targets *targets, const char *codes, double least_start)
{
    BCM_REQUIRE(!notes->has_checked,
                "no design passed its check: the last had a BER of %.2g, and %.2g of its frames did not converge; "
                "allow longer frames, more iterations or more errors",
                notes->ber, notes->outage);
    BCM_REQUIRE(design->has_esn0 || notes->most_efficiency == 0,
                "no %s reaches %g bits a symbol on this mapping: up to %.2f dB, the best carries %.4g; lower the rate, "
                "or use a mapping with more points",
                codes, design->rate, notes->esn0_db, notes->most_efficiency);
    BCM_REQUIRE(notes->curve_start >= least_start,
                "at %.2f dB the detector's curve starts at %.1g, so no code can get going; raise the SNR, add doping "
                "symbols with mapping.doping, or lengthen mapping.accumulator",
                notes->esn0_db, notes->curve_start);
    return bcm_fail(BICMID_ERROR_ARGUMENT,
                    "at %.2f dB no %s opens the tunnel to a BER of %g in %u iterations, whatever its rate: the "
                    "detector's curve runs from %.2g to %.2g; raise the SNR, allow more iterations or errors, or lift "
                    "the curve's start with mapping.doping or its end with mapping.accumulator",
                    notes->esn0_db, codes, targets->goal.ber, targets->iterations, notes->curve_start,
                    notes->curve_end);
}
