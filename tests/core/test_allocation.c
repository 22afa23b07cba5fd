/* The linker sends the library's calloc, which is behind all of its memory, through this file. */
#include <stdatomic.h>

#include "core/status.h"
#include "support/check.h"
#include "support/link_words.h"

void *__real_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size);

static atomic_size_t allocations;
static size_t failing_allocation = SIZE_MAX;

void *__wrap_calloc(size_t count, size_t size)
{
    return atomic_fetch_add(&allocations, 1) == failing_allocation ? NULL : __real_calloc(count, size);
}

typedef struct {
    bicmid_mapping *mapping, *doping;
    bicmid_code *code;
    bicmid_interleaver *interleaver;
    bicmid_modulation *modulation;
    bicmid_link_builder *builder;
    bicmid_link *link;
    bicmid_demapper *demapper;
    bicmid_demodulator *demodulator;
    bicmid_decoder *decoder;
    bicmid_transmitter *transmitter;
    bicmid_channel *channel;
    bicmid_receiver *receiver;
    bicmid_simulation *simulation;
    bicmid_differential *differential;
    bicmid_differential_detector *differential_detector;
    bicmid_mapping *tones;
    bicmid_modulation *tone_modulation;
    bicmid_orthogonal_detector *orthogonal_detector;
} handles;

static bicmid_status create_descriptions(handles *h)
{
    BCM_TRY(bicmid_mapping_create_named(&h->mapping, "qam4-em5"));
    BCM_TRY(bicmid_mapping_create_named(&h->doping, "qam4-gray"));
    const bicmid_mapping *doping[] = {h->doping};
    const double share = 0.1;
    BCM_TRY(bicmid_code_create_repetition(&h->code, 40, (unsigned[]){2, 3}, (double[]){0.5, 0.5}, 2, 5,
                                          BICMID_GROUPING_MIXED));
    const size_t length = bicmid_code_coded_bits(h->code);
    BCM_TRY(bicmid_interleaver_create_s_random(&h->interleaver, length, 0, 1));
    BCM_TRY(bicmid_modulation_create(&h->modulation, length, h->mapping, doping, &share, 1, 9));
    BCM_TRY(bicmid_link_builder_create(&h->builder));
    BCM_TRY(bicmid_link_builder_set_code(h->builder, h->code));
    BCM_TRY(bicmid_link_builder_set_mapping(h->builder, h->mapping));
    BCM_TRY(bicmid_link_builder_set_doping(h->builder, doping, &share, 1));
    BCM_TRY(bicmid_link_builder_set_accumulator(h->builder, 9));
    return bicmid_link_create(&h->link, h->builder);
}

static bicmid_status create_noncoherent(handles *h)
{
    BCM_TRY(bicmid_differential_create(&h->differential, h->modulation, 5));
    BCM_TRY(bicmid_differential_detector_create(&h->differential_detector, h->differential, BICMID_METRIC_EXACT,
                                                BICMID_PHASE_UNKNOWN, 2));
    BCM_TRY(bicmid_mapping_create_named(&h->tones, "fsk4"));
    BCM_TRY(bicmid_modulation_create(&h->tone_modulation, 9, h->tones, NULL, NULL, 0, 0));
    return bicmid_orthogonal_detector_create(&h->orthogonal_detector, h->tone_modulation, BICMID_METRIC_EXACT,
                                             BICMID_PHASE_UNKNOWN, 2);
}

static bicmid_status create_all(handles *h)
{
    BCM_TRY(create_descriptions(h));
    BCM_TRY(create_noncoherent(h));
    BCM_TRY(bicmid_demapper_create(&h->demapper, h->mapping, BICMID_METRIC_EXACT));
    BCM_TRY(bicmid_demodulator_create(&h->demodulator, h->modulation, BICMID_METRIC_EXACT));
    BCM_TRY(bicmid_decoder_create(&h->decoder, h->code, BICMID_METRIC_EXACT));
    BCM_TRY(bicmid_transmitter_create(&h->transmitter, h->link));
    BCM_TRY(bicmid_channel_create_for_link(&h->channel, h->link));
    BCM_TRY(bicmid_receiver_create(&h->receiver, h->link));
    BCM_TRY(bicmid_simulation_create(&h->simulation, h->link));
    BCM_TRY(bicmid_simulation_add_point(h->simulation, 2));
    BCM_TRY(bicmid_simulation_set_threads(h->simulation, 1));
    BCM_TRY(bicmid_simulation_set_frames(h->simulation, 3));
    return bicmid_simulation_run(h->simulation, NULL, NULL);
}

