/* With a diagonal channel the antennas do not interfere, so joint detection must equal each symbol's own demapping. */
#include "link/detector.h"
#include "support/draw.h"
#include "support/each_cpu.h"
#include "support/parts.h"

enum {
    ANTENNAS = 3,
    BITS = 203
};

static bicmid_link *mimo_link(const link_recipe *recipe, bicmid_detection detection)
{
    bicmid_link_builder *builder;
    bicmid_channel_model *flat, *channel;
    bicmid_link *link;
    bicmid_code *code = recipe_code(recipe);
    bicmid_mapping *mapping = named_mapping(recipe->mapping), *doping = named_mapping(recipe->doping);
    assert_ok(bicmid_channel_model_create_rayleigh(&flat));
    assert_ok(bicmid_channel_model_create_with_antennas(&channel, flat, ANTENNAS, ANTENNAS));
    assert_ok(bicmid_link_builder_create(&builder));
    assert_ok(bicmid_link_builder_set_code(builder, code));
    assert_ok(bicmid_link_builder_set_mapping(builder, mapping));
    assert_ok(bicmid_link_builder_set_doping(builder, (const bicmid_mapping *[]){doping}, &recipe->doping_share, 1));
    assert_ok(bicmid_link_builder_set_accumulator(builder, recipe->accumulator));
    assert_ok(bicmid_link_builder_set_channel(builder, channel));
    assert_ok(bicmid_link_builder_set_detection(builder, detection));
    assert_ok(bicmid_link_create(&link, builder));
    bicmid_link_builder_destroy(builder);
    bicmid_channel_model_destroy(flat);
    bicmid_channel_model_destroy(channel);
    bicmid_mapping_destroy(mapping);
    bicmid_mapping_destroy(doping);
    bicmid_code_destroy(code);
    return link;
}

static float *detect(const bicmid_link *link, size_t frames, const float *received, const float *gains,
                     const float *prior)
{
    bcm_pool pool = {0};
    bcm_detector *detector;
    bcm_port port;
    const bcm_kernels *kernels = bcm_kernels_choose();
    const unsigned width = frames > 1 ? kernels->lanes : 1;
    assert_ok(bcm_detector_create(&detector, &pool, kernels, link, width));
    assert_ok(bcm_port_init(&port, &pool, kernels, &detector->layout));
    float *in = bcm_slots_new(&pool, width, detector->layout.slots);
    float *out = bcm_slots_new(&pool, width, detector->layout.slots);
    float *extrinsic = NEW(float, frames *BITS);
    bcm_port_write(&port, frames, prior, in);
    assert_ok(detector->load(detector, frames, received, gains, 0.5F));
    assert_ok(bcm_detector_run(detector, in, out));
    bcm_port_read(&port, frames, out, extrinsic);
    bcm_pool_free(&pool);
    return extrinsic;
}

static void check_link(const link_recipe *recipe, size_t frames)
{
    describe_case("share %g, accumulator %u, %zu frames", recipe->doping_share, recipe->accumulator, frames);
    dice d = {3};
    bicmid_link *joint = mimo_link(recipe, BICMID_DETECTION_JOINT), *apart = mimo_link(recipe, BICMID_DETECTION_MMSE);
    assert_int_equal(bicmid_link_symbols(joint), bicmid_link_symbols(apart));
    const size_t symbols = frames * bicmid_link_symbols(joint);
    const float *received = draw_gaussians(&d, 2 * symbols, 1), *prior = draw_gaussians(&d, frames * BITS, 2);
    float *gains = draw_gaussians(&d, 2 * symbols * ANTENNAS, 1);
    for (size_t i = 0; i < symbols * ANTENNAS; i++)
        if (i % ANTENNAS != i / ANTENNAS % ANTENNAS)
            gains[2 * i] = gains[2 * i + 1] = 0;
    const float *actual = detect(joint, frames, received, gains, prior);
    const float *expected = detect(apart, frames, received, gains, prior);
    for (size_t i = 0; i < frames * BITS; i++)
        assert_llr(actual[i], expected[i], 0);
    bicmid_link_destroy(joint);
    bicmid_link_destroy(apart);
}

TEST(joint_detection_keeps_doping_and_the_accumulator_on_their_bits)
{
    for (unsigned accumulator = 0; accumulator <= 5; accumulator += 5) {
        for (int percent = 0; percent < 8; percent++) {
            const link_recipe recipe = {.bits = BITS,
                                        .mapping = "psk8-sp",
                                        .doping = "qam4-gray",
                                        .doping_share = percent / 100.0,
                                        .accumulator = accumulator};
            check_link(&recipe, 1);
            check_link(&recipe, 3);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(joint_detection_keeps_doping_and_the_accumulator_on_their_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
