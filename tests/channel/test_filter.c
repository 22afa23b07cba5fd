/* What the worker does with the gains, the callbacks of a custom channel, and bad input. */
#include <complex.h>
#include <stdio.h>

#include "support/draw.h"
#include "support/each_cpu.h"

typedef bicmid_channel_model model;

static double complex at(const float *stream, size_t i)
{
    return stream[2 * i] + I * (double)stream[2 * i + 1];
}

/* Takes "key=value" words of the section [channel]. */
static bicmid_status model_from(model **out, const char *words)
{
    bicmid_settings *settings;
    assert_ok(bicmid_settings_create(&settings));
    bicmid_status status = BICMID_OK;
    char key[40] = "channel.", value[40];
    for (int used = 0; status == BICMID_OK && sscanf(words, " %30[^=]=%39s%n", key + 8, value, &used) == 2;
         words += used)
        status = bicmid_settings_set(settings, key, value);
    if (status == BICMID_OK)
        status = bicmid_channel_model_create_from_settings(out, settings);
    bicmid_settings_destroy(settings);
    return status;
}

static bicmid_channel *channel_from(const char *words, size_t blocks, size_t length)
{
    model *m = NULL;
    bicmid_channel *channel;
    assert_ok(model_from(&m, words));
    assert_ok(bicmid_channel_create(&channel, m, blocks, length));
    bicmid_channel_model_destroy(m);
    return channel;
}

static void assert_convolves(const model *m, size_t blocks, size_t length)
{
    const size_t tx = bicmid_channel_model_transmit(m), rx = bicmid_channel_model_receive(m);
    const size_t taps = bicmid_channel_model_taps(m), instants = blocks * length;
    bicmid_channel *channel;
    assert_ok(bicmid_channel_create(&channel, m, blocks, length));
    const float *sent = draw_gaussians(&(dice){1}, 2 * instants * tx, 1);
    float *received = NEW(float, 2 * instants * rx), *gains = NEW(float, 2 * bicmid_channel_gains(channel));
    assert_ok(bicmid_channel_run(channel, 1, 1, 0, sent, received, NULL));
    assert_ok(bicmid_channel_run(channel, 1, 2, 0, sent, received, NULL));
    assert_ok(bicmid_channel_draw(channel, 1, 2, 0, gains));
    for (size_t i = 0; i < instants; i++)
        for (size_t r = 0; r < rx; r++) {
            double complex sum = 0;
            for (size_t tap = 0; tap < taps && tap <= i; tap++)
                for (size_t t = 0; t < tx; t++)
                    sum += at(gains, ((i / length * taps + tap) * rx + r) * tx + t) * at(sent, (i - tap) * tx + t);
            assert_near(cabs(at(received, i * rx + r) - sum), 0, 2e-5);
        }
    bicmid_channel_destroy(channel);
}

TEST(the_channel_is_a_linear_convolution_with_the_gains_that_it_tells)
{
    const char *const cases[] = {"type=rayleigh",
                                 "type=rician k=2 transmit=3 receive=2",
                                 "type=nakagami m=0.7 receive=8 blocks=2",
                                 "type=multipath paths=30 blocks=3",
                                 "type=multipath taps=1,0,-2 transmit=8 receive=8",
                                 "type=multipath profile=etu symbol_rate=1e7 doppler=1e4 transmit=2 receive=3"};
    for (size_t i = 0; i < COUNT(cases); i++) {
        describe_case("%s", cases[i]);
        model *m = NULL;
        assert_ok(model_from(&m, cases[i]));
        assert_convolves(m, 37, 1);
        assert_convolves(m, 3, 71);
        assert_convolves(m, 0, 5);
        assert_convolves(m, 5, 0);
        bicmid_channel_model_destroy(m);
    }
}

TEST(fixed_taps_have_unit_energy_and_each_pair_its_own_phase)
{
    bicmid_channel *one = channel_from("type=multipath taps=3e30,0,-4e30", 1, 4);
    bicmid_channel *two = channel_from("type=multipath taps=3,0,-4 receive=2", 1, 4);
    float gains[12];
    assert_ok(bicmid_channel_draw(one, 1, 0, 1, gains));
    assert_near(cabs(at(gains, 0) - 0.6) + cabs(at(gains, 1)) + cabs(at(gains, 2) + 0.8), 0, 1e-6);
    double complex mean = 0;
    for (uint64_t frame = 0; frame < 1000; frame++) {
        assert_ok(bicmid_channel_draw(two, 1, frame, 1, gains));
        assert_near(cabs(at(gains, 5) * conj(at(gains, 1)) + 0.48), 0, 1e-6);
        mean += at(gains, 0) / at(gains, 1) / 1000;
    }
    assert_near(cabs(mean), 0, 0.1);
    bicmid_channel_destroy(one);
    bicmid_channel_destroy(two);
}

TEST(fading_leaves_the_noise_as_it_is)
{
    bicmid_channel *fading = channel_from("type=rayleigh", 100, 1), *awgn = channel_from("type=awgn", 100, 1);
    float silence[200] = {0}, with[200], without[200], gains[200];
    assert_ok(bicmid_channel_run(fading, 1, 0, 1, silence, with, gains));
    assert_ok(bicmid_channel_run(awgn, 1, 0, 1, silence, without, NULL));
    for (size_t i = 0; i < 200; i++) {
        assert_near(with[i], without[i], 1e-6);
        assert_true(gains[i] != with[i]);
    }
    assert_refused(bicmid_channel_run(fading, 1, 0, 1, with, with, NULL), "overlap");
    bicmid_channel_destroy(fading);
    bicmid_channel_destroy(awgn);
}

typedef struct {
    float echo;
    int result, releases;
} own_channel;

