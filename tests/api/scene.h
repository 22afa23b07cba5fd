/* One call of the table, with fresh handles and buffers around it. */
#ifndef TESTS_API_SCENE_H
#define TESTS_API_SCENE_H

#include "api/table.h"

typedef struct {
    double result;
    /* Of all that the call wrote. */
    uint64_t digest;
    size_t allocations;
} outcome;

/* Builds the entry's handles, and destroys those that they were made from. False if this build lacks a library. */
bool open_scene(const entry *call);

/*
 * Makes the call, with the argument of `bad` unless that is NULL, and fails the allocation of number `failing`.
 * Checks what holds for every call: a failure leaves a sentence, and NULL in place of a new handle.
 */
outcome make_call(const entry *call, const trial *bad, size_t failing);

/* Checks that the valid call still gives what it gave on fresh handles. */
void check_recovery(const entry *call, outcome fresh);

/* Destroys the handles, and checks that nothing leaked. */
void close_scene(void);

#endif
