/* The ranges that all kernels agree on. */
#ifndef BCM_KERNELS_RANGES_H
#define BCM_KERNELS_RANGES_H

enum {
    BCM_MAX_LANES = 16
};

/* Stands for the infinite LLR of a known bit. Thousands of them add up without overflow. */
#define BCM_LLR_KNOWN 1e34F

/* The largest |y - s|^2 / N0, so that a known bit outweighs any sample. */
#define BCM_LARGEST_DISTANCE 1e32F

/* Terms below 1e-38 are flushed, so a sum of probabilities is accurate above this. Below it, use logarithms. */
#define BCM_SMALLEST_TRUSTED 1e-30F

#endif