static int draw_echo(void *user, uint64_t seed, uint64_t frame, size_t blocks, size_t length, float *gains)
{
    (void)seed, (void)frame, (void)length;
    const own_channel *own = user;
    for (size_t block = 0; block < blocks; block++) {
        gains[4 * block] = 1;
        gains[4 * block + 3] = own->echo;
    }
    return own->result;
}

static int clip(void *user, uint64_t seed, uint64_t frame, size_t blocks, size_t length, float n0, const float *gains,
                const float *sent, float *received)
{
    (void)user, (void)seed, (void)frame;
    assert_null(gains);
    for (size_t i = 0; i < 2 * blocks * length; i++)
        received[i] = fminf(sent[i], 1) + n0;
    return 0;
}

static void count_release(void *user)
{
    ((own_channel *)user)->releases++;
}

TEST(a_custom_channel_is_called_checked_and_released_once)
{
    own_channel own = {.echo = 0.5F};
    model *m;
    bicmid_channel *channel;
    const float sent[4] = {2, 0, 0, 0};
    float received[4];
    assert_ok(bicmid_channel_model_create_custom(&m, 1, 1, 2, draw_echo, NULL, count_release, &own));
    assert_ok(bicmid_channel_create(&channel, m, 1, 2));
    bicmid_channel_model_destroy(m);
    assert_ok(bicmid_channel_run(channel, 1, 0, 0, sent, received, NULL));
    assert_near(cabs(at(received, 0) - 2) + cabs(at(received, 1) - I), 0, 0);
    own.echo = NAN;
    assert_int_equal(bicmid_channel_run(channel, 1, 0, 0, sent, received, NULL), BICMID_ERROR_CALLBACK);
    own = (own_channel){.result = 7, .releases = own.releases};
    assert_int_equal(bicmid_channel_run(channel, 1, 0, 0, sent, received, NULL), BICMID_ERROR_CALLBACK);
    assert_int_equal(own.releases, 0);
    bicmid_channel_destroy(channel);
    assert_int_equal(own.releases, 1);

    assert_ok(bicmid_channel_model_create_custom(&m, 1, 1, 0, NULL, clip, NULL, NULL));
    assert_ok(bicmid_channel_create(&channel, m, 2, 1));
    assert_ok(bicmid_channel_run(channel, 1, 0, 0.25F, sent, received, NULL));
    assert_near(received[0], 1.25, 0);
    bicmid_channel_destroy(channel);
    bicmid_channel_model_destroy(m);
}

TEST(keys_without_a_meaning_are_refused_by_name)
{
    const char *const cases[][2] = {
        {"type=nakagami m=0.49", "channel.m"},
        {"type=nakagami", "channel.m"},
        {"type=rician k=-1", "channel.k"},
        {"type=rayleigh k=1", "channel.k"},
        {"transmit=2", "channel.transmit"},
        {"blocks=2", "channel.blocks"},
        {"type=rayleigh transmit=9", "channel.transmit"},
        {"type=rayleigh paths=2", "channel.paths"},
        {"type=rician k=1 doppler=0.1", "channel.doppler"},
        {"type=rayleigh doppler=70", "channel.symbol_rate"},
        {"type=rayleigh doppler=0.1 blocks=2", "channel.blocks"},
        {"type=multipath", "channel.taps"},
        {"type=multipath taps=0,0,0", "channel.taps"},
        {"type=multipath taps=1 paths=2", "channel.paths"},
        {"type=multipath taps=1 doppler=0.1", "channel.doppler"},
        {"type=multipath profile=epa", "channel.symbol_rate"},
        {"type=multipath profile=etu symbol_rate=1e12", "channel.symbol_rate"},
        {"type=multipath profile=etu symbol_rate=0", "channel.symbol_rate"},
        {"type=multipath paths=2 symbol_rate=1e6", "channel.symbol_rate"},
        {"type=multipath delays=0,1e-6", "channel.symbol_rate"},
        {"type=multipath delays=0,1 powers_db=0", "channel.powers_db"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        model *m = NULL;
        describe_case("%s", cases[i][0]);
        assert_refused(model_from(&m, cases[i][0]), cases[i][1]);
        assert_null(m);
    }
}

TEST(bad_arguments_are_refused)
{
    model *m;
    assert_refused(bicmid_channel_model_create_nakagami(&m, NAN), "m is");
    assert_refused(bicmid_channel_model_create_rician(&m, INFINITY), "k is");
    assert_refused(bicmid_channel_model_create_fixed(&m, (const float[]){1, NAN}, 1), "finite");
    assert_refused(bicmid_channel_model_create_paths(&m, NULL, NULL, SIZE_MAX), "paths");
    assert_refused(bicmid_channel_model_create_paths(&m, (const double[]){NAN}, NULL, 1), "delays");
    assert_refused(bicmid_channel_model_create_paths(&m, NULL, (const double[]){0}, 1), "zero");
    assert_refused(bicmid_channel_model_create_profile(&m, "tu", 1e6), "gsm-tu6");
    assert_refused(bicmid_channel_model_create_with_fades(&m, NULL, 1), "model");
    assert_refused(bicmid_channel_model_create_custom(&m, 1, 1, 1, NULL, NULL, NULL, NULL), "draw");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(the_channel_is_a_linear_convolution_with_the_gains_that_it_tells),
        cmocka_unit_test(fixed_taps_have_unit_energy_and_each_pair_its_own_phase),
        cmocka_unit_test(fading_leaves_the_noise_as_it_is),
        cmocka_unit_test(a_custom_channel_is_called_checked_and_released_once),
        cmocka_unit_test(keys_without_a_meaning_are_refused_by_name),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
