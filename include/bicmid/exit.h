/**
 * @file
 * Measured EXIT curves: the extrinsic information `ie` that a block gives for the prior information `ia` at its own
 * input. They drive the very blocks that the receiver runs.
 *
 * All points of a curve share their bits, channel and noise, so curves are smooth, and a point depends neither on the
 * other points nor on the number of threads. Each `ia` is from 0 to 1, both included, in any order.
 */
#ifndef BICMID_EXIT_H
#define BICMID_EXIT_H

#include "bicmid/chart.h"
#include "bicmid/information.h"
#include "bicmid/link.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most points on a measured curve. */
#define BICMID_MAX_EXIT_POINTS 2001

/** The options of a measurement. Calls that take a meter also take NULL, for the defaults. */
typedef struct bicmid_exit_meter bicmid_exit_meter;

/** Creates a meter with the defaults. */
BICMID_API bicmid_status bicmid_exit_meter_create(bicmid_exit_meter **out);

/** Releases a meter. */
BICMID_API void bicmid_exit_meter_destroy(bicmid_exit_meter *meter);

/** Sets the seed. The default is 1. */
BICMID_API bicmid_status bicmid_exit_meter_set_seed(bicmid_exit_meter *meter, uint64_t seed);

/** Sets the number of threads. The default, 0, is one for each core. */
BICMID_API bicmid_status bicmid_exit_meter_set_threads(bicmid_exit_meter *meter, unsigned threads);

/** Sets the coded bits behind each point, rounded up to whole frames. The default, 2 million, is good to 0.002. */
BICMID_API bicmid_status bicmid_exit_meter_set_bits(bicmid_exit_meter *meter, uint64_t bits);

/** Sets the distribution of the priors. The default is Gaussian. */
BICMID_API bicmid_status bicmid_exit_meter_set_priors(bicmid_exit_meter *meter, bicmid_priors priors);

/** Sets the estimator. The default is the histogram, which is right for max-log and other approximations too. */
BICMID_API bicmid_status bicmid_exit_meter_set_estimator(bicmid_exit_meter *meter, bicmid_estimator estimator);

/**
 * Measures the curve of a link's detector, for independent random bits.
 *
 * @param meter     the options, or NULL
 * @param link      the link
 * @param esn0_db   Es/N0
 * @param gains     NULL to draw the channel anew for each frame; or one draw, of bicmid_link_gains() complex values as
 *                  bicmid_channel_draw() gives them, that every frame meets
 * @param count     the number of points
 * @param ia        the prior informations
 * @param ie        receives the extrinsic informations
 * @param progress  may be NULL
 * @param user      handed to `progress`
 */
BICMID_API bicmid_status bicmid_exit_detector_curve(const bicmid_exit_meter *meter, const bicmid_link *link,
                                                    double esn0_db, const float *gains, size_t count, const double *ia,
                                                    double *ie, bicmid_progress_callback progress, void *user);

/**
 * Measures the curve of any code's decoder, for random codewords. A decoder with iterations of its own starts afresh
 * at each point.
 *
 * @param meter     the options, or NULL
 * @param code      the code
 * @param metric    the decoder's metric
 * @param count     the number of points
 * @param ia        the informations of the decoder's input
 * @param ie        receives the extrinsic informations about the coded bits
 * @param ber       receives the error rates of the information bits; may be NULL
 * @param progress  may be NULL
 * @param user      handed to `progress`
 */
BICMID_API bicmid_status bicmid_exit_decoder_curve(const bicmid_exit_meter *meter, const bicmid_code *code,
                                                   bicmid_metric metric, size_t count, const double *ia, double *ie,
                                                   double *ber, bicmid_progress_callback progress, void *user);

/**
 * Measures the detector's curve for each of many draws of the channel. The meter's bits count for each draw. Draw d
 * is the channel that frame d of a simulation meets, at the same seed and SNR.
 *
 * @param meter     the options, or NULL
 * @param link      the link
 * @param esn0_db   the mean Es/N0
 * @param draws     the number of draws
 * @param count     the number of points
 * @param ia        the prior informations
 * @param curves    receives `draws` curves of `count` values, one after another
 * @param progress  may be NULL
 * @param user      handed to `progress`
 */
BICMID_API bicmid_status bicmid_exit_draw_curves(const bicmid_exit_meter *meter, const bicmid_link *link,
                                                 double esn0_db, size_t draws, size_t count, const double *ia,
                                                 double *curves, bicmid_progress_callback progress, void *user);

/**
 * Gives the spread of many curves: at each point, the value below which a given share of them lies.
 *
 * @param draws   the number of curves, at least 1
 * @param count   the number of points
 * @param curves  as bicmid_exit_draw_curves() gives them
 * @param share   from 0, the lowest, over 0.5, the median, to 1
 * @param ie      receives `count` values
 */
BICMID_API bicmid_status bicmid_exit_quantile(size_t draws, size_t count, const double *curves, double share,
                                              double *ie);

/**
 * Gives the share of many draws whose tunnel is closed, which estimates the frame error rate of long frames.
 *
 * @param draws        the number of curves, at least 1
 * @param count        the number of points
 * @param ia           the inputs of all curves, rising from 0 to 1
 * @param curves       as bicmid_exit_draw_curves() gives them
 * @param outer_ie     the decoder's curve
 * @param goal         as in bicmid_chart_tunnel()
 * @param probability  receives the share
 */
BICMID_API bicmid_status bicmid_exit_closed_probability(size_t draws, size_t count, const double *ia,
                                                        const double *curves, const double *outer_ie, double goal,
                                                        double *probability);

/**
 * Measures the real loop's information after each iteration, over all frames. Frames that have stopped keep their last
 * values. Each array has room for bicmid_link_iterations() values.
 *
 * @param meter       the options, or NULL
 * @param link        the link
 * @param esn0_db     Es/N0
 * @param gains       as in bicmid_exit_detector_curve()
 * @param iterations  receives the iterations of the slowest frame, and so of values in each array
 * @param inner_ie    receives the detector's extrinsic informations
 * @param outer_ie    receives the decoder's extrinsic informations
 * @param ber         receives the error rates of the information bits; may be NULL
 * @param progress    may be NULL
 * @param user        handed to `progress`
 */
BICMID_API bicmid_status bicmid_exit_trajectory(const bicmid_exit_meter *meter, const bicmid_link *link, double esn0_db,
                                                const float *gains, unsigned *iterations, double *inner_ie,
                                                double *outer_ie, double *ber, bicmid_progress_callback progress,
                                                void *user);

#ifdef __cplusplus
}
#endif

#endif
