#ifndef BCM_ANALYSIS_SYMBOL_GAINS_H
#define BCM_ANALYSIS_SYMBOL_GAINS_H

#include "link/link.h"

/* Refuses a link unless its detector sees each symbol alone, through a known gain and white noise. */
bicmid_status bcm_check_separate_symbols(const bicmid_link *link);

#endif
