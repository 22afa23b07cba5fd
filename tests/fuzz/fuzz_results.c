/* A file of JSON results is refused, or gives results that each have a kind and a label. */
#include <stdalign.h>
#include <stddef.h>

#include "report/saved.h"
#include "survive.h"

/* A failure leaves Jansson's values behind, so they all lie here, and each input starts afresh. */
static alignas(max_align_t) char arena[1 << 22];
static size_t used;

static void *take(size_t size)
{
    void *block = arena + used;
    used += (size / alignof(max_align_t) + 1) * alignof(max_align_t);
    REQUIRE(used <= sizeof arena);
    return block;
}

static void leave(void *block)
{
    (void)block;
}

static void read_results(const uint8_t *data, size_t size)
{
    json_t *results = json_array();
    saved_results_read(results, input_file(data, size));
    REQUIRE(json_array_size(results) > 0);
    for (size_t i = 0; i < json_array_size(results); i++) {
        const json_t *result = json_array_get(results, i);
        REQUIRE(result_kind(result) && json_is_string(json_object_get(result, "label")));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    used = 0;
    json_set_alloc_funcs(take, leave);
    survive_and_free(read_results, data, size);
    return 0;
}
