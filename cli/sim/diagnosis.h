/* Tells a link that needs more SNR from one that no SNR can help. */
#ifndef CLI_DIAGNOSIS_H
#define CLI_DIAGNOSIS_H

#include "common_options.h"

/* If the simulation decoded at no SNR, tries one frame almost without noise, and prints a note if that fails too. */
void explain_if_stuck(const struct loaded_link *loaded, const bicmid_simulation *simulation);

#endif