static void destroy_descriptions(handles *h)
{
    bicmid_mapping_destroy(h->mapping);
    bicmid_mapping_destroy(h->doping);
    bicmid_code_destroy(h->code);
    bicmid_interleaver_destroy(h->interleaver);
    bicmid_modulation_destroy(h->modulation);
    bicmid_link_builder_destroy(h->builder);
    bicmid_link_destroy(h->link);
    bicmid_differential_destroy(h->differential);
    bicmid_mapping_destroy(h->tones);
    bicmid_modulation_destroy(h->tone_modulation);
}

static void destroy_workers(handles *h)
{
    bicmid_demapper_destroy(h->demapper);
    bicmid_demodulator_destroy(h->demodulator);
    bicmid_decoder_destroy(h->decoder);
    bicmid_transmitter_destroy(h->transmitter);
    bicmid_channel_destroy(h->channel);
    bicmid_receiver_destroy(h->receiver);
    bicmid_simulation_destroy(h->simulation);
    bicmid_differential_detector_destroy(h->differential_detector);
    bicmid_orthogonal_detector_destroy(h->orthogonal_detector);
}

TEST(every_failed_allocation_is_reported)
{
    size_t turn = 0;
    for (bool reached = true; reached; turn++) {
        describe_case("allocation %zu", turn);
        handles h = {0};
        allocations = 0;
        failing_allocation = turn;
        const bicmid_status status = create_all(&h);
        failing_allocation = SIZE_MAX;
        reached = allocations > turn;
        check_status(status, reached ? BICMID_ERROR_MEMORY : BICMID_OK, "memory", __FILE__, __LINE__);
        destroy_workers(&h);
        destroy_descriptions(&h);
    }
    assert_true(turn > 20);
}

static bicmid_status create_trellis_decoder(bicmid_code *codes[2], bicmid_decoder **decoder)
{
    BCM_TRY(
        bicmid_code_create_convolutional(&codes[0], 20, 3, (unsigned[]){5, 7}, 2, 0, BICMID_TERMINATION_TAILBITING));
    BCM_TRY(bicmid_code_create_punctured(&codes[1], codes[0], (uint8_t[]){1, 0, 1, 1}, 2, 2));
    return bicmid_decoder_create(decoder, codes[1], BICMID_METRIC_EXACT);
}

TEST(every_failed_allocation_of_a_convolutional_code_is_reported)
{
    bool reached = true;
    for (size_t turn = 0; reached; turn++) {
        describe_case("allocation %zu", turn);
        bicmid_code *codes[2] = {NULL, NULL};
        bicmid_decoder *decoder = NULL;
        allocations = 0;
        failing_allocation = turn;
        const bicmid_status status = create_trellis_decoder(codes, &decoder);
        failing_allocation = SIZE_MAX;
        reached = allocations > turn;
        check_status(status, reached ? BICMID_ERROR_MEMORY : BICMID_OK, "memory", __FILE__, __LINE__);
        bicmid_decoder_destroy(decoder);
        bicmid_code_destroy(codes[0]);
        bicmid_code_destroy(codes[1]);
    }
}

