// The host holds numbers, never pointers: a slot of this table, and a serial that no later object has.
#include "gateway.h"

#include <stdlib.h>
#include <time.h>

enum {
    SLOT_BITS = 22,
    MAX_SLOTS = 1 << SLOT_BITS
};

typedef struct {
    uint64_t number; // 0 when the slot is free.
    size_t next_free;
    const bcm_mex_kind *kind;
    bcm_mex_object object;
} slot;

static slot *slots;
static size_t capacity, first_free, live;
static uint64_t serial;

static bool grow(void)
{
    const size_t larger = capacity ? 2 * capacity : 64;
    slot *moved = larger <= MAX_SLOTS ? realloc(slots, larger * sizeof *moved) : NULL;
    if (!moved)
        return false;
    for (size_t i = capacity; i < larger; i++)
        moved[i] = (slot){.next_free = i + 1};
    slots = moved;
    capacity = larger;
    return true;
}

// Serials start from the clock, so that a number from before the MEX file was loaded again names nothing.
static uint64_t next_serial(void)
{
    if (!serial)
        serial = (uint64_t)time(NULL) * 1000000 + (uint64_t)clock();
    do
        serial++;
    while (!(serial << SLOT_BITS));
    return serial;
}

void bcm_mex_result_object(bcm_mex_call *call, const bcm_mex_kind *kind, bcm_mex_object object)
{
    if (first_free == capacity && !grow()) {
        kind->destroy(object.pointer);
        bcm_mex_fail(call, "memory", "there is no room for more than %zu objects", live);
    }
    slot *taken = &slots[first_free];
    const uint64_t number = next_serial() << SLOT_BITS | first_free;
    first_free = taken->next_free;
    *taken = (slot){number, 0, kind, object};
    if (live++ == 0) // "clear functions" must not take living objects away.
        mexLock();
    mxArray *array = mxCreateNumericMatrix(1, 1, mxUINT64_CLASS, mxREAL);
    *(uint64_t *)mxGetData(array) = number;
    bcm_mex_result_array(call, 0, array);
}

static slot *find(uint64_t number)
{
    const size_t index = number % MAX_SLOTS;
    return number && index < capacity && slots[index].number == number ? &slots[index] : NULL;
}

static bool holds_numbers(const mxArray *array)
{
    return mxIsUint64(array) && !mxIsComplex(array);
}

static slot *find_argument(const bcm_mex_call *call)
{
    const mxArray *array = call->in[0];
    return holds_numbers(array) && mxGetNumberOfElements(array) == 1 ? find(*(uint64_t *)mxGetData(array)) : NULL;
}

static bcm_mex_object resolve(bcm_mex_call *call, uint64_t number, const char *name, const bcm_mex_kind *kind)
{
    const slot *found = find(number);
    if (!found)
        bcm_mex_fail(call, "handle", "%s is a %s that has been freed", name, kind->name);
    if (found->kind != kind)
        bcm_mex_fail(call, "type", "%s must be a %s, not a %s", name, kind->name, found->kind->name);
    return found->object;
}

bcm_mex_object bcm_mex_lookup(bcm_mex_call *call, int index, const char *name, const bcm_mex_kind *kind)
{
    const mxArray *array = call->in[index];
    if (!holds_numbers(array) || mxGetNumberOfElements(array) != 1)
        bcm_mex_fail(call, "type", "%s must be a %s", name, kind->name);
    return resolve(call, *(const uint64_t *)mxGetData(array), name, kind);
}

void **bcm_mex_lookup_all(bcm_mex_call *call, int index, const char *name, const bcm_mex_kind *kind, size_t *count)
{
    const mxArray *array = call->in[index];
    if (!holds_numbers(array))
        bcm_mex_fail(call, "type", "%s must be a cell array of %s", name, kind->name);
    *count = mxGetNumberOfElements(array);
    void **pointers = bcm_mex_temporary(call, *count, sizeof *pointers);
    for (size_t i = 0; i < *count; i++)
        pointers[i] = resolve(call, ((const uint64_t *)mxGetData(array))[i], name, kind).pointer;
    return pointers;
}

void bcm_mex_release_all(void)
{
    for (size_t i = 0; i < capacity; i++)
        if (slots[i].number)
            slots[i].kind->destroy(slots[i].object.pointer);
    free(slots);
    slots = NULL;
    capacity = first_free = live = 0;
}

// Destructors call this, so it never fails.
static void release(bcm_mex_call *call)
{
    slot *found = find_argument(call);
    if (!found)
        return;
    const slot released = *found;
    *found = (slot){.next_free = first_free};
    first_free = (size_t)(found - slots);
    released.kind->destroy(released.object.pointer);
    if (--live == 0)
        mexUnlock();
}

static void is_live(bcm_mex_call *call)
{
    bcm_mex_result_array(call, 0, mxCreateLogicalScalar(find_argument(call) != NULL));
}

static void count_live(bcm_mex_call *call)
{
    bcm_mex_result_double(call, 0, (double)live);
}

const bcm_mex_command bcm_mex_registry_commands[] = {
    {"release", release, 1},
    {"is_live", is_live, 1},
    {"count_live", count_live, 0},
    {NULL, NULL, 0},
};
