/**
 * @file
 * A detector's EXIT curve on any channel, predicted from stored AWGN curves. The method is from Lueders, Schmalen and
 * Vary, "Approximating EXIT Characteristics of Soft Demodulators in OFDM BICM-ID Systems for Time Variant Frequency
 * Selective Fading Channels".
 */
#ifndef BICMID_CURVE_TABLE_H
#define BICMID_CURVE_TABLE_H

#include "bicmid/exit.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most mappings in a table, the most SNRs, and the most points in a curve. */
#define BICMID_MAX_TABLE_SIDE 1024

/** The demapper curves of one or more mappings on AWGN, at the same SNRs and prior informations. A description. */
typedef struct bicmid_curve_table bicmid_curve_table;

/** How a channel's curve is predicted. */
typedef enum bicmid_approximation {
    BICMID_APPROXIMATION_WEIGHTED = 0,   /**< Each subcarrier at its own SNR. */
    BICMID_APPROXIMATION_EQUIVALENT = 1, /**< All at the SNR of bicmid_equivalent_esn0_db(). */
    BICMID_APPROXIMATION_FLAT = 2        /**< As if every gain were 1. */
} bicmid_approximation;

/**
 * Creates a table from copies of arrays, such as the getters below return.
 *
 * @param out         receives the handle
 * @param label_bits  the bits in a label of each mapping
 * @param mappings    the number of mappings
 * @param esn0_db     the SNRs, rising; steps of 3 dB are fine enough
 * @param snrs        the number of SNRs, at least 2
 * @param ia          the prior informations, rising from 0 to 1
 * @param points      the number of points in a curve
 * @param ie          the extrinsic informations, [mapping][snr][point]
 */
BICMID_API bicmid_status bicmid_curve_table_create(bicmid_curve_table **out, const unsigned *label_bits,
                                                   size_t mappings, const double *esn0_db, size_t snrs,
                                                   const double *ia, size_t points, const double *ie);

/** Creates a table by measuring `count` mappings, each scaled to unit energy. `meter` and `progress` may be NULL. */
BICMID_API bicmid_status bicmid_curve_table_create_measured(bicmid_curve_table **out, const bicmid_exit_meter *meter,
                                                            bicmid_metric metric, const bicmid_mapping *const *mappings,
                                                            size_t count, const double *esn0_db, size_t snrs,
                                                            const double *ia, size_t points,
                                                            bicmid_progress_callback progress, void *user);

/** The same for a link's metric and mappings, numbered as in bicmid_link_symbol_gains(). */
BICMID_API bicmid_status bicmid_curve_table_create_for_link(bicmid_curve_table **out, const bicmid_exit_meter *meter,
                                                            const bicmid_link *link, const double *esn0_db, size_t snrs,
                                                            const double *ia, size_t points,
                                                            bicmid_progress_callback progress, void *user);

/** Releases a table. */
BICMID_API void bicmid_curve_table_destroy(bicmid_curve_table *table);

/** Returns the number of mappings. */
BICMID_API size_t bicmid_curve_table_mappings(const bicmid_curve_table *table);

/** Returns the number of SNRs. */
BICMID_API size_t bicmid_curve_table_snrs(const bicmid_curve_table *table);

/** Returns the number of points in a curve. */
BICMID_API size_t bicmid_curve_table_points(const bicmid_curve_table *table);

/** Returns the bits in a label of each mapping. This array and the next three live as long as the table. */
BICMID_API const unsigned *bicmid_curve_table_label_bits(const bicmid_curve_table *table);

/** Returns the SNRs. */
BICMID_API const double *bicmid_curve_table_esn0_db(const bicmid_curve_table *table);

/** Returns the prior informations. */
BICMID_API const double *bicmid_curve_table_ia(const bicmid_curve_table *table);

/** Returns the extrinsic informations, [mapping][snr][point]. */
BICMID_API const double *bicmid_curve_table_ie(const bicmid_curve_table *table);

/**
 * Predicts the detector's curve, and allocates nothing. With l_k bits in the label of subcarrier k:
 *
 * \f[ I_E(I_A) = \sum_k l_k T_k(I_A;\ g_k p_k E_s / N_0) \Big/ \sum_k l_k \f]
 *
 * Between stored SNRs, T is a monotone cubic in dB. Below them it falls in proportion to the SNR; above them it stays
 * level. For a channel that varies in time, list the subcarriers of all blocks.
 *
 * @param table          the stored curves
 * @param approximation  the method
 * @param esn0_db        Es/N0 at a gain and a power of 1
 * @param count          the number of subcarriers
 * @param gains          their power gains g, the squared magnitudes
 * @param mappings       their mappings' numbers in the table, or NULL for the first everywhere
 * @param powers         their sent powers p, used as given, or NULL for 1; one without power carries no bits
 * @param ie             receives a value for each of the table's prior informations
 */
BICMID_API bicmid_status bicmid_curve_table_predict(const bicmid_curve_table *table, bicmid_approximation approximation,
                                                    double esn0_db, size_t count, const double *gains,
                                                    const unsigned *mappings, const double *powers, double *ie);

/**
 * Counts the iterations that a channel needs, as bicmid_chart_iterations() does, with the weighted sum as the
 * detector's curve. `outer_ie` is the decoder's curve at the table's prior informations.
 */
BICMID_API bicmid_status bicmid_curve_table_iterations(const bicmid_curve_table *table, double esn0_db, size_t count,
                                                       const double *gains, const unsigned *mappings,
                                                       const double *powers, const double *outer_ie, double goal,
                                                       unsigned *iterations);

/**
 * Gives the SNR at which AWGN has the mean Gaussian capacity of the subcarriers that have power: -infinity if they
 * have no gain. `powers` may be NULL.
 */
BICMID_API bicmid_status bicmid_equivalent_esn0_db(double esn0_db, size_t count, const double *gains,
                                                   const double *powers, double *equivalent_esn0_db);

/**
 * Writes the gain, mapping and power of each of a frame's bicmid_link_symbols() symbols, for the channel that this
 * frame of a simulation meets. The link's mappings are numbered in the order in which they take their bits, doping
 * first. Dummy symbols get no power, and the gains of several receive antennas add.
 *
 * @return BICMID_ERROR_UNSUPPORTED for a detector that joins symbols or samples: an equalizer, several transmit
 *         antennas, the accumulator, differential or orthogonal modulation
 */
BICMID_API bicmid_status bicmid_link_symbol_gains(const bicmid_link *link, double esn0_db, uint64_t seed,
                                                  uint64_t frame, double *gains, unsigned *mappings, double *powers);

/** Predicts the curve for those symbols, from a table that bicmid_curve_table_create_for_link() made. */
BICMID_API bicmid_status bicmid_curve_table_predict_link(const bicmid_curve_table *table,
                                                         bicmid_approximation approximation, const bicmid_link *link,
                                                         double esn0_db, uint64_t seed, uint64_t frame, double *ie);

#ifdef __cplusplus
}
#endif

#endif
