// What the commands for links, analysis and design share.
#ifndef BCM_MEX_LINKS_H
#define BCM_MEX_LINKS_H

#include "gateway.h"

// Defines destroy_<type> for bcm_mex_defer().
#define BCM_MEX_DESTROYER(type)                                                                                        \
    static void destroy_##type(void *pointer)                                                                          \
    {                                                                                                                  \
        bicmid_##type##_destroy(pointer);                                                                              \
    }

extern const bcm_mex_kind bcm_mex_settings_kind, bcm_mex_link_builder_kind, bcm_mex_link_kind;

// link.c

const bicmid_link *bcm_mex_link(bcm_mex_call *call, int index);
const bicmid_link_builder *bcm_mex_builder(bcm_mex_call *call, int index);
// Argument `index` is a link, whose code is taken, or [] if the next argument is a code.
const bicmid_code *bcm_mex_code_of(bcm_mex_call *call, int index);
// The gains of `frames` frames of a link that has `length` a frame, or NULL for [].
const float *bcm_mex_link_gains(bcm_mex_call *call, int index, size_t length, size_t frames);

// exit.c

// Takes the first five arguments: Bits, Priors, Estimator, Seed and Threads.
const bicmid_exit_meter *bcm_mex_meter(bcm_mex_call *call);

// information.c

bicmid_priors bcm_mex_priors(bcm_mex_call *call, int index);
bicmid_estimator bcm_mex_estimator(bcm_mex_call *call, int index);

// ranges.c

// As bcm_mex_check(), with the argument's name before the library's sentence.
void bcm_mex_blame(bcm_mex_call *call, const char *name, bicmid_status status);
// An array of any shape, with values from `least` to `most`.
double *bcm_mex_within(bcm_mex_call *call, int index, const char *name, double least, double most, size_t *count);
// A vector of exactly `count` values from `least` to `most`.
double *bcm_mex_exactly(bcm_mex_call *call, int index, const char *name, double least, double most, size_t count);
// A whole number from `least` to `most`.
size_t bcm_mex_count(bcm_mex_call *call, int index, const char *name, size_t least, size_t most);
// SNRs in dB, and one of them.
double *bcm_mex_snrs(bcm_mex_call *call, int index, const char *name, size_t *count);
double bcm_mex_esn0(bcm_mex_call *call, int index);
unsigned bcm_mex_threads(bcm_mex_call *call, int index);

// records.c

// Makes output `index` an array of doubles with the shape of the argument `like`, which has been read.
double *bcm_mex_result_like(bcm_mex_call *call, int index, int like);
// Adds a field to the struct that is output 0. The first field makes the struct.
void bcm_mex_put_array(bcm_mex_call *call, const char *field, mxArray *array);
void bcm_mex_put(bcm_mex_call *call, const char *field, double value);
// Adds a matrix of zeros, and returns its values.
double *bcm_mex_put_matrix(bcm_mex_call *call, const char *field, size_t rows, size_t columns);
void bcm_mex_put_column(bcm_mex_call *call, const char *field, const double *values, size_t count);

#endif
