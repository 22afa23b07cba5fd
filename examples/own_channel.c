/* Your own channel in the loop: flat log-normal shadowing. The library applies the gains and adds the noise. */
#include <bicmid/bicmid.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void check(bicmid_status status)
{
    if (status != BICMID_OK) {
        fprintf(stderr, "%s\n", bicmid_last_error());
        exit(EXIT_FAILURE);
    }
}

/* On a flat channel, each symbol is a block. */
static int draw(void *user, uint64_t seed, uint64_t frame, size_t blocks, size_t block_length, float *gains)
{
    (void)block_length;
    const float sigma = *(const float *)user * logf(10) / 20;
    if (bicmid_random_gaussian(seed, frame, 2 * blocks, gains) != BICMID_OK)
        return 1;
    for (size_t i = 0; i < blocks; i++) {
        gains[2 * i] = expf(sigma * gains[2 * i] - sigma * sigma);
        gains[2 * i + 1] = 0;
    }
    return 0;
}

int main(void)
{
    enum {
        ITERATIONS = 5
    };
    float spread_db = 4;
    bicmid_channel_model *model;
    bicmid_code *code;
    bicmid_mapping *mapping;
    bicmid_link_builder *builder;
    bicmid_link *link;
    bicmid_simulation *simulation;
    check(bicmid_channel_model_create_custom(&model, 1, 1, 1, draw, NULL, NULL, &spread_db));
    check(bicmid_code_create_convolutional(&code, 2000, 3, (const unsigned[]){05, 07}, 2, 0, BICMID_TERMINATION_ZERO));
    check(bicmid_mapping_create_named(&mapping, "qam16-msp"));
    check(bicmid_link_builder_create(&builder));
    check(bicmid_link_builder_set_code(builder, code));
    check(bicmid_link_builder_set_mapping(builder, mapping));
    check(bicmid_link_builder_set_channel(builder, model));
    check(bicmid_link_builder_set_iterations(builder, ITERATIONS));
    check(bicmid_link_create(&link, builder));

    double ber[ITERATIONS];
    check(bicmid_simulation_create(&simulation, link));
    check(bicmid_simulation_add_point(simulation, 10));
    check(bicmid_simulation_set_frames(simulation, 20));
    check(bicmid_simulation_run(simulation, NULL, NULL));
    check(bicmid_simulation_ber_by_iteration(simulation, 0, ber));
    for (int i = 0; i < ITERATIONS; i++)
        printf("iteration %d: BER %.2e\n", i + 1, ber[i]);

    bicmid_simulation_destroy(simulation);
    bicmid_link_destroy(link);
    bicmid_link_builder_destroy(builder);
    bicmid_mapping_destroy(mapping);
    bicmid_code_destroy(code);
    bicmid_channel_model_destroy(model);
    return ber[ITERATIONS - 1] < ber[0] / 10 ? EXIT_SUCCESS : EXIT_FAILURE;
}
