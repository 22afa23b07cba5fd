/**
 * @file
 * Limits on the rate.
 */
#ifndef BICMID_CAPACITY_H
#define BICMID_CAPACITY_H

#include "bicmid/common.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Returns the Es/N0 in dB at which the complex AWGN channel carries `efficiency` bits a symbol: 2^efficiency - 1. */
BICMID_API double bicmid_shannon_limit_db(double efficiency);

#ifdef __cplusplus
}
#endif

#endif
