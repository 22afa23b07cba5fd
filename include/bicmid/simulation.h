/**
 * @file
 * Monte Carlo error rates. The counts depend on the link, the seed and the SNR, and not on the threads.
 */
#ifndef BICMID_SIMULATION_H
#define BICMID_SIMULATION_H

#include "bicmid/link.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most SNR points in a simulation. */
#define BICMID_MAX_POINTS 10000

/** A link's SNR points, the rule that ends each, and what has been counted. Serves one thread at a time. */
typedef struct bicmid_simulation bicmid_simulation;

/** What a simulation counts at each point. */
typedef enum bicmid_count {
    BICMID_COUNT_FRAMES = 0,      /**< Frames. */
    BICMID_COUNT_BIT_ERRORS = 1,  /**< Wrong information bits. */
    BICMID_COUNT_FRAME_ERRORS = 2 /**< Frames with a wrong information bit. */
} bicmid_count;

/** What a simulation derives at each point. Intervals hold 95%, with frames as the samples. */
typedef enum bicmid_statistic {
    BICMID_STATISTIC_ESN0_DB = 0,         /**< Es/N0 in dB. */
    BICMID_STATISTIC_EBN0_DB = 1,         /**< Eb/N0 in dB. */
    BICMID_STATISTIC_BER = 2,             /**< The bit error rate. */
    BICMID_STATISTIC_BER_LOW = 3,         /**< The lower end of its interval. */
    BICMID_STATISTIC_BER_HIGH = 4,        /**< The upper end of its interval. */
    BICMID_STATISTIC_BER_MEDIAN = 5,      /**< The median over the frames of a frame's bit error rate. */
    BICMID_STATISTIC_FER = 6,             /**< The frame error rate. */
    BICMID_STATISTIC_FER_LOW = 7,         /**< The lower end of its interval. */
    BICMID_STATISTIC_FER_HIGH = 8,        /**< The upper end of its interval. */
    BICMID_STATISTIC_MEAN_ITERATIONS = 9, /**< The iterations that a frame took on average. */
    BICMID_STATISTIC_SECONDS = 10         /**< The wall-clock time spent on the point. */
} bicmid_statistic;

/**
 * Creates a simulation without points: seed 1, all cores, 100 frames a point.
 *
 * @return BICMID_ERROR_ARGUMENT for a link that bicmid_receiver_create() refuses
 */
BICMID_API bicmid_status bicmid_simulation_create(bicmid_simulation **out, const bicmid_link *link);

/** Releases a simulation. */
BICMID_API void bicmid_simulation_destroy(bicmid_simulation *simulation);

/** Adds a point, which gets the next index. */
BICMID_API bicmid_status bicmid_simulation_add_point(bicmid_simulation *simulation, double esn0_db);

/** Sets the seed. It fails once a frame has been counted or a checkpoint has been set. */
BICMID_API bicmid_status bicmid_simulation_set_seed(bicmid_simulation *simulation, uint64_t seed);

/** Sets the number of threads; 0 is one for each core. A run takes fewer if memory is short. */
BICMID_API bicmid_status bicmid_simulation_set_threads(bicmid_simulation *simulation, unsigned threads);

/** Sets the frames after which a point ends. */
BICMID_API bicmid_status bicmid_simulation_set_frames(bicmid_simulation *simulation, uint64_t frames);

/** Ends a point earlier, at the frame that brings this many frame errors. The default, 0, never does. */
BICMID_API bicmid_status bicmid_simulation_set_frame_errors(bicmid_simulation *simulation, uint64_t frame_errors);

/**
 * Keeps the counts in a file, and takes up those that it already holds. Set the seed first.
 *
 * A run saves the file when it starts, at each interval, and when it ends for any reason. A save replaces the file
 * whole, so a run that is killed at any moment can be resumed, and ends with the counts of an uninterrupted one.
 * Points are known by their SNR; stored ones that the simulation lacks stay in the file. The file is locked, through
 * `path.lock`, until the simulation is destroyed. A run that cannot save ends with BICMID_ERROR_SYSTEM.
 *
 * Of the caller's own code or channel, only the sizes and the codewords are compared with the stored link.
 *
 * @param simulation  a simulation that has neither a checkpoint nor any counts
 * @param path        the file, which need not exist
 * @param seconds     the interval; 0 is three seconds, or up to 300 if a save takes over 0.5% of that
 * @return BICMID_ERROR_FORMAT if the file is damaged or no checkpoint, BICMID_ERROR_ARGUMENT if it is of another link
 *         or seed, and BICMID_ERROR_SYSTEM if it is in use. The file is then left as it is.
 */
BICMID_API bicmid_status bicmid_simulation_set_checkpoint(bicmid_simulation *simulation, const char *path,
                                                          double seconds);

/**
 * Counts frames until every point has ended. A later call goes on from there, after a cancel or with higher limits.
 *
 * @param simulation  the simulation
 * @param progress    may be NULL; it may call the getters below
 * @param user        handed to `progress`
 * @return BICMID_CANCELLED if `progress` asked for it; the counts so far stay valid
 */
BICMID_API bicmid_status bicmid_simulation_run(bicmid_simulation *simulation, bicmid_progress_callback progress,
                                               void *user);

/** Returns the number of points. */
BICMID_API size_t bicmid_simulation_points(const bicmid_simulation *simulation);

/** Returns a count of a point, or 0 if there is no such point. */
BICMID_API uint64_t bicmid_simulation_count(const bicmid_simulation *simulation, size_t point, bicmid_count count);

/** Returns a statistic of a point, or NaN if there is no such point. Without frames, the intervals are 0 to 1. */
BICMID_API double bicmid_simulation_statistic(const bicmid_simulation *simulation, size_t point,
                                              bicmid_statistic statistic);

/** Writes the bit error rate after each of the bicmid_link_iterations(). A stopped frame keeps its last decisions. */
BICMID_API bicmid_status bicmid_simulation_ber_by_iteration(const bicmid_simulation *simulation, size_t point,
                                                            double *ber);

/** Returns the number of different counts of bit errors that a point's frames ended with, or 0 for no such point. */
BICMID_API size_t bicmid_simulation_histogram_bins(const bicmid_simulation *simulation, size_t point);

/**
 * Writes the distribution of the bit errors over a point's frames, in bicmid_simulation_histogram_bins() bins.
 *
 * @param simulation  the simulation
 * @param point       the point's index
 * @param bit_errors  receives the counts that occurred, in rising order
 * @param frames      receives how many frames ended with each
 */
BICMID_API bicmid_status bicmid_simulation_histogram(const bicmid_simulation *simulation, size_t point,
                                                     uint64_t *bit_errors, uint64_t *frames);

#ifdef __cplusplus
}
#endif

#endif
