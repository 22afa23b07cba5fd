/* What needs an optional library works if the build has it, and otherwise names the option that left it out. */
#include "design/mixture.h"
#include "support/check.h"

static void assert_follows_option(bicmid_status status, bool is_on, const char *option)
{
    assert_int_equal(status, is_on ? BICMID_OK : BICMID_ERROR_UNSUPPORTED);
    if (!is_on)
        assert_non_null(strstr(bicmid_last_error(), option));
}

TEST(ofdm_needs_fftw)
{
    bicmid_ofdm *ofdm;
    assert_follows_option(bicmid_ofdm_create(&ofdm, 64, 16), WITH_FFTW, "BICMID_WITH_FFTW=OFF");
    assert_int_equal(ofdm != NULL, WITH_FFTW);
    bicmid_ofdm_destroy(ofdm);
}

TEST(a_linear_program_needs_glpk)
{
    const double gain[] = {1, 2}, cost[] = {0, 1}, limit[] = {0.25};
    const bcm_mixture mixture = {.parts = 2, .rows = 1, .gain = gain, .cost = cost, .limit = limit};
    double shares[2];
    bool feasible;
    assert_follows_option(bcm_mixture_solve(&mixture, shares, &feasible), WITH_GLPK, "BICMID_WITH_GLPK=OFF");
    assert_int_equal(feasible, WITH_GLPK);
}

/* The channel is [1 1; 1 -1], so each estimate is the sent symbol, with half of N0. */
static bicmid_status detect_orthogonal_streams(float n0)
{
    const float gains[] = {1, 0, 1, 0, 1, 0, -1, 0}, received[] = {1, 1, 1, -1}, sent[] = {1, 0, 0, 1};
    float estimate[4], noise[2];
    bicmid_mimo_detector *mimo;
    assert_ok(bicmid_mimo_detector_create(&mimo, 1, 2, 2));
    bicmid_status status = bicmid_mimo_detector_load(mimo, 1, received, gains, n0);
    if (status == BICMID_OK)
        status = bicmid_mimo_detector_run(mimo, NULL, NULL, estimate, noise);
    bicmid_mimo_detector_destroy(mimo);
    for (size_t i = 0; status == BICMID_OK && i < COUNT(sent); i++) {
        assert_near(estimate[i], sent[i], 1e-4);
        assert_near(noise[i / 2] / n0, 0.5, 1e-4);
    }
    return status;
}

TEST(mimo_detection_needs_lapacke_only_at_extreme_snr)
{
    assert_int_equal(detect_orthogonal_streams(1e-4F), BICMID_OK);
    assert_follows_option(detect_orthogonal_streams(1e-12F), WITH_LAPACKE, "BICMID_WITH_LAPACKE=OFF");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ofdm_needs_fftw),
        cmocka_unit_test(a_linear_program_needs_glpk),
        cmocka_unit_test(mimo_detection_needs_lapacke_only_at_extreme_snr),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
