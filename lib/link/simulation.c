#include "link/simulation.h"

#include <math.h>

#include "core/status.h"

enum {
    DEFAULT_SEED = 1,
    DEFAULT_FRAMES = 100
};

bicmid_status bicmid_simulation_create(bicmid_simulation **out, const bicmid_link *link)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(link);
    BCM_TRY(bcm_check_decodable(link));
    bicmid_simulation *simulation = BCM_NEW_HANDLE(bicmid_simulation);
    if (!simulation)
        return BICMID_ERROR_MEMORY;
    simulation->link = bcm_retain(link);
    simulation->seed = DEFAULT_SEED;
    simulation->frames = DEFAULT_FRAMES;
    simulation->points = BCM_NEW(&simulation->pool, bcm_point, BICMID_MAX_POINTS);
    BCM_RETURN_BUILT(out, simulation, bcm_pool_status(&simulation->pool), bicmid_simulation_destroy);
}

void bicmid_simulation_destroy(bicmid_simulation *simulation)
{
    if (!simulation)
        return;
    for (size_t i = 0; i < simulation->point_count; i++)
        bcm_tally_free(&simulation->points[i].tally);
    if (simulation->store)
        simulation->store->close(simulation->store);
    bicmid_link_destroy(simulation->link);
    bcm_pool_free(&simulation->pool);
}

bicmid_status bcm_check_snr(double esn0_db)
{
    BCM_REQUIRE(fabs(esn0_db) <= BICMID_MAX_SNR_DB, "esn0_db is %g, but must be from -%d to %d dB", esn0_db,
                BICMID_MAX_SNR_DB, BICMID_MAX_SNR_DB);
    return BICMID_OK;
}

int64_t bcm_micro_db(double esn0_db)
{
    return llround(esn0_db * 1e6);
}

float bcm_n0_of(double esn0_db)
{
    return (float)pow(10, -(double)bcm_micro_db(esn0_db) / 1e7);
}

double bcm_point_progress(const bicmid_simulation *simulation, const bcm_point *point)
{
    const double by_frames = (double)point->tally.frames / (double)simulation->frames;
    const double by_errors =
        simulation->frame_errors ? (double)point->tally.frame_errors / (double)simulation->frame_errors : 0;
    return fmin(1, fmax(by_frames, by_errors));
}

bicmid_status bicmid_simulation_add_point(bicmid_simulation *simulation, double esn0_db)
{
    BCM_REQUIRE_POINTER(simulation);
    BCM_TRY(bcm_check_snr(esn0_db));
    BCM_REQUIRE(simulation->point_count < BICMID_MAX_POINTS, "a simulation has at most %d SNR points",
                BICMID_MAX_POINTS);
    bcm_point *point = &simulation->points[simulation->point_count++];
    point->esn0_db = esn0_db;
    if (simulation->store)
        simulation->store->restore(simulation->store, point);
    return BICMID_OK;
}

bicmid_status bicmid_simulation_set_seed(bicmid_simulation *simulation, uint64_t seed)
{
    BCM_REQUIRE_POINTER(simulation);
    BCM_REQUIRE(!simulation->store || seed == simulation->seed, "the seed cannot change once a checkpoint is set");
    for (size_t i = 0; i < simulation->point_count && seed != simulation->seed; i++)
        BCM_REQUIRE(simulation->points[i].tally.frames == 0, "the seed cannot change once frames have been counted");
    simulation->seed = seed;
    return BICMID_OK;
}

bicmid_status bicmid_simulation_set_threads(bicmid_simulation *simulation, unsigned threads)
{
    BCM_REQUIRE_POINTER(simulation);
    BCM_REQUIRE(threads <= BICMID_MAX_THREADS, "threads is %u, but may be at most %d", threads, BICMID_MAX_THREADS);
    simulation->threads = threads;
    return BICMID_OK;
}

bicmid_status bicmid_simulation_set_frames(bicmid_simulation *simulation, uint64_t frames)
{
    BCM_REQUIRE_POINTER(simulation);
    BCM_REQUIRE(frames >= 1, "frames is 0, but a point needs at least one");
    simulation->frames = frames < BCM_MOST_FRAMES ? frames : BCM_MOST_FRAMES;
    return BICMID_OK;
}

bicmid_status bicmid_simulation_set_frame_errors(bicmid_simulation *simulation, uint64_t frame_errors)
{
    BCM_REQUIRE_POINTER(simulation);
    simulation->frame_errors = frame_errors;
    return BICMID_OK;
}
