/* The section [receiver]. */
#include "format/sections.h"

bicmid_status bcm_apply_receiver(bicmid_link_builder *builder, bcm_reader *reader)
{
    const bcm_choice *choice = NULL;
    if (bcm_has_key(reader, "receiver.iterations")) {
        uint64_t iterations = 0;
        BCM_TRY(bcm_get_integer(reader, "receiver.iterations", &iterations));
        BCM_TRY(bicmid_link_builder_set_iterations(builder, (unsigned)iterations));
    }
    if (bcm_has_key(reader, "receiver.metric")) {
        BCM_TRY(bcm_get_choice(reader, "receiver.metric", &choice));
        BCM_TRY(bicmid_link_builder_set_metric(builder, (bicmid_metric)choice->value));
    }
    if (bcm_has_key(reader, "receiver.feedback")) {
        BCM_TRY(bcm_get_choice(reader, "receiver.feedback", &choice));
        BCM_TRY(bicmid_link_builder_set_feedback(builder, (bicmid_feedback)choice->value));
    }
    if (bcm_has_key(reader, "receiver.detection")) {
        BCM_TRY(bcm_get_choice(reader, "receiver.detection", &choice));
        BCM_TRY(bicmid_link_builder_set_detection(builder, (bicmid_detection)choice->value));
    }
    if (bcm_has_key(reader, "receiver.phase")) {
        BCM_TRY(bcm_get_choice(reader, "receiver.phase", &choice));
        BCM_TRY(bicmid_link_builder_set_phase(builder, (bicmid_phase)choice->value));
    }
    if (bcm_has_key(reader, "receiver.stop")) {
        BCM_TRY(bcm_get_choice(reader, "receiver.stop", &choice));
        BCM_TRY(bicmid_link_builder_set_stop(builder, (bicmid_stop)choice->value));
    }
    return BICMID_OK;
}
