#include "api/scene.h"

#include <string.h>

#include "api/each_entry.h"
#include "api/heap.h"

enum {
    MOST_ARGUMENTS = 12,
    MOST_HANDLES = 256,
    LONGEST_LIST = 8,
    OUTPUT_WORDS = 256
};

typedef struct {
    value values[MOST_ARGUMENTS];
    void *lists[MOST_ARGUMENTS][LONGEST_LIST];
    uint64_t outputs[MOST_ARGUMENTS][OUTPUT_WORDS];
    void *created;
} frame;

static void *handles[MOST_HANDLES];
static long blocks_at_opening;
static bool unsupported;

static void *handle(int number);

static void place(frame *to, size_t position, const argument *from)
{
    value *slot = &to->values[position];
    *slot = from->value;
    for (size_t i = 0; i < from->count; i++)
        to->lists[position][i] = handle(from->handles[i]);
    if (from->kind == HANDLE)
        slot->pointer = to->lists[position][0];
    else if (from->kind == HANDLES)
        slot->pointer = to->lists[position];
    else if (from->kind == NEW_HANDLE)
        slot->pointer = &to->created;
    else if (from->kind != PLAIN)
        slot->pointer = memset(to->outputs[position], 0, sizeof to->outputs[position]);
}

static void place_all(frame *to, const entry *call)
{
    for (size_t i = 0; i < call->argument_count; i++)
        place(to, i, &call->arguments[i]);
}

static void *run_step(const entry *step)
{
    frame arguments;
    arguments.created = NULL;
    place_all(&arguments, step);
    const double status = unsupported ? BICMID_ERROR_UNSUPPORTED : step->invoke(arguments.values);
    if (status == BICMID_ERROR_UNSUPPORTED)
        unsupported = true;
    else if (status != BICMID_OK)
        report_fault("%s failed", step->name);
    return arguments.created;
}

static void *handle(int number)
{
    if (number == NO_HANDLE)
        return NULL;
    if (!handles[number]) {
        const entry *step = &entries[recipes[number]];
        handles[number] = run_step(step);
        while (handles[number] && (++step)->is_step)
            run_step(step);
    }
    return handles[number];
}

static void destroy_handles_but(const bool kept[MOST_HANDLES])
{
    for (size_t number = 0; number < MOST_HANDLES; number++) {
        if (handles[number] && !kept[number]) {
            entries[recipes[number]].arguments[0].destroy(&(value){handles[number]});
            handles[number] = NULL;
        }
    }
}

bool open_scene(const entry *call)
{
    bool needed[MOST_HANDLES] = {false};
    blocks_at_opening = blocks_in_use();
    for (const argument *a = call->arguments; a && a < call->arguments + call->argument_count; a++)
        for (size_t i = 0; i < a->count; i++)
            needed[a->handles[i]] = handle(a->handles[i]) != NULL;
    destroy_handles_but(needed);
    return !unsupported;
}

static uint64_t digest_outputs(const frame *arguments, const entry *call)
{
    uint64_t digest = 0;
    for (size_t i = 0; i < call->argument_count; i++)
        for (size_t word = 0; call->arguments[i].kind == OUTPUT && word < OUTPUT_WORDS; word++)
            digest = digest * 1000003 + arguments->outputs[i][word];
    return digest;
}

outcome make_call(const entry *call, const trial *bad, size_t failing)
{
    frame arguments;
    arguments.created = &arguments;
    place_all(&arguments, call);
    if (bad)
        place(&arguments, bad->position, &bad->argument);
    bcm_set_error("%s", "");
    fail_allocation(failing);
    outcome got = {.result = call->invoke(arguments.values)};
    got.allocations = allocations_made();
    fail_allocation(SIZE_MAX);
    got.digest = digest_outputs(&arguments, call);

    if (call->kind == DESTROY && !bad)
        handles[call->arguments[0].handles[0]] = NULL;
    if (call->kind == STATUS && got.result != BICMID_OK && !*bicmid_last_error())
        report_fault("status %g has no sentence", got.result);
    if (call->argument_count > 0 && call->arguments[0].kind == NEW_HANDLE && arguments.values[0].pointer) {
        if (got.result == BICMID_OK)
            call->arguments[0].destroy(&(value){arguments.created});
        else if (arguments.created)
            report_fault("*out is not NULL after a failure");
    }
    return got;
}

void check_recovery(const entry *call, outcome fresh)
{
    const outcome again = make_call(call, NULL, SIZE_MAX);
    if (again.result != fresh.result && !(isnan(again.result) && isnan(fresh.result)))
        report_fault("the valid call then gives %g in place of %g", again.result, fresh.result);
    else if (again.digest != fresh.digest)
        report_fault("the valid call then writes other values");
}

void close_scene(void)
{
    destroy_handles_but((bool[MOST_HANDLES]){false});
    if (blocks_in_use() != blocks_at_opening)
        report_fault("%ld blocks leaked", blocks_in_use() - blocks_at_opening);
}