TEST(workers_run_without_allocating_after_their_descriptions_are_destroyed)
{
    handles h = {0};
    assert_ok(create_all(&h));
    destroy_descriptions(&h);
    uint8_t info[200] = {0};
    float sent[400], received[400], llrs[1000];
    allocations = 0;
    assert_ok(bicmid_transmitter_run(h.transmitter, 1, info, sent));
    assert_ok(bicmid_channel_run(h.channel, 1, 0, 0.5F, sent, received, NULL));
    assert_ok(bicmid_receiver_run(h.receiver, 1, received, NULL, 0.5F, info, NULL, NULL));
    assert_ok(bicmid_demapper_run(h.demapper, 9, received, NULL, 0.5F, NULL, llrs));
    assert_ok(bicmid_demodulator_run(h.demodulator, 1, received, NULL, 0.5F, NULL, llrs));
    assert_ok(bicmid_decoder_run(h.decoder, 1, llrs, llrs, NULL));
    assert_int_equal(allocations, 0);
    destroy_workers(&h);
}

static bicmid_status use_ldpc(handles *h, const bicmid_matrix *matrix)
{
    BCM_TRY(bicmid_code_create_ldpc(&h->code, matrix, BICMID_SCHEDULE_FLOODING, 5, 1));
    BCM_TRY(bicmid_decoder_create(&h->decoder, h->code, BICMID_METRIC_EXACT));
    uint8_t info[20] = {0}, coded[20];
    float llrs[20] = {0};
    const size_t before = allocations;
    assert_ok(bicmid_code_encode(h->code, 1, info, coded));
    assert_ok(bicmid_decoder_run(h->decoder, 1, llrs, llrs, NULL));
    assert_int_equal(allocations, before);
    return BICMID_OK;
}

TEST(ldpc_codes_report_failed_allocations_and_run_without_any)
{
    bicmid_matrix *matrix;
    assert_ok(bicmid_matrix_create_peg(&matrix, 10, 20, (unsigned[]){3}, NULL, 1, 1));
    for (size_t turn = 0, reached = 1; reached; turn++) {
        describe_case("allocation %zu", turn);
        handles h = {0};
        allocations = 0;
        failing_allocation = turn;
        const bicmid_status status = use_ldpc(&h, matrix);
        failing_allocation = SIZE_MAX;
        reached = allocations > turn;
        check_status(status, reached ? BICMID_ERROR_MEMORY : BICMID_OK, "memory", __FILE__, __LINE__);
        destroy_workers(&h);
        destroy_descriptions(&h);
    }
    bicmid_matrix_destroy(matrix);
}

static bicmid_status predict(const bicmid_link *link, const bicmid_exit_meter *meter)
{
    const double ends[] = {0, 1};
    double ie[2];
    unsigned iterations;
    bicmid_curve_set *set;
    BCM_TRY(bicmid_curve_set_measure_link(&set, meter, link, 2, ends, 2, ends));
    bicmid_status status = bicmid_curve_set_predict_link(set, BICMID_APPROXIMATION_WEIGHTED, link, 0, 1, 0, ie);
    if (status == BICMID_OK)
        status = bicmid_curve_set_iterations(set, 0, 2, ends, NULL, NULL, ends, 0.5, &iterations);
    bicmid_curve_set_destroy(set);
    return status;
}

TEST(predictions_report_every_failed_allocation)
{
    bicmid_link *link;
    bicmid_exit_meter *meter;
    assert_ok(link_from_words(&link, "frame.bits=9 code.degrees=2 mapping.name=bpsk channel.type=rayleigh"));
    assert_ok(bicmid_exit_meter_create(&meter));
    assert_ok(bicmid_exit_meter_set_bits(meter, 1));
    assert_ok(bicmid_exit_meter_set_threads(meter, 1));
    for (size_t turn = 0, reached = 1; reached; turn++) {
        describe_case("allocation %zu", turn);
        allocations = 0;
        failing_allocation = turn;
        const bicmid_status status = predict(link, meter);
        failing_allocation = SIZE_MAX;
        reached = allocations > turn;
        check_status(status, reached ? BICMID_ERROR_MEMORY : BICMID_OK, "memory", __FILE__, __LINE__);
    }
    bicmid_exit_meter_destroy(meter);
    bicmid_link_destroy(link);
}

