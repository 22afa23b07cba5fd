/* The sections [frame] and [code]. */
#include "format/sections.h"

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
    BCM_TRY(type->create_code(out, reader));
    const bicmid_status status = bcm_refuse_unread(reader, "code.type");
    if (status != BICMID_OK) {
        bicmid_code_destroy(*out);
        *out = NULL;
    }
    return status;
}

bicmid_status bicmid_code_create_from_settings(bicmid_code **out, const bicmid_settings *settings)
{
    BCM_CLEAR_OUT(out);
    bcm_reader reader;
    const bicmid_status status = bcm_reader_open(&reader, settings);
    return bcm_reader_close(&reader, status == BICMID_OK ? bcm_read_code(out, &reader) : status);
}
