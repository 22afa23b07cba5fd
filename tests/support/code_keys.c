#include "support/code_keys.h"

#include <stdio.h>

bicmid_status code_from_keys(bicmid_code **out, size_t bits, const char *keys)
{
    char text[1024];
    bicmid_settings *settings;
    snprintf(text, sizeof text, "[frame]\nbits = %zu\n[code]\n%s\n", bits, keys);
    assert_ok(bicmid_settings_create(&settings));
    bicmid_status status = bicmid_settings_read_text(settings, text);
    if (status == BICMID_OK)
        status = bicmid_code_create_from_settings(out, settings);
    bicmid_settings_destroy(settings);
    return status;
}

void decode_frames(const bicmid_code *code, bicmid_metric metric, size_t frames, const float *llrs, float **extrinsic,
                   float **info)
{
    bicmid_decoder *decoder;
    *extrinsic = NEW(float, frames *bicmid_code_coded_bits(code));
    *info = NEW(float, frames *bicmid_code_info_bits(code));
    assert_ok(bicmid_decoder_create(&decoder, code, metric));
    assert_ok(bicmid_decoder_run(decoder, frames, llrs, *extrinsic, *info));
    bicmid_decoder_destroy(decoder);
}