static int refuse_to_encode(void *user, const uint8_t *info, uint8_t *coded)
{
    (void)user;
    coded[0] = info[0];
    return 1;
}

static int refuse_to_decode(void *user, void *state, bicmid_metric metric, unsigned pass, const float *llrs,
                            float *extrinsic, float *info)
{
    (void)user, (void)state, (void)metric, (void)pass;
    extrinsic[0] = info[0] = llrs[0];
    return 1;
}

static bicmid_status create_joined_codes(bicmid_settings *const keys[2], bicmid_code *codes[5],
                                         bicmid_decoder **decoder)
{
    BCM_TRY(bicmid_code_create_from_settings(&codes[0], keys[0]));
    BCM_TRY(bicmid_code_create_from_settings(&codes[1], keys[1]));
    BCM_TRY(bicmid_code_create_irregular_convolutional(&codes[2], 9, (double[]){0.75}, (double[]){1}, 1));
    BCM_TRY(bicmid_code_create_custom(&codes[3], 1, 1, refuse_to_encode, refuse_to_decode, NULL, NULL, NULL, NULL));
    BCM_TRY(bicmid_code_create_irregular(&codes[4], (const bicmid_code *const *)codes, 4));
    return bicmid_decoder_create(decoder, codes[4], BICMID_METRIC_EXACT);
}

static bicmid_status analyse_mapping(const bicmid_mapping *mapping)
{
    size_t count = 0;
    double density = 0;
    BCM_TRY(bicmid_mapping_spectrum(mapping, 0, NULL, NULL, NULL, &count));
    BCM_TRY(bicmid_mapping_llr_density(mapping, 0, 1, &(double){0}, &density));
    return bicmid_mapping_llr_histogram(mapping, 0, 1, 10, -1, 1, 1, &density);
}

TEST(mapping_analysis_reports_every_failed_allocation)
{
    bicmid_mapping *mapping;
    assert_ok(bicmid_mapping_create_named(&mapping, "psk8-sp"));
    bool reached = true;
    for (size_t turn = 0; reached; turn++) {
        describe_case("allocation %zu", turn);
        allocations = 0;
        failing_allocation = turn;
        const bicmid_status status = analyse_mapping(mapping);
        failing_allocation = SIZE_MAX;
        reached = allocations > turn;
        check_status(status, reached ? BICMID_ERROR_MEMORY : BICMID_OK, "memory", __FILE__, __LINE__);
    }
    bicmid_mapping_destroy(mapping);
}

TEST(turbo_irregular_and_custom_codes_report_every_failed_allocation)
{
    static const char *const texts[] = {
        "frame.bits = 9\n[code]\ntype = turbo\nconstraint = 3\ngenerators = 7 5\nfeedback = 7\npuncture = 11/10/01",
        "frame.bits = 9\n[code]\ntype = irregular\nsubcodes = 0.6 7+5::11/10\nshares = 0.5 0.5"};
    bicmid_settings *keys[2];
    for (size_t i = 0; i < COUNT(keys); i++) {
        assert_ok(bicmid_settings_create(&keys[i]));
        assert_ok(bicmid_settings_read_text(keys[i], texts[i]));
    }
    bool reached = true;
    for (size_t turn = 0; reached; turn++) {
        describe_case("allocation %zu", turn);
        bicmid_code *codes[5] = {0};
        bicmid_decoder *decoder = NULL;
        allocations = 0;
        failing_allocation = turn;
        const bicmid_status status = create_joined_codes(keys, codes, &decoder);
        failing_allocation = SIZE_MAX;
        reached = allocations > turn;
        check_status(status, reached ? BICMID_ERROR_MEMORY : BICMID_OK, "memory", __FILE__, __LINE__);
        bicmid_decoder_destroy(decoder);
        for (size_t i = 0; i < COUNT(codes); i++)
            bicmid_code_destroy(codes[i]);
    }
    for (size_t i = 0; i < COUNT(keys); i++)
        bicmid_settings_destroy(keys[i]);
}

