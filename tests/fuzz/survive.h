/* Lets the program's code fail without ending the process. */
#ifndef TESTS_FUZZ_SURVIVE_H
#define TESTS_FUZZ_SURVIVE_H

#include "fuzz.h"

typedef void input_reader(const uint8_t *data, size_t size);

/* Returns whether the reader ended without fail(). */
bool survive(input_reader *reader, const uint8_t *data, size_t size);

/* As survive(), and after a failure frees the blocks and the stream in memory that the program took for the reader. */
bool survive_and_free(input_reader *reader, const uint8_t *data, size_t size);

#endif
