/* Codes from the keys of a link file, and their decoders. */
#ifndef TESTS_SUPPORT_CODE_KEYS_H
#define TESTS_SUPPORT_CODE_KEYS_H

#include "support/check.h"

/* `keys` are the lines of the section [code]. */
bicmid_status code_from_keys(bicmid_code **out, size_t bits, const char *keys);

/* Both outputs come from NEW(). */
void decode_frames(const bicmid_code *code, bicmid_metric metric, size_t frames, const float *llrs, float **extrinsic,
                   float **info);

#endif
