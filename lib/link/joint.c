#include "link/joint.h"

#include "core/status.h"

bicmid_status bcm_plan_joint_modulation(bicmid_link *link, const bicmid_link_builder *builder)
{
    (void)link;
    (void)builder;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build has no bcm_plan_joint_modulation");
}

bicmid_status bcm_joint_detector_create(bcm_detector **out, const bcm_detector_plan *plan)
{
    (void)out;
    (void)plan;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build has no bcm_joint_detector_create");
}
