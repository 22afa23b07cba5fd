#include "core/cpu.h"
#include "kernels/kernels.h"

extern const bcm_kernels bcm_table_baseline, bcm_table_avx2, bcm_table_avx512, bcm_table_wide;

const bcm_kernels *bcm_kernels_choose(void)
{
    switch (bcm_cpu_choose()) {
#ifdef BCM_HAVE_X86_KERNELS
    case BCM_CPU_AVX512:
        return &bcm_table_avx512;
    case BCM_CPU_AVX2:
        return &bcm_table_avx2;
#endif
#ifdef BCM_HAVE_WIDE_KERNELS
    case BCM_CPU_WIDE:
        return &bcm_table_wide;
#endif
    default:
        return &bcm_table_baseline;
    }
}
