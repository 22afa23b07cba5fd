// The MEX gateway: bicmid_mex(command, arguments...). It keeps to the API that MATLAB and Octave share.
//
// A reader takes the argument's index, counted from 0 after the command, and its name as the user knows it. On bad
// input it raises an error in the host and does not return. What it returns lasts until the command ends.
#ifndef BCM_MEX_GATEWAY_H
#define BCM_MEX_GATEWAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <mex.h>

#include "bicmid/bicmid.h"

#if MX_HAS_INTERLEAVED_COMPLEX
#error "The gateway takes split complex arrays: build it with -R2017b."
#endif

enum {
    BCM_MEX_MAX_OUTPUTS = 8,
    BCM_MEX_SIZES = 6
};

// A result that the library writes as floats or bytes, and that reaches the host in its own class.
typedef struct {
    mxArray *array;
    void *staged;
    bool bits;
} bcm_mex_result;

typedef struct bcm_mex_cleanup bcm_mex_cleanup;

typedef struct {
    const mxArray **in;
    int wanted; // Outputs that the caller takes; at least 1.
    bcm_mex_result out[BCM_MEX_MAX_OUTPUTS];
    bcm_mex_cleanup *cleanups;
    // The first stream that is read decides the class of the results, and whether one frame is a row.
    bool has_stream, single, row;
} bcm_mex_call;

// Each file of commands has one table of these, which ends with a NULL name and is listed in gateway.c.
typedef struct {
    const char *name;
    void (*run)(bcm_mex_call *call);
    int inputs;
} bcm_mex_command;

// gateway.c

