/* The table in calls/, as generate.py writes it. */
#ifndef TESTS_API_TABLE_H
#define TESTS_API_TABLE_H

#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdbool.h>

#include "api/callbacks.h"

enum {
    NO_HANDLE = -1
};

typedef union {
    void *pointer;
    void (*callback)(void);
    uint64_t integer;
    double real;
} value;

/* Calls a public function. Returns its status or its number, or whether it gave a pointer. */
typedef double invoker(const value *arguments);

typedef struct {
    enum {
        PLAIN,
        HANDLE,
        HANDLES,
        NEW_HANDLE,
        OUTPUT,
        OUTPUT_POINTER
    } kind;
    value value;
    const int *handles;
    size_t count;
    invoker *destroy;
} argument;

/* A valid call with one argument replaced. */
typedef struct {
    size_t position;
    const char *place, *text;
    enum {
        REFUSED,
        TAKEN,
        EITHER
    } expected;
    argument argument;
} trial;

typedef struct {
    const char *name;
    invoker *invoke;
    enum {
        STATUS,
        GETTER,
        DESTROY
    } kind;
    bicmid_status status;
    bool is_step;
    enum {
        UNMARKED,
        NO_ALLOCATION,
        SLOW,
        ON_REQUEST
    } mark;
    const argument *arguments;
    size_t argument_count;
    const trial *trials;
    size_t trial_count;
} entry;

/* Ends with an entry without a name. */
extern const entry entries[];

/* For each handle, the entry that creates it. The steps after that entry finish it. */
extern const size_t recipes[];

extern const char unlisted_functions[];

#endif
