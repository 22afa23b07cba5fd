/**
 * @file
 * Bit-interleaved coded modulation with iterative decoding: the whole API.
 */
#ifndef BICMID_H
#define BICMID_H

#include "bicmid/bound.h"
#include "bicmid/capacity.h"
#include "bicmid/channel.h"
#include "bicmid/chart.h"
#include "bicmid/code.h"
#include "bicmid/common.h"
#include "bicmid/convolutional.h"
#include "bicmid/curve_set.h"
#include "bicmid/custom_channel.h"
#include "bicmid/custom_code.h"
#include "bicmid/demapper.h"
#include "bicmid/design.h"
#include "bicmid/design_choice.h"
#include "bicmid/design_doping.h"
#include "bicmid/design_subcarriers.h"
#include "bicmid/differential.h"
#include "bicmid/equalizer.h"
#include "bicmid/exit.h"
#include "bicmid/fading.h"
#include "bicmid/information.h"
#include "bicmid/interleaver.h"
#include "bicmid/irregular.h"
#include "bicmid/ldpc.h"
#include "bicmid/link.h"
#include "bicmid/link_limits.h"
#include "bicmid/mapping.h"
#include "bicmid/mapping_analysis.h"
#include "bicmid/matrix.h"
#include "bicmid/mimo.h"
#include "bicmid/modulation.h"
#include "bicmid/ofdm.h"
#include "bicmid/orthogonal.h"
#include "bicmid/random.h"
#include "bicmid/repetition.h"
#include "bicmid/settings.h"
#include "bicmid/simulation.h"
#include "bicmid/spectrum.h"
#include "bicmid/threshold.h"
#include "bicmid/transceiver.h"
#include "bicmid/turbo.h"

#endif
