/* What the codes that are built from convolutional codes share of their keys. Lists live in the reader's pool. */
#ifndef BCM_FORMAT_CODE_CONVOLUTIONAL_H
#define BCM_FORMAT_CODE_CONVOLUTIONAL_H

#include "format/reader.h"

/* The arguments of bicmid_code_create_convolutional_matrix(). The feedback is NULL if its key is not set. */
typedef struct {
    size_t inputs, outputs;
    unsigned *constraints, *generators, *feedback;
} bcm_polynomials;

/* Reads code.constraint, code.generators and code.feedback. */
bicmid_status bcm_get_polynomials(bcm_reader *reader, bcm_polynomials *code);

/* Reads code.termination and frame.bits, and creates the code without puncturing. */
bicmid_status bcm_read_mother_code(bicmid_code **out, bcm_reader *reader, const bcm_polynomials *code);

typedef bicmid_status bcm_mother_reader(bicmid_code **out, bcm_reader *reader, const bcm_polynomials *code);

/* Creates the code that `read_mother` gives, and applies code.puncture, of `rows` rows, if that is set. */
bicmid_status bcm_read_punctured(bicmid_code **out, bcm_reader *reader, bcm_mother_reader *read_mother,
                                 const bcm_polynomials *code, size_t rows);

#endif
