/* A checkpoint is refused, or is written back with the same counts. */
#include "core/digest.h"
#include "format/checkpoint_bytes.h"
#include "fuzz.h"

enum {
    MAGIC_BYTES = 16,
    WORD_BYTES = 8
};

static bool read_bytes(bcm_checkpoint *checkpoint, uint8_t *bytes, size_t size)
{
    FILE *file = fmemopen(bytes, size, "rb");
    REQUIRE(file);
    const bicmid_status status = bcm_checkpoint_read(checkpoint, file, "fuzzed.counts");
    fclose(file);
    return accepted(status, "fuzzed.counts");
}

static void require_same_point(const bcm_point *a, const bcm_point *b)
{
    const bcm_tally *x = &a->tally, *y = &b->tally;
    REQUIRE(a->esn0_db == b->esn0_db && fabs(a->seconds - b->seconds) <= 2e-6 + 1e-15 * a->seconds);
    REQUIRE(x->frames == y->frames && x->bit_errors == y->bit_errors && x->frame_errors == y->frame_errors);
    REQUIRE(x->passes == y->passes && x->class_count == y->class_count && x->longest_run == y->longest_run);
    for (size_t i = 0; i < x->class_count; i++)
        REQUIRE(x->classes[i].errors == y->classes[i].errors && x->classes[i].frames == y->classes[i].frames);
    for (size_t i = 0; i < x->longest_run; i++)
        REQUIRE(x->by_pass[i].running == y->by_pass[i].running && x->by_pass[i].ending == y->by_pass[i].ending);
}

static void round_trip(uint8_t *bytes, size_t size)
{
    bcm_checkpoint first = {0}, second = {0};
    bcm_pool pool = {0};
    if (read_bytes(&first, bytes, size)) {
        uint8_t *written;
        size_t count;
        REQUIRE(bcm_checkpoint_write(&first, NULL, 0, &pool, &written, &count) == BICMID_OK);
        REQUIRE(count == size && read_bytes(&second, written, count));
        REQUIRE(first.seed == second.seed && !bcm_fingerprint_difference(&first.link, &second.link));
        REQUIRE(first.point_count == second.point_count);
        for (size_t i = 0; i < first.point_count; i++)
            require_same_point(&first.points[i], &second.points[i]);
    }
    bcm_pool_free(&pool);
    bcm_checkpoint_free(&second);
    bcm_checkpoint_free(&first);
}

/* No mutation would find the checksum, so this puts the right one into the last word. */
static void seal(uint8_t *bytes, size_t size)
{
    uint64_t digest = 0;
    size_t at = MAGIC_BYTES;
    for (; at + WORD_BYTES < size; at += WORD_BYTES) {
        uint64_t word = 0;
        for (unsigned i = 0; i < WORD_BYTES; i++)
            word |= (uint64_t)bytes[at + i] << 8 * i;
        bcm_digest(&digest, word);
    }
    for (unsigned i = 0; at + i < size; i++)
        bytes[at + i] = (uint8_t)(digest >> 8 * i);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    uint8_t *bytes = malloc(size);
    REQUIRE(bytes);
    memcpy(bytes, data, size);
    round_trip(bytes, size);
    seal(bytes, size);
    round_trip(bytes, size);
    free(bytes);
    return 0;
}
