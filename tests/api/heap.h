/* The linker sends the library's allocations through heap.c, which counts them and can fail one. */
#ifndef TESTS_API_HEAP_H
#define TESTS_API_HEAP_H

#include <stddef.h>

/* Counts from 0 again, and fails the allocation of this number. SIZE_MAX fails none. */
void fail_allocation(size_t number);

size_t allocations_made(void);
long blocks_in_use(void);

#endif
