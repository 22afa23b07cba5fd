#include "code/bcjr.h"

#include "core/status.h"

bicmid_status bcm_bcjr_create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *code,
                                     const bcm_engine_options *options)
{
    (void)out, (void)pool, (void)code, (void)options;
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "this build encodes convolutional codes, but cannot decode them");
}
