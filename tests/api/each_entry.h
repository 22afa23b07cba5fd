/* Checks each entry of the table in a process and a folder of its own, so that a crash or a hang names its case. */
#ifndef TESTS_API_EACH_ENTRY_H
#define TESTS_API_EACH_ENTRY_H

#include "api/scene.h"
#include "core/status.h"

/* `fresh` is the outcome of the valid call. */
typedef void entry_check(const entry *call, outcome fresh);

/* Returns the number of faults. BICMID_CALLS keeps it to the entries whose name holds that text. */
size_t check_each_entry(entry_check *check);

BCM_PRINTF(1) void start_case(const char *format, ...);
BCM_PRINTF(1) void report_fault(const char *format, ...);

#endif
