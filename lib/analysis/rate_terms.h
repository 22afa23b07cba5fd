/* What the limits on a mapping's rate are made of, at one SNR without fading. */
#ifndef BCM_ANALYSIS_RATE_TERMS_H
#define BCM_ANALYSIS_RATE_TERMS_H

#include "bicmid/capacity.h"
#include "core/memory.h"

/* Over fading it is these that average, and not the cutoff rates. */
typedef enum {
    BCM_TERM_CM,
    BCM_TERM_BICM,
    /* The mean Bhattacharyya coefficient of two labels, and that of a label bit. */
    BCM_TERM_LABEL_OVERLAP,
    BCM_TERM_BIT_OVERLAP,
    BCM_TERMS
} bcm_term;

/* Below the first SNR every term is taken as linear in it. The second stands for no noise. */
#define BCM_LINEAR_SNR 1e-6
#define BCM_NOISELESS_SNR 1e20
#define BCM_CLEAR_TONES_SNR 64

/* A mapping with the scratch memory that its integrals need. */
typedef struct {
    const bicmid_mapping *mapping;
    /* Above this SNR no term is further than 1e-10 from its value without noise. */
    double clear_snr;
    struct bcm_plane *plane;
    struct bcm_tones *tones;
} bcm_term_source;

bicmid_status bcm_term_source_init(bcm_term_source *source, bcm_pool *pool, const bicmid_mapping *mapping,
                                   bool is_noncoherent);

/* Fills in terms[wanted], and any other that comes with it. It leaves the rest alone. */
void bcm_compute_terms(const bcm_term_source *source, double snr, bcm_term wanted, double *terms);

/* The same for points in the plane and for orthogonal tones, from BCM_LINEAR_SNR to BCM_NOISELESS_SNR. */
struct bcm_plane *bcm_plane_new(bcm_pool *pool, const bicmid_mapping *mapping);
void bcm_plane_terms(struct bcm_plane *plane, double snr, bcm_term wanted, double *terms);
double bcm_plane_least_distance2(const struct bcm_plane *plane);
struct bcm_tones *bcm_tones_new(bcm_pool *pool, unsigned bits, bool is_noncoherent);
void bcm_tones_terms(struct bcm_tones *tones, double snr, double *terms);

bicmid_status bcm_check_limit(bicmid_limit limit);

/* For every limit but the Gaussian one. */
bcm_term bcm_term_of(bicmid_limit limit);
double bcm_rate_from_term(bicmid_limit limit, unsigned bits, double term);

double bcm_gaussian_rate(double snr, unsigned dimensions);

/* Refuses a rate unless it is positive and below `most`, the value of the limit without noise. */
bicmid_status bcm_check_rate(double rate, bicmid_limit limit, double most);

/* Solves rate_at(context, snr) = rate. It must rise with the SNR. */
bicmid_status bcm_invert_rate(double (*rate_at)(void *context, double snr), void *context, bicmid_limit limit,
                              double rate, double *esn0_db);

#endif
