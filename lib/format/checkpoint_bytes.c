#include "format/checkpoint_bytes.h"

#include <stdlib.h>
#include <string.h>

#include "core/digest.h"
#include "core/status.h"

static const char MAGIC[16] = "bicmid counts\r\n\x1A";

/* A double holds this exactly, so a time that was read can be written and read again. */
static const uint64_t MOST_MICROSECONDS = UINT64_C(1) << 62;

enum {
    FORMAT_VERSION = 1,
    WORD_BYTES = 8
};

/* Without bytes it only counts. */
typedef struct {
    uint8_t *bytes;
    size_t count;
    uint64_t digest;
} word_writer;

static void put(word_writer *writer, uint64_t word)
{
    bcm_digest(&writer->digest, word);
    for (unsigned i = 0; writer->bytes && i < WORD_BYTES; i++)
        writer->bytes[writer->count + i] = (uint8_t)(word >> 8 * i);
    writer->count += WORD_BYTES;
}

static void put_points(word_writer *writer, const bcm_point *points, size_t count)
{
    for (size_t point = 0; point < count; point++) {
        const bcm_tally *tally = &points[point].tally;
        if (tally->frames == 0)
            continue;
        put(writer, tally->class_count);
        put(writer, tally->longest_run);
        put(writer, (uint64_t)bcm_micro_db(points[point].esn0_db));
        put(writer, (uint64_t)fmin(round(points[point].seconds * 1e6), (double)MOST_MICROSECONDS));
        put(writer, tally->passes);
        for (size_t i = 0; i < tally->class_count; i++) {
            put(writer, tally->classes[i].errors);
            put(writer, tally->classes[i].frames);
        }
        for (size_t i = 0; i < tally->longest_run; i++) {
            put(writer, tally->by_pass[i].running);
            put(writer, tally->by_pass[i].ending);
        }
    }
}

static size_t put_all(uint8_t *bytes, const bcm_checkpoint *checkpoint, const bcm_point *more, size_t more_count)
{
    word_writer writer = {bytes, sizeof MAGIC, 0};
    if (bytes)
        memcpy(bytes, MAGIC, sizeof MAGIC);
    put(&writer, FORMAT_VERSION);
    put(&writer, checkpoint->seed);
    for (size_t part = 0; part < BCM_PARTS; part++)
        put(&writer, checkpoint->link.parts[part]);
    put_points(&writer, more, more_count);
    put_points(&writer, checkpoint->points, checkpoint->point_count);
    put(&writer, 0);
    put(&writer, writer.digest);
    return writer.count;
}

bicmid_status bcm_checkpoint_write(const bcm_checkpoint *checkpoint, const bcm_point *more, size_t more_count,
                                   bcm_pool *pool, uint8_t **bytes, size_t *count)
{
    *count = put_all(NULL, checkpoint, more, more_count);
    *bytes = BCM_NEW(pool, uint8_t, *count);
    if (*bytes)
        put_all(*bytes, checkpoint, more, more_count);
    return bcm_pool_status(pool);
}

typedef struct {
    FILE *file;
    const char *name;
    uint64_t digest;
} word_reader;

static bicmid_status refuse_damage(const word_reader *reader, const char *cause)
{
    return bcm_fail(BICMID_ERROR_FORMAT, "the checkpoint %s is damaged: %s", reader->name, cause);
}

static bicmid_status get(word_reader *reader, uint64_t *words, size_t count)
{
    for (uint64_t *word = words; word < words + count; word++) {
        uint8_t bytes[WORD_BYTES];
        if (fread(bytes, 1, sizeof bytes, reader->file) != sizeof bytes)
            return refuse_damage(reader, ferror(reader->file) ? "it cannot be read to its end" : "it ends too early");
        *word = 0;
        for (unsigned i = 0; i < WORD_BYTES; i++)
            *word |= (uint64_t)bytes[i] << 8 * i;
        bcm_digest(&reader->digest, *word);
    }
    return BICMID_OK;
}

/* Arrays double as their items arrive, so a size that the file only claims takes no memory. */
static void *with_room_after(void *items, size_t count, size_t size)
{
    void *grown = count & (count - 1) ? items : realloc(items, bcm_max(2 * count, 1) * size);
    if (!grown)
        bcm_set_error("out of memory for a checkpoint's counts");
    return grown;
}

