/* The sections [frame] and [code]. */
#include "code/code.h"
#include "format/sections.h"

bicmid_status bcm_get_shares(bcm_reader *reader, const char *other, size_t count, double **shares)
{
    if (count > 1 || bcm_has_key(reader, "code.shares")) {
        double sum = 0;
        BCM_TRY(bcm_get_reals_for(reader, "code.shares", other, count, shares));
        return bcm_blame(reader, "code.shares", bcm_check_shares(*shares, count, &sum));
    }
    *shares = BCM_NEW(&reader->pool, double, 1);
    if (!*shares)
        return BICMID_ERROR_MEMORY;
    **shares = 1;
    return BICMID_OK;
}

bicmid_status bcm_get_inner_loop(bcm_reader *reader, uint64_t *iterations, double *scale)
{
    *scale = 0.75;
    if (bcm_has_key(reader, "code.iterations"))
        BCM_TRY(bcm_get_integer(reader, "code.iterations", iterations));
    if (bcm_has_key(reader, "code.scale"))
        BCM_TRY(bcm_get_real(reader, "code.scale", scale));
    return *scale > 0 ? BICMID_OK : bcm_refuse(reader, "code.scale", "%s", "is 0, but must be above 0");
}

static bicmid_status read_uncoded(bicmid_code **out, bcm_reader *reader)
{
    uint64_t bits = 0;
    BCM_TRY(bcm_get_integer(reader, "frame.bits", &bits));
    return bcm_blame(reader, "frame.bits", bicmid_code_create_uncoded(out, bits));
}

const bcm_choice bcm_code_types[] = {
    {"repetition", .create_code = bcm_read_repetition_code},
    {"convolutional", .create_code = bcm_read_convolutional_code},
    {"irregular", .create_code = bcm_read_irregular_code},
    {"turbo", .create_code = bcm_read_turbo_code},
    {"ldpc", .create_code = bcm_read_ldpc_code},
    {"none", .create_code = read_uncoded},
    {0},
};

bicmid_status bcm_read_code(bicmid_code **out, bcm_reader *reader)
{
    const bcm_choice *type = NULL;
    BCM_TRY(bcm_get_choice(reader, "code.type", &type));
    bicmid_code *code = NULL;
    BCM_TRY(type->create_code(&code, reader));
    BCM_RETURN_BUILT(out, code, bcm_refuse_unread(reader, "code.type"), bicmid_code_destroy);
}

bicmid_status bicmid_code_create_from_settings(bicmid_code **out, const bicmid_settings *settings)
{
    BCM_CLEAR_OUT(out);
    bcm_reader reader;
    const bicmid_status status = bcm_reader_open(&reader, settings);
    return bcm_reader_close(&reader, status == BICMID_OK ? bcm_read_code(out, &reader) : status);
}
