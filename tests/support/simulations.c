#include "support/simulations.h"

bicmid_simulation *simulation_from_words(const char *words, size_t points, uint64_t frames)
{
    bicmid_link *link;
    bicmid_simulation *simulation;
    assert_ok(link_from_words(&link, "%s", words));
    assert_ok(bicmid_simulation_create(&simulation, link));
    bicmid_link_destroy(link);
    assert_ok(bicmid_simulation_set_threads(simulation, 1));
    assert_ok(bicmid_simulation_set_frames(simulation, frames));
    for (size_t point = 0; point < points; point++)
        assert_ok(bicmid_simulation_add_point(simulation, (double)point));
    return simulation;
}

void assert_same_point(const bicmid_simulation *a, size_t point_of_a, const bicmid_simulation *b, size_t point_of_b,
                       unsigned iterations)
{
    for (bicmid_count c = BICMID_COUNT_FRAMES; c <= BICMID_COUNT_FRAME_ERRORS; c++)
        assert_int_equal(bicmid_simulation_count(a, point_of_a, c), bicmid_simulation_count(b, point_of_b, c));
    for (bicmid_statistic s = BICMID_STATISTIC_ESN0_DB; s < BICMID_STATISTIC_SECONDS; s++)
        assert_near(bicmid_simulation_statistic(a, point_of_a, s), bicmid_simulation_statistic(b, point_of_b, s), 0);
    double *curves = NEW(double, 2 * (size_t)iterations);
    assert_ok(bicmid_simulation_ber_by_iteration(a, point_of_a, curves));
    assert_ok(bicmid_simulation_ber_by_iteration(b, point_of_b, curves + iterations));
    assert_memory_equal(curves, curves + iterations, iterations * sizeof *curves);
}