static bicmid_status get_classes(word_reader *reader, bcm_tally *tally, uint64_t count)
{
    while (tally->class_count < count) {
        uint64_t pair[2];
        BCM_TRY(get(reader, pair, 2));
        const uint64_t errors = pair[0], frames = pair[1];
        const bool rises = tally->class_count == 0 || errors > tally->classes[tally->class_count - 1].errors;
        if (!rises || errors > BICMID_MAX_FRAME_BITS || frames == 0 || frames > BCM_MOST_FRAMES - tally->frames)
            return refuse_damage(reader, "its counts contradict each other");
        bcm_error_class *classes = with_room_after(tally->classes, tally->class_count, sizeof *classes);
        if (!classes)
            return BICMID_ERROR_MEMORY;
        tally->classes = classes;
        classes[tally->class_count++] = (bcm_error_class){(uint32_t)errors, frames};
        tally->class_room = tally->class_count;
        tally->frames += frames;
        tally->bit_errors += errors * frames;
        tally->frame_errors += errors ? frames : 0;
    }
    return BICMID_OK;
}

static bicmid_status get_passes(word_reader *reader, bcm_tally *tally, uint64_t count)
{
    while (tally->longest_run < count) {
        uint64_t pair[2];
        BCM_TRY(get(reader, pair, 2));
        bcm_pass_errors *by_pass = with_room_after(tally->by_pass, tally->longest_run, sizeof *by_pass);
        if (!by_pass)
            return BICMID_ERROR_MEMORY;
        tally->by_pass = by_pass;
        by_pass[tally->longest_run++] = (bcm_pass_errors){pair[0], pair[1]};
    }
    return BICMID_OK;
}

static bicmid_status get_point(word_reader *reader, bcm_checkpoint *checkpoint, uint64_t classes)
{
    enum {
        LONGEST_RUN,
        MICRO_DB,
        MICROSECONDS,
        PASSES,
        FIELDS
    };
    uint64_t fields[FIELDS];
    BCM_TRY(get(reader, fields, FIELDS));
    const double esn0_db = (double)(int64_t)fields[MICRO_DB] / 1e6;
    if (fabs(esn0_db) > BICMID_MAX_SNR_DB || fields[MICROSECONDS] > MOST_MICROSECONDS)
        return refuse_damage(reader, "an SNR or a time is out of range");
    bcm_point *points = with_room_after(checkpoint->points, checkpoint->point_count, sizeof *points);
    if (!points)
        return BICMID_ERROR_MEMORY;
    checkpoint->points = points;
    bcm_point *point = &points[checkpoint->point_count++];
    *point = (bcm_point){esn0_db, (double)fields[MICROSECONDS] / 1e6, {.passes = fields[PASSES]}};
    BCM_TRY(get_classes(reader, &point->tally, classes));
    return get_passes(reader, &point->tally, fields[LONGEST_RUN]);
}

bicmid_status bcm_checkpoint_read(bcm_checkpoint *checkpoint, FILE *file, const char *name)
{
    word_reader reader = {file, name, 0};
    char magic[sizeof MAGIC];
    if (fread(magic, 1, sizeof magic, file) != sizeof magic || memcmp(magic, MAGIC, sizeof magic) != 0)
        return bcm_fail(BICMID_ERROR_FORMAT, "%s is not a checkpoint, or is damaged at its start", name);
    uint64_t word = 0;
    BCM_TRY(get(&reader, &word, 1));
    if (word != FORMAT_VERSION)
        return bcm_fail(BICMID_ERROR_FORMAT,
                        "the checkpoint %s is damaged, or needs a newer library: its format is %llu, not %d", name,
                        (unsigned long long)word, FORMAT_VERSION);
    BCM_TRY(get(&reader, &checkpoint->seed, 1));
    BCM_TRY(get(&reader, checkpoint->link.parts, BCM_PARTS));
    for (;;) {
        BCM_TRY(get(&reader, &word, 1));
        if (word == 0)
            break;
        BCM_TRY(get_point(&reader, checkpoint, word));
    }
    const uint64_t digest = reader.digest;
    BCM_TRY(get(&reader, &word, 1));
    if (word != digest)
        return refuse_damage(&reader, "its checksum is wrong");
    return fgetc(file) == EOF ? BICMID_OK : refuse_damage(&reader, "it goes on after its end");
}

void bcm_checkpoint_free(bcm_checkpoint *checkpoint)
{
    for (size_t i = 0; i < checkpoint->point_count; i++)
        bcm_tally_free(&checkpoint->points[i].tally);
    free(checkpoint->points);
}
