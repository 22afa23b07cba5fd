#include <stdio.h>

#include "format/checkpoint_bytes.h"
#include "support/simulations.h"

#define LINK "frame.bits=100 code.degrees=5 mapping.name=qam4-em5 receiver.iterations=6"
#define PATH "test.checkpoint"
#define assert_fails(call, status, word) check_status((call), (status), (word), __FILE__, __LINE__)

enum {
    ITERATIONS = 6,
    LARGEST_FILE = 4096
};

static int remove_file(void **state)
{
    (void)state;
    (void)remove(PATH);
    return 0;
}

static size_t read_file(uint8_t bytes[LARGEST_FILE])
{
    FILE *file = fopen(PATH, "rb");
    assert_non_null(file);
    const size_t count = fread(bytes, 1, LARGEST_FILE, file);
    assert_int_equal(fclose(file), 0);
    assert_true(count < LARGEST_FILE);
    return count;
}

static void write_file(const uint8_t *bytes, size_t count)
{
    FILE *file = fopen(PATH, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, count, file), count);
    assert_int_equal(fclose(file), 0);
}

static bicmid_simulation *opened(size_t points, uint64_t frames)
{
    bicmid_simulation *simulation = simulation_from_words(LINK, points, frames);
    assert_ok(bicmid_simulation_set_checkpoint(simulation, PATH, 0));
    return simulation;
}

static void run_and_close(bicmid_simulation *simulation)
{
    assert_ok(bicmid_simulation_run(simulation, NULL, NULL));
    bicmid_simulation_destroy(simulation);
}

TEST(more_frames_and_points_give_the_counts_of_one_run)
{
    run_and_close(opened(2, 21));
    run_and_close(opened(1, 50));
    bicmid_simulation *resumed = opened(0, 77), *whole = simulation_from_words(LINK, 3, 77);
    const double order[] = {2, 1, 0};
    const uint64_t stored[] = {0, 21, 50};
    for (size_t i = 0; i < 3; i++) {
        assert_ok(bicmid_simulation_add_point(resumed, order[i]));
        assert_int_equal(bicmid_simulation_count(resumed, i, BICMID_COUNT_FRAMES), stored[i]);
    }
    assert_ok(bicmid_simulation_run(resumed, NULL, NULL));
    assert_ok(bicmid_simulation_run(whole, NULL, NULL));
    for (size_t i = 0; i < 3; i++)
        assert_same_point(whole, i, resumed, 2 - i, ITERATIONS);
    bicmid_simulation_destroy(resumed);
    bicmid_simulation_destroy(whole);
}

TEST(counts_go_on_past_32_bits)
{
    const uint64_t frames = UINT64_C(1) << 40;
    bicmid_simulation *simulation = opened(1, 16);
    assert_ok(bicmid_simulation_run(simulation, NULL, NULL));
    bcm_tally *tally = &simulation->points[0].tally;
    const uint64_t errors = tally->bit_errors + frames * tally->classes[0].errors;
    assert_true(errors > frames);
    tally->classes[0].frames += frames;
    assert_ok(simulation->store->save(simulation->store, simulation));
    bicmid_simulation_destroy(simulation);

    simulation = opened(1, frames + 32);
    assert_int_equal(bicmid_simulation_count(simulation, 0, BICMID_COUNT_BIT_ERRORS), errors);
    assert_ok(bicmid_simulation_run(simulation, NULL, NULL));
    assert_int_equal(bicmid_simulation_count(simulation, 0, BICMID_COUNT_FRAMES), frames + 32);
    bicmid_simulation_destroy(simulation);
}

TEST(any_damage_is_refused_and_left_as_it_is)
{
    uint8_t good[LARGEST_FILE] = {0}, bad[LARGEST_FILE], after[LARGEST_FILE];
    run_and_close(opened(2, 2));
    const size_t count = read_file(good);
    bicmid_simulation *simulation = simulation_from_words(LINK, 2, 2);
    for (size_t i = 1; i <= 2 * count; i += i < 2 * count - 3 ? 3 : 1) {
        const size_t length = i < count ? i : i < 2 * count ? count : count + 1;
        memcpy(bad, good, sizeof bad);
        if (length == count)
            bad[i - count] ^= 1U << i % 8;
        write_file(bad, length);
        assert_fails(bicmid_simulation_set_checkpoint(simulation, PATH, 0), BICMID_ERROR_FORMAT, PATH);
        assert_int_equal(read_file(after), length);
        assert_memory_equal(after, bad, length);
        assert_int_equal(bicmid_simulation_count(simulation, 0, BICMID_COUNT_FRAMES), 0);
    }
    bicmid_simulation_destroy(simulation);
}

TEST(another_link_or_seed_or_user_is_refused)
{
    run_and_close(opened(1, 2));
    bicmid_simulation *other = simulation_from_words(LINK " receiver.metric=max-log", 1, 2);
    assert_refused(bicmid_simulation_set_checkpoint(other, PATH, 0), "another link: the receiver differs");
    bicmid_simulation_destroy(other);

    other = simulation_from_words(LINK, 1, 2);
    assert_ok(bicmid_simulation_set_seed(other, 5));
    assert_refused(bicmid_simulation_set_checkpoint(other, PATH, 0), "the seed 1, not 5");
    assert_ok(bicmid_simulation_set_seed(other, 1));

    bicmid_simulation *first = opened(0, 2);
    assert_refused(bicmid_simulation_set_seed(first, 5), "checkpoint");
    assert_refused(bicmid_simulation_set_checkpoint(first, "second", 0), "already");
    assert_fails(bicmid_simulation_set_checkpoint(other, PATH, 0), BICMID_ERROR_SYSTEM, "in use");
    assert_fails(bicmid_simulation_set_checkpoint(other, ".", 0), BICMID_ERROR_SYSTEM, "must be a file");
    bicmid_simulation_destroy(first);
    assert_ok(bicmid_simulation_set_checkpoint(other, PATH, 0));
    bicmid_simulation_destroy(other);
}

TEST(slow_saves_are_rarer_but_never_over_five_minutes_apart)
{
    assert_near(bcm_save_interval(0.001), 3, 1e-9);
    assert_near(bcm_save_interval(0.1), 20, 1e-9);
    assert_near(bcm_save_interval(3600), 300, 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(more_frames_and_points_give_the_counts_of_one_run, remove_file, remove_file),
        cmocka_unit_test(slow_saves_are_rarer_but_never_over_five_minutes_apart),
        cmocka_unit_test_teardown(counts_go_on_past_32_bits, remove_file),
        cmocka_unit_test_teardown(any_damage_is_refused_and_left_as_it_is, remove_file),
        cmocka_unit_test_teardown(another_link_or_seed_or_user_is_refused, remove_file)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
