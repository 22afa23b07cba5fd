/* A simulation's checkpoint file: locked, matched against the link, and replaced whole at each save. */
#include <errno.h>
#include <math.h>
#include <string.h>

#include "core/files.h"
#include "core/status.h"
#include "format/checkpoint_bytes.h"

enum {
    LONGEST_NAME = BCM_LONGEST_PATH + sizeof ".partial"
};

typedef struct {
    bcm_store store;
    char name[BCM_LONGEST_PATH], path[BCM_LONGEST_PATH], partial_path[LONGEST_NAME], lock_path[LONGEST_NAME];
    int lock;
    /* Its points are those that the simulation has not taken over. */
    bcm_checkpoint stored;
} checkpoint_file;

static bicmid_status refuse(const char *action, const char *name, int cause, const char *comfort)
{
    char text[128];
    bcm_describe_errno(cause, text, sizeof text);
    return bcm_fail(cause == ENOMEM ? BICMID_ERROR_MEMORY : BICMID_ERROR_SYSTEM, "cannot %s the checkpoint %s: %s%s",
                    action, name, text, comfort);
}

static void restore(bcm_store *store, bcm_point *point)
{
    bcm_checkpoint *stored = &((checkpoint_file *)store)->stored;
    const double esn0_db = (double)bcm_micro_db(point->esn0_db) / 1e6;
    for (bcm_point *old = stored->points; old && old < stored->points + stored->point_count; old++) {
        if (old->esn0_db == esn0_db && old->tally.frames > 0) {
            point->seconds = old->seconds;
            point->tally = old->tally;
            old->tally = (bcm_tally){0};
            return;
        }
    }
}

static bicmid_status save(bcm_store *store, const bicmid_simulation *simulation)
{
    const checkpoint_file *file = (const checkpoint_file *)store;
    bcm_pool pool = {0};
    uint8_t *bytes = NULL;
    size_t count = 0;
    bicmid_status status =
        bcm_checkpoint_write(&file->stored, simulation->points, simulation->point_count, &pool, &bytes, &count);
    if (status == BICMID_OK && !bcm_replace_file(file->path, file->partial_path, bytes, count))
        status = refuse("save", file->name, errno, "; the last one that was saved is kept");
    bcm_pool_free(&pool);
    return status;
}

static bicmid_status lock(checkpoint_file *file)
{
    if (!bcm_real_path(file->name, file->path))
        return refuse("open", file->name, errno, "");
    (void)snprintf(file->partial_path, sizeof file->partial_path, "%s.partial", file->path);
    (void)snprintf(file->lock_path, sizeof file->lock_path, "%s.lock", file->path);
    if (bcm_is_special_file(file->path))
        return bcm_fail(BICMID_ERROR_SYSTEM, "the checkpoint %s must be a file, not a folder, a pipe or a device",
                        file->name);
    file->lock = bcm_lock_file(file->lock_path);
    if (file->lock < 0 && errno == EWOULDBLOCK)
        return bcm_fail(BICMID_ERROR_SYSTEM, "the checkpoint %s is in use by another run", file->name);
    return file->lock < 0 ? refuse("lock", file->name, errno, "") : BICMID_OK;
}

/* A file that is missing or empty, as mktemp leaves it, holds no counts yet. */
static bicmid_status load(checkpoint_file *file, const bicmid_simulation *simulation)
{
    bcm_fingerprint link;
    BCM_TRY(bcm_fingerprint_of(simulation->link, &link));
    file->stored = (bcm_checkpoint){.seed = simulation->seed, .link = link};
    FILE *stream = bcm_open_file(file->path);
    if (!stream)
        return errno == ENOENT ? BICMID_OK : refuse("read", file->name, errno, "");
    const bool is_empty = ungetc(fgetc(stream), stream) == EOF && !ferror(stream);
    const bicmid_status status = is_empty ? BICMID_OK : bcm_checkpoint_read(&file->stored, stream, file->name);
    (void)fclose(stream);
    BCM_TRY(status);
    const char *part = bcm_fingerprint_difference(&link, &file->stored.link);
    BCM_REQUIRE(!part, "the checkpoint %s is of another link: the %s differs", file->name, part);
    BCM_REQUIRE(file->stored.seed == simulation->seed, "the checkpoint %s is of the seed %llu, not %llu", file->name,
                (unsigned long long)file->stored.seed, (unsigned long long)simulation->seed);
    return BICMID_OK;
}

static void close_store(bcm_store *store)
{
    checkpoint_file *file = (checkpoint_file *)store;
    if (file->lock >= 0)
        bcm_unlock_file(file->lock, file->lock_path);
    bcm_checkpoint_free(&file->stored);
    bcm_pool_free(&store->pool);
}

bicmid_status bicmid_simulation_set_checkpoint(bicmid_simulation *simulation, const char *path, double seconds)
{
    BCM_REQUIRE_POINTER(simulation);
    BCM_REQUIRE_POINTER(path);
    BCM_REQUIRE(*path && strlen(path) < BCM_LONGEST_PATH, "the checkpoint's path must have from 1 to %d bytes",
                BCM_LONGEST_PATH - 1);
    BCM_REQUIRE(seconds >= 0 && isfinite(seconds), "seconds is %g, but must be finite and not negative", seconds);
    BCM_REQUIRE(!simulation->store, "the simulation already has a checkpoint");
    for (size_t i = 0; i < simulation->point_count; i++)
        BCM_REQUIRE(simulation->points[i].tally.frames == 0, "a checkpoint must be set before frames are counted");
    checkpoint_file *file = BCM_NEW_HANDLE(checkpoint_file);
    if (!file)
        return BICMID_ERROR_MEMORY;
    file->store = (bcm_store){file->store.pool, seconds, restore, save, close_store};
    file->lock = -1;
    memcpy(file->name, path, strlen(path) + 1);
    bicmid_status status = lock(file);
    if (status == BICMID_OK)
        status = load(file, simulation);
    if (status != BICMID_OK) {
        close_store(&file->store);
        return status;
    }
    simulation->store = &file->store;
    for (size_t i = 0; i < simulation->point_count; i++)
        restore(simulation->store, &simulation->points[i]);
    return BICMID_OK;
}
