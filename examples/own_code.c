/* Your own code in the loop: a row of (8,4) extended Hamming words, each decoded by summing over its 16 codewords. */
#include <bicmid/bicmid.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    K = 4,
    N = 8,
    CODEWORDS = 1 << K,
    WORDS = 250
};

/* Every thread reads this, and none writes it. A decoder that needs scratch memory asks for a state. */
typedef struct {
    uint8_t codeword[CODEWORDS][N];
} codebook;

static void check(bicmid_status status)
{
    if (status != BICMID_OK) {
        fprintf(stderr, "%s\n", bicmid_last_error());
        exit(EXIT_FAILURE);
    }
}

/* A codeword is the message, then each message bit plus the parity of all four. */
static void fill(codebook *book)
{
    for (int message = 0; message < CODEWORDS; message++) {
        const int parity = (message ^ message >> 1 ^ message >> 2 ^ message >> 3) & 1;
        for (int i = 0; i < K; i++) {
            book->codeword[message][i] = (uint8_t)(message >> i & 1);
            book->codeword[message][K + i] = (uint8_t)((message >> i & 1) ^ parity);
        }
    }
}

static int encode(void *user, const uint8_t *info, uint8_t *coded)
{
    const codebook *book = user;
    for (int word = 0; word < WORDS; word++, info += K, coded += N)
        for (int i = 0; i < N; i++)
            coded[i] = book->codeword[info[0] | info[1] << 1 | info[2] << 2 | info[3] << 3][i];
    return 0;
}

static float add_logs(float a, float b, bicmid_metric metric)
{
    const float larger = fmaxf(a, b);
    return metric == BICMID_METRIC_MAX_LOG || isinf(larger) ? larger : larger + log1pf(expf(-fabsf(a - b)));
}

/* What the other seven bits of a word say about one. */
static float extrinsic_of(const codebook *book, const float *llrs, int bit, bicmid_metric metric)
{
    float sum[2] = {-INFINITY, -INFINITY};
    for (int message = 0; message < CODEWORDS; message++) {
        const uint8_t *codeword = book->codeword[message];
        float weight = 0;
        for (int i = 0; i < N; i++)
            if (i != bit && codeword[i] != (llrs[i] < 0))
                weight -= fabsf(llrs[i]);
        sum[codeword[bit]] = add_logs(sum[codeword[bit]], weight, metric);
    }
    return sum[0] - sum[1];
}

static int decode(void *user, void *state, bicmid_metric metric, unsigned pass, const float *llrs, float *extrinsic,
                  float *info)
{
    (void)state;
    (void)pass;
    for (int word = 0; word < WORDS; word++, llrs += N, extrinsic += N, info += K) {
        for (int i = 0; i < N; i++)
            extrinsic[i] = extrinsic_of(user, llrs, i, metric);
        for (int i = 0; i < K; i++)
            info[i] = llrs[i] + extrinsic[i];
    }
    return 0;
}

int main(void)
{
    enum {
        ITERATIONS = 6
    };
    codebook book;
    fill(&book);
    bicmid_code *code;
    bicmid_mapping *mapping;
    bicmid_link_builder *builder;
    bicmid_link *link;
    bicmid_simulation *simulation;
    check(bicmid_code_create_custom(&code, (size_t)WORDS * K, (size_t)WORDS * N, encode, decode, NULL, NULL, NULL,
                                    &book));
    check(bicmid_mapping_create_named(&mapping, "qam16-msp"));
    check(bicmid_link_builder_create(&builder));
    check(bicmid_link_builder_set_code(builder, code));
    check(bicmid_link_builder_set_mapping(builder, mapping));
    check(bicmid_link_builder_set_iterations(builder, ITERATIONS));
    check(bicmid_link_create(&link, builder));

    double ber[ITERATIONS];
    check(bicmid_simulation_create(&simulation, link));
    check(bicmid_simulation_add_point(simulation, 8));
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
    return ber[ITERATIONS - 1] < ber[0] / 10 ? EXIT_SUCCESS : EXIT_FAILURE;
}
