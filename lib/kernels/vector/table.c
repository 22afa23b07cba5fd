#include "kernels/kernels.h"
#include "kernels/vector/vec.h"

BCM_KERNELS(DECLARE_KERNEL)

#define TABLE_ENTRY(name) .name = KERNEL(name),

extern const bcm_kernels KERNEL(table);
const bcm_kernels KERNEL(table) = {.lanes = LANES, BCM_KERNELS(TABLE_ENTRY)};
