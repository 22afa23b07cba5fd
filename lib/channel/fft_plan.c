#include "channel/fft_plan.h"

#include "core/status.h"

#ifdef BCM_HAVE_FFTW

#include <fftw3.h>
#include <pthread.h>

bicmid_status bcm_require_fftw(const char *user)
{
    (void)user;
    return BICMID_OK;
}

/* FFTW's own lock keeps out the host program, but does nothing if the host has loaded FFTW's OpenMP library. */
static pthread_mutex_t planner = PTHREAD_MUTEX_INITIALIZER;

static void destroy_plan(void *plan)
{
    (void)pthread_mutex_lock(&planner);
    fftwf_destroy_plan(plan);
    (void)pthread_mutex_unlock(&planner);
}

/* FFTW aborts if it gets no memory, so try for more than it takes: about 9 bytes a point, and 170 kB once. */
static bool has_room_to_plan(size_t length)
{
    bcm_pool trial = {0};
    const bool has_room = bcm_pool_array(&trial, length + 16384, 16) != NULL;
    bcm_pool_free(&trial);
    return has_room;
}

bicmid_status bcm_fft_plan_init(bcm_fft_plan *plan, bcm_pool *pool, size_t length, float *in, float *out)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, fftwf_make_planner_thread_safe);
    const fftwf_iodim64 shape = {(ptrdiff_t)length, 1, 1};
    for (int direction = 0; direction < BCM_FFT_DIRECTIONS; direction++) {
        (void)pthread_mutex_lock(&planner);
        const bool has_room = has_room_to_plan(length);
        /* An estimated plan depends on no timing, so results repeat. */
        if (has_room)
            plan->plan[direction] =
                fftwf_plan_guru64_dft(1, &shape, 0, NULL, (fftwf_complex *)in, (fftwf_complex *)out,
                                      direction == BCM_FFT_FORWARD ? FFTW_FORWARD : FFTW_BACKWARD, FFTW_ESTIMATE);
        (void)pthread_mutex_unlock(&planner);
        if (!has_room)
            return BICMID_ERROR_MEMORY;
        if (!plan->plan[direction])
            return bcm_fail(BICMID_ERROR_UNSUPPORTED, "FFTW has no plan for a length of %zu", length);
        BCM_TRY(bcm_pool_adopt(pool, destroy_plan, plan->plan[direction]));
    }
    return BICMID_OK;
}

bool bcm_fft_plan_can_read(const float *array)
{
    return fftwf_alignment_of((float *)array) == 0;
}

void bcm_fft_plan_run(const bcm_fft_plan *plan, bcm_fft_direction direction, const float *in, float *out)
{
    fftwf_execute_dft(plan->plan[direction], (fftwf_complex *)in, (fftwf_complex *)out);
}

#else

bicmid_status bcm_require_fftw(const char *user)
{
    return bcm_fail(BICMID_ERROR_UNSUPPORTED, "%s needs FFTW, but the library was built with BICMID_WITH_FFTW=OFF",
                    user);
}

bicmid_status bcm_fft_plan_init(bcm_fft_plan *plan, bcm_pool *pool, size_t length, float *in, float *out)
{
    (void)plan, (void)pool, (void)length, (void)in, (void)out;
    return bcm_require_fftw("a Fourier transform");
}

/* The last two are never reached, since no plan exists. */
bool bcm_fft_plan_can_read(const float *array)
{
    (void)array;
    return false;
}

void bcm_fft_plan_run(const bcm_fft_plan *plan, bcm_fft_direction direction, const float *in, float *out)
{
    (void)plan, (void)direction, (void)in, (void)out;
}

#endif
