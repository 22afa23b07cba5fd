#include "kernels/vector/vec.h"

#define TABLE_ENTRY(name) .name = KERNEL(name),

extern const bcm_kernels KERNEL(table);
const bcm_kernels KERNEL(table) = {.lanes = LANES, BCM_KERNELS(TABLE_ENTRY)};
