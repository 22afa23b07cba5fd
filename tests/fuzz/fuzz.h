/* What the fuzz targets share. Each defines the entry point, which libFuzzer or replay.c calls. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bicmid/bicmid.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Aborts, which libFuzzer takes for a finding, unless the claim holds. */
#define REQUIRE(claim) ((claim) ? (void)0 : report_broken(#claim, __FILE__, __LINE__))

_Noreturn void report_broken(const char *claim, const char *file, int line);

/* Returns whether a call succeeded. If not, it must have blamed the input, in one line that holds `name`. */
bool accepted(bicmid_status status, const char *name);

/* Returns the path of a temporary file with these bytes, which holds until the next call. */
const char *input_file(const void *data, size_t size);

#endif