static bicmid_status compute_limits(bicmid_limits **limits, const bicmid_link_builder *builder,
                                    const bicmid_mapping *mapping)
{
    double value = 0;
    BCM_TRY(bicmid_mapping_capacity(mapping, BICMID_LIMIT_CM, 0, &value));
    BCM_TRY(bicmid_limits_create(limits, builder));
    BCM_TRY(bicmid_limits_set_frames(*limits, 10));
    BCM_TRY(bicmid_limits_set_threads(*limits, 1));
    return bicmid_limits_outage(*limits, BICMID_LIMIT_GAUSSIAN, 1, &(double){0}, 1, &value, NULL, NULL, NULL, NULL);
}

TEST(capacity_and_outage_report_every_failed_allocation)
{
    bicmid_link_builder *builder;
    bicmid_mapping *mapping;
    bicmid_channel_model *model;
    assert_ok(bicmid_link_builder_create(&builder));
    assert_ok(bicmid_mapping_create_named(&mapping, "qam16-gray"));
    assert_ok(bicmid_channel_model_create_paths(&model, NULL, NULL, 2));
    assert_ok(bicmid_link_builder_set_mapping(builder, mapping));
    assert_ok(bicmid_link_builder_set_channel(builder, model));
    bool reached = true;
    for (size_t turn = 0; reached; turn++) {
        describe_case("allocation %zu", turn);
        bicmid_limits *limits = NULL;
        allocations = 0;
        failing_allocation = turn;
        const bicmid_status status = compute_limits(&limits, builder, mapping);
        failing_allocation = SIZE_MAX;
        reached = allocations > turn;
        check_status(status, reached ? BICMID_ERROR_MEMORY : BICMID_OK, "memory", __FILE__, __LINE__);
        bicmid_limits_destroy(limits);
    }
    bicmid_channel_model_destroy(model);
    bicmid_mapping_destroy(mapping);
    bicmid_link_builder_destroy(builder);
}

static bicmid_status evaluate_bound(const bicmid_link *link, bicmid_bound_prior prior)
{
    bicmid_bound *bound = NULL;
    double ber = 0;
    BCM_TRY(bicmid_bound_create(&bound, link, prior, 5));
    const bicmid_status status = bicmid_bound_ber(
        bound, prior == BICMID_BOUND_NO_PRIOR ? BICMID_BOUND_CLOSED_FORM : BICMID_BOUND_INVERSION, 5, &ber);
    bicmid_bound_destroy(bound);
    return status;
}

TEST(bounds_report_every_failed_allocation)
{
    bicmid_link *link = NULL;
    assert_ok(link_from_words(&link, "frame.bits=20 code.type=convolutional code.constraint=3 code.generators=5,7 "
                                     "mapping.name=psk8-gray"));
    for (int prior = BICMID_BOUND_NO_PRIOR; prior <= BICMID_BOUND_PERFECT_PRIOR; prior++) {
        bool reached = true;
        for (size_t turn = 0; reached; turn++) {
            allocations = 0;
            failing_allocation = turn;
            const bicmid_status status = evaluate_bound(link, (bicmid_bound_prior)prior);
            failing_allocation = SIZE_MAX;
            reached = allocations > turn;
            check_status(status, reached ? BICMID_ERROR_MEMORY : BICMID_OK, "memory", __FILE__, __LINE__);
        }
    }
    bicmid_link_destroy(link);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(capacity_and_outage_report_every_failed_allocation),
        cmocka_unit_test(every_failed_allocation_is_reported),
        cmocka_unit_test(bounds_report_every_failed_allocation),
        cmocka_unit_test(mapping_analysis_reports_every_failed_allocation),
        cmocka_unit_test(turbo_irregular_and_custom_codes_report_every_failed_allocation),
        cmocka_unit_test(every_failed_allocation_of_a_convolutional_code_is_reported),
        cmocka_unit_test(workers_run_without_allocating_after_their_descriptions_are_destroyed),
        cmocka_unit_test(predictions_report_every_failed_allocation),
        cmocka_unit_test(ldpc_codes_report_failed_allocations_and_run_without_any),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