// Frees the call's temporaries and raises the error "bicmid:<id>".
_Noreturn void bcm_mex_fail(bcm_mex_call *call, const char *id, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
// Raises the library's last error unless `status` is BICMID_OK.
void bcm_mex_check(bcm_mex_call *call, bicmid_status status);
// Memory that is not zeroed, and is freed when the command ends or fails.
void *bcm_mex_temporary(bcm_mex_call *call, size_t count, size_t size);
// Calls `destroy` when the command ends or fails, the latest first.
void bcm_mex_defer(bcm_mex_call *call, void *pointer, void (*destroy)(void *));
size_t bcm_mex_product(bcm_mex_call *call, size_t a, size_t b);

// interrupt.c

// A bicmid_progress_callback that cancels after Ctrl-C.
int bcm_mex_progress(void *user, double fraction);

// arguments.c

// Whether an optional argument is other than [].
bool bcm_mex_given(const bcm_mex_call *call, int index);
// Checks for a numeric or logical array that is full and not empty.
const mxArray *bcm_mex_array(bcm_mex_call *call, int index, const char *name, bool may_be_complex);
// Real values, none NaN, of an array of any shape, in the host's order.
double *bcm_mex_doubles(bcm_mex_call *call, int index, const char *name, size_t *count);
// The same for a vector.
double *bcm_mex_vector(bcm_mex_call *call, int index, const char *name, size_t *count);
// A matrix of whole numbers from `least` to `most`, row after row. With NULL for `rows`, it must be a vector.
unsigned *bcm_mex_integers(bcm_mex_call *call, int index, const char *name, unsigned least, unsigned most, size_t *rows,
                           size_t *columns);
double bcm_mex_double(bcm_mex_call *call, int index, const char *name);
// A whole number up to 2^53.
size_t bcm_mex_size(bcm_mex_call *call, int index, const char *name);
unsigned bcm_mex_unsigned(bcm_mex_call *call, int index, const char *name);
uint64_t bcm_mex_seed(bcm_mex_call *call, int index, const char *name);
const char *bcm_mex_text(bcm_mex_call *call, int index, const char *name);
// The place of a word in `choices`, which ends with NULL. Letter case is ignored.
int bcm_mex_choice(bcm_mex_call *call, int index, const char *name, const char *const *choices);
// A vector of exactly `count` values, or NULL for [].
double *bcm_mex_list(bcm_mex_call *call, int index, const char *name, size_t count);
// A matrix of zeros and ones, as bcm_mex_integers() reads it.
uint8_t *bcm_mex_flags(bcm_mex_call *call, int index, const char *name, size_t *rows, size_t *columns);
unsigned bcm_mex_antennas(bcm_mex_call *call, int index, const char *name);
bicmid_metric bcm_mex_metric(bcm_mex_call *call, int index);

// streams.c

typedef enum {
    BCM_MEX_BITS,      // 0 or 1, as bytes
    BCM_MEX_LLRS,      // real floats, not NaN
    BCM_MEX_VARIANCES, // real floats, finite and not negative
    BCM_MEX_SAMPLES,   // complex floats, finite
} bcm_mex_content;

typedef struct {
    const void *data;
    size_t length, frames, count; // count = length * frames
} bcm_mex_stream;

// Frames, one a column, of `length` values, or of any length for 0. A row is one frame, unless `length` is 1.
bcm_mex_stream bcm_mex_frames(bcm_mex_call *call, int index, const char *name, bcm_mex_content content, size_t length);
// The same for frames that hold any whole number of groups of `group` values.
bcm_mex_stream bcm_mex_groups(bcm_mex_call *call, int index, const char *name, bcm_mex_content content, size_t group);
// Exactly `frames` frames of `length` values, or NULL for [].
const void *bcm_mex_optional(bcm_mex_call *call, int index, const char *name, bcm_mex_content content, size_t length,
                             size_t frames);
// As bcm_mex_optional() for complex gains, of which one may stand for all.
const float *bcm_mex_gains(bcm_mex_call *call, int index, size_t length, size_t frames);
// As bcm_mex_optional(), but [] is refused.
const void *bcm_mex_matching(bcm_mex_call *call, int index, const char *name, bcm_mex_content content, size_t length,
                             size_t frames);
// One positive noise variance.
float bcm_mex_n0(bcm_mex_call *call, int index);

// results.c

// Makes output `index` a stream, and returns where to write it: NULL if the caller does not take that output.
void *bcm_mex_result_stream(bcm_mex_call *call, int index, bcm_mex_content content, size_t length, size_t frames);
// Makes output `index` a real matrix of doubles, and returns its values.
double *bcm_mex_result_doubles(bcm_mex_call *call, int index, size_t rows, size_t columns);
void bcm_mex_result_double(bcm_mex_call *call, int index, double value);
void bcm_mex_result_array(bcm_mex_call *call, int index, mxArray *array);
// Moves what was staged into the result's array.
void bcm_mex_finish_result(const bcm_mex_result *result);

// registry.c

typedef struct {
    const char *name;
    void (*destroy)(void *);
} bcm_mex_kind;

// Defines bcm_mex_<type>_kind for the library's bicmid_<type>.
#define BCM_MEX_KIND(type, class_name)                                                                                 \
    static void destroy_##type(void *pointer)                                                                          \
    {                                                                                                                  \
        bicmid_##type##_destroy(pointer);                                                                              \
    }                                                                                                                  \
    const bcm_mex_kind bcm_mex_##type##_kind = {class_name, destroy_##type}

// A handle of the library, and the sizes that its commands need in order to check their arrays.
typedef struct {
    void *pointer;
    size_t size[BCM_MEX_SIZES];
} bcm_mex_object;

// Takes over an object, and makes its number output 0.
void bcm_mex_result_object(bcm_mex_call *call, const bcm_mex_kind *kind, bcm_mex_object object);
bcm_mex_object bcm_mex_lookup(bcm_mex_call *call, int index, const char *name, const bcm_mex_kind *kind);
// The pointers of a vector of numbers, which may be empty.
void **bcm_mex_lookup_all(bcm_mex_call *call, int index, const char *name, const bcm_mex_kind *kind, size_t *count);
void bcm_mex_release_all(void);

// code.c

// Checks the status of the call that made `*code`, and makes the code output 0.
void bcm_mex_result_code(bcm_mex_call *call, bicmid_status status, bicmid_code *const *code);

// The kinds that several files use.
extern const bcm_mex_kind bcm_mex_mapping_kind, bcm_mex_modulation_kind, bcm_mex_code_kind, bcm_mex_matrix_kind,
    bcm_mex_interleaver_kind, bcm_mex_channel_model_kind;

#endif
