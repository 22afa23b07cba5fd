/* The vector types that the kernels are written over. The build defines LANES and VARIANT. */
#ifndef BCM_KERNELS_VECTOR_VEC_H
#define BCM_KERNELS_VECTOR_VEC_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "kernels/ranges.h"

#if LANES == 16 && defined(__AVX512F__)
#include <immintrin.h>
#define X86(name) _mm512_##name
#define X86_INTEGERS __m512i
#elif LANES == 8 && defined(__AVX2__)
#include <immintrin.h>
#define X86(name) _mm256_##name
#define X86_INTEGERS __m256i
#elif LANES == 4 && defined(__SSE2__)
#include <emmintrin.h>
#define X86(name) _mm_##name
#define X86_INTEGERS __m128i
#elif LANES == 4 && defined(__aarch64__)
#include <arm_neon.h>
#define NEON
#endif

#define JOIN_NAME(name, variant) bcm_##name##_##variant
#define NAME_IN(name, variant) JOIN_NAME(name, variant)
/* The name of a function that other files call, which differs between instruction sets. */
#define KERNEL(name) NAME_IN(name, VARIANT)
/* A file declares the kernels of its topic with BCM_topic_KERNELS(DECLARE_KERNEL). */
#define DECLARE_KERNEL(name) bcm_##name##_kernel KERNEL(name);

/* Builds that only check the code skip the unrolling, which takes most of the compiler's time. */
#if defined(BCM_NO_UNROLLING) || defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define INLINE static inline
#define UNROLL
#define UNROLL_BY_4
#else
#define INLINE static inline __attribute__((always_inline))
#ifdef __clang__ /* Given a count, it unrolls before inlining tells it the length, and nested loops explode. */
#define UNROLL _Pragma("clang loop unroll(full)")
#else
#define UNROLL _Pragma("GCC unroll 16")
#endif
#define UNROLL_BY_4 _Pragma("GCC unroll 4")
#endif

typedef float vec __attribute__((vector_size(4 * LANES)));
/* Also the result of a comparison: -1 where it holds, else 0. */
typedef int32_t ivec __attribute__((vector_size(4 * LANES)));
typedef uint32_t uvec __attribute__((vector_size(4 * LANES)));

#if LANES == 4
#define EACH_LANE(f, x) f(0, x), f(1, x), f(2, x), f(3, x)
#elif LANES == 8
#define EACH_LANE(f, x) f(0, x), f(1, x), f(2, x), f(3, x), f(4, x), f(5, x), f(6, x), f(7, x)
#else
#define EACH_LANE(f, x)                                                                                                \
    f(0, x), f(1, x), f(2, x), f(3, x), f(4, x), f(5, x), f(6, x), f(7, x), f(8, x), f(9, x), f(10, x), f(11, x),      \
        f(12, x), f(13, x), f(14, x), f(15, x)
#endif
#define SAME_IN(lane, x) (x)
#define LANE_PLUS(lane, x) ((lane) + (x))

/* Lane i of the result is lane f(i, x) of a and b laid end to end. */
#ifdef __clang__
#define SHUFFLE(a, b, f, x) __builtin_shufflevector((a), (b), EACH_LANE(f, x))
#else
#define SHUFFLE(a, b, f, x) __builtin_shuffle((a), (b), (ivec){EACH_LANE(f, x)})
#endif

INLINE vec splat(float x)
{
    return (vec){EACH_LANE(SAME_IN, x)};
}

INLINE vec load(const float *unaligned)
{
    vec x;
    memcpy(&x, unaligned, sizeof x);
    return x;
}

INLINE void store(float *unaligned, vec x)
{
    memcpy(unaligned, &x, sizeof x);
}

/* Asks for the rows that a walk through a long array reaches a little later. The core alone asks too late. */
INLINE void look_ahead(const void *rows, size_t count)
{
    enum {
        CACHE_LINE = 64,
        AHEAD = 2048
    };
    for (size_t offset = 0; offset < count * sizeof(vec); offset += CACHE_LINE)
        __builtin_prefetch((const char *)rows + offset + AHEAD);
}

INLINE vec choose(ivec condition, vec yes, vec no)
{
#if LANES == 8 && defined(X86)
    return _mm256_blendv_ps(no, yes, (vec)condition);
#else
    return (vec)((condition & (ivec)yes) | (~condition & (ivec)no));
#endif
}

/* Both give b where a is NaN. */
INLINE vec vmin(vec a, vec b)
{
#if defined(X86)
    return X86(min_ps)(a, b);
#elif defined(NEON)
    return vminnmq_f32(a, b);
#else
    return choose(a < b, a, b);
#endif
}

INLINE vec vmax(vec a, vec b)
{
#if defined(X86)
    return X86(max_ps)(a, b);
#elif defined(NEON)
    return vmaxnmq_f32(a, b);
#else
    return choose(a > b, a, b);
#endif
}

/* For numbers that are not negative. Some cores compare integers on twice as many units. */
INLINE vec vmin_positive(vec a, vec b)
{
#if defined(X86) && LANES > 4
    return (vec)X86(min_epi32)((X86_INTEGERS)a, (X86_INTEGERS)b);
#else
    return vmin(a, b);
#endif
}

INLINE vec vclamp(vec x, float largest)
{
    return vmin(vmax(x, splat(-largest)), splat(largest));
}

INLINE vec vabs(vec x)
{
    return (vec)((ivec)x & INT32_MAX);
}

INLINE ivec sign_bit(vec x)
{
    return (ivec)x & INT32_MIN;
}

INLINE vec flip_sign(vec x, ivec sign)
{
    return (vec)((ivec)x ^ sign);
}

INLINE vec vsqrt(vec x)
{
#if defined(X86)
    return X86(sqrt_ps)(x);
#elif defined(NEON)
    return vsqrtq_f32(x);
#else
    for (int lane = 0; lane < LANES; lane++)
        x[lane] = __builtin_sqrtf(x[lane]);
    return x;
#endif
}

INLINE bool any(ivec condition)
{
#if defined(X86) && LANES == 16
    return _mm512_movepi32_mask((__m512i)condition) != 0;
#elif defined(X86)
    return X86(movemask_ps)((vec)condition) != 0;
#elif defined(NEON)
    return vmaxvq_u32((uint32x4_t)condition) != 0;
#else
    int32_t seen = 0;
    for (int lane = 0; lane < LANES; lane++)
        seen |= condition[lane];
    return seen != 0;
#endif
}

#endif
