// Finds the command, runs it, and cleans up after it.
#include "gateway.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// clang-format off
#define TABLES(X) \
    X(registry) \
    X(mapping) \
    X(modulation) \
    X(noncoherent) \
    X(code) \
    X(trellis) \
    X(ldpc) \
    X(interleaver) \
    X(channel) \
    X(equalizer) \
    X(ofdm) \
    X(settings) \
    X(link) \
    X(transceiver) \
    X(simulation) \
    X(information) \
    X(exit) \
    X(chart) \
    X(curve_table) \
    X(capacity) \
    X(bound) \
    X(mapping_analysis) \
    X(design) \
    X(library)
// clang-format on

#define DECLARE(name) extern const bcm_mex_command bcm_mex_##name##_commands[];
#define LIST(name) bcm_mex_##name##_commands,
TABLES(DECLARE)
static const bcm_mex_command *const tables[] = {TABLES(LIST)};

struct bcm_mex_cleanup {
    bcm_mex_cleanup *next;
    void *pointer;
    void (*destroy)(void *);
};

static void clean_up(bcm_mex_call *call)
{
    while (call->cleanups) {
        bcm_mex_cleanup *cleanup = call->cleanups;
        call->cleanups = cleanup->next;
        cleanup->destroy(cleanup->pointer);
        mxFree(cleanup);
    }
}

void bcm_mex_fail(bcm_mex_call *call, const char *id, const char *format, ...)
{
    char identifier[64], message[1024];
    va_list values;
    va_start(values, format);
    vsnprintf(message, sizeof message, format, values);
    va_end(values);
    snprintf(identifier, sizeof identifier, "bicmid:%s", id);
    clean_up(call);
    mexErrMsgIdAndTxt(identifier, "%s", message);
    __builtin_unreachable();
}

void bcm_mex_check(bcm_mex_call *call, bicmid_status status)
{
    static const char *const ids[] = {"",       "argument",    "memory",   "format",
                                      "system", "unsupported", "callback", "cancelled"};
    if (status != BICMID_OK)
        bcm_mex_fail(call, (size_t)status < sizeof ids / sizeof *ids ? ids[status] : "failed", "%s",
                     bicmid_last_error());
}

size_t bcm_mex_product(bcm_mex_call *call, size_t a, size_t b)
{
    if (b && a > PTRDIFF_MAX / b)
        bcm_mex_fail(call, "memory", "an array of %zu by %zu is too large", a, b);
    return a * b;
}

void bcm_mex_defer(bcm_mex_call *call, void *pointer, void (*destroy)(void *))
{
    bcm_mex_cleanup *cleanup = mxMalloc(sizeof *cleanup);
    *cleanup = (bcm_mex_cleanup){call->cleanups, pointer, destroy};
    call->cleanups = cleanup;
}

// The host's allocator, because the host also frees its blocks when it raises an error of its own.
void *bcm_mex_temporary(bcm_mex_call *call, size_t count, size_t size)
{
    void *memory = mxMalloc(bcm_mex_product(call, count ? count : 1, size));
    if (!memory)
        bcm_mex_fail(call, "memory", "out of memory for %zu values", count);
    bcm_mex_defer(call, memory, mxFree);
    return memory;
}

static const bcm_mex_command *find_command(bcm_mex_call *call, const char *name)
{
    for (size_t t = 0; t < sizeof tables / sizeof tables[0]; t++)
        for (const bcm_mex_command *command = tables[t]; command->name; command++)
            if (strcmp(command->name, name) == 0)
                return command;
    bcm_mex_fail(call, "usage", "no command is named \"%s\"; run bicmid.build again", name);
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    bcm_mex_call call = {.in = prhs, .wanted = nlhs > 1 ? nlhs : 1};
    mexAtExit(bcm_mex_release_all);
    if (nrhs < 1 || nlhs > BCM_MEX_MAX_OUTPUTS)
        bcm_mex_fail(&call, "usage", "call the bicmid package, not its gateway; see \"help bicmid.Demapper\"");
    const bcm_mex_command *command = find_command(&call, bcm_mex_text(&call, 0, "command"));
    if (nrhs - 1 != command->inputs)
        bcm_mex_fail(&call, "usage", "%s takes %d arguments, not %d", command->name, command->inputs, nrhs - 1);
    call.in++;
    command->run(&call);
    for (int i = 0; i < nlhs; i++)
        if (!call.out[i].array)
            bcm_mex_fail(&call, "usage", "%s has no output %d", command->name, i + 1);
    for (int i = 0; i < call.wanted && call.out[i].array; i++) {
        bcm_mex_finish_result(&call.out[i]);
        plhs[i] = call.out[i].array;
    }
    clean_up(&call);
}
