// The demapper with priors, against itpp::SISO::demapper.
#include "measures.hpp"

#include <itpp/comm/siso.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <vector>

namespace bench
{
namespace
{

// A prior is Gaussian, with variance sigma^2 and a mean of sigma^2 / 2 towards the sent bit.
struct Regime {
    const char *name;
    double esn0_db, prior_sigma, share_of_target;
};

constexpr Regime ordinary = {"", 6, 2, 1};
constexpr Regime regimes[] = {ordinary, {", large priors", 6, 14, 0.2}, {", 30 dB", 30, 2, 0.2}};

struct Block {
    Handle<bicmid_mapping> mapping;
    int symbols, label_bits, bits;
    float n0;
    std::vector<float> received, prior;

    Block(const std::string &name, const Regime &regime, int length)
        : mapping(make(bicmid_mapping_create_named, bicmid_mapping_destroy, name.c_str())), symbols(length),
          label_bits(int(bicmid_mapping_label_bits(mapping.get()))), bits(symbols * label_bits),
          n0(float(std::pow(10, -regime.esn0_db / 10))), received(2 * symbols), prior(bits)
    {
        std::vector<uint8_t> sent(bits);
        std::vector<float> noise(received.size());
        check(bicmid_random_bits(1, 0, sent.size(), sent.data()));
        check(bicmid_random_gaussian(1, 1, noise.size(), noise.data()));
        check(bicmid_random_gaussian(1, 2, prior.size(), prior.data()));
        check(bicmid_mapping_map(mapping.get(), symbols, sent.data(), received.data()));
        for (size_t i = 0; i < noise.size(); i++)
            received[i] += std::sqrt(n0 / 2) * noise[i];
        const double sigma = regime.prior_sigma;
        for (int i = 0; i < bits; i++)
            prior[i] = float(sigma * prior[i] + (sent[i] ? -0.5 : 0.5) * sigma * sigma);
    }

    std::complex<double> point(int label) const
    {
        const float *points = bicmid_mapping_points(mapping.get());
        return {points[2 * label], points[2 * label + 1]};
    }

    std::complex<double> sample(int symbol) const
    {
        return {received[2 * symbol], received[2 * symbol + 1]};
    }

    int bit_of(int label, int position) const
    {
        return label >> (label_bits - 1 - position) & 1;
    }
};

struct Ours {
    const Block &block;
    Handle<bicmid_demapper> demapper;
    std::vector<float> extrinsic;

    Ours(const Block &input, bicmid_metric metric)
        : block(input), demapper(make(bicmid_demapper_create, bicmid_demapper_destroy, input.mapping.get(), metric)),
          extrinsic(input.bits)
    {
    }

    void run()
    {
        check(bicmid_demapper_run(demapper.get(), block.symbols, block.received.data(), nullptr, block.n0,
                                  block.prior.data(), extrinsic.data()));
    }

    void require_equal(int bit, double expected, const char *source) const
    {
        require(std::abs(extrinsic[bit] - expected) <= 1e-3 + 1e-4 * std::abs(expected),
                "LLR " + std::to_string(bit) + " is " + std::to_string(extrinsic[bit]) + ", but " + source + " gives " +
                    std::to_string(expected));
    }
};

// IT++ overflows on large priors and at high SNR, so every row is also held against the definition.
double defined_llr(const Block &block, bicmid_metric metric, int bit)
{
    const int symbol = bit / block.label_bits, position = bit % block.label_bits;
    double sums[2] = {-HUGE_VAL, -HUGE_VAL};
    for (int label = 0; label < 1 << block.label_bits; label++) {
        double term = -std::norm(block.sample(symbol) - block.point(label)) / block.n0;
        for (int other = 0; other < block.label_bits; other++)
            if (other != position && block.bit_of(label, other))
                term -= block.prior[symbol * block.label_bits + other];
        double &sum = sums[block.bit_of(label, position)];
        sum = std::max(sum, term) + (metric == BICMID_METRIC_EXACT ? std::log1p(std::exp(-std::abs(sum - term))) : 0);
    }
    return sums[0] - sums[1];
}

Result measure(const char *mapping, bicmid_metric metric, const Regime &regime, int symbols, double target)
{
    const Block block(mapping, regime, symbols);
    Ours ours(block, metric);
    const double rate = best_rate(block.bits, [&] { ours.run(); });
    for (int bit = 0; bit < block.bits; bit++)
        ours.require_equal(bit, defined_llr(block, metric, bit), "the definition");
    return {"Mbit/s", rate, peer_demapper_rate(mapping, metric, symbols), with_avx512(target * regime.share_of_target)};
}

void add_rows(const char *mapping, bicmid_metric metric, double target)
{
    const std::string name = std::string("demapper ") + (metric == BICMID_METRIC_EXACT ? "exact " : "max-log ");
    for (const Regime &regime : regimes)
        add_row(name + mapping + regime.name, [=] { return measure(mapping, metric, regime, long_block, target); });
}

// Gray QAM is demapped one axis at a time, so 16QAM is also measured with a labeling that has no such shortcut.
const Topic topic([] {
    add_rows("qam16-gray", BICMID_METRIC_EXACT, 400);
    add_rows("qam16-m16a", BICMID_METRIC_EXACT, 400);
    add_rows("qam4-em5", BICMID_METRIC_EXACT, 1000);
    add_rows("qam64-gray", BICMID_METRIC_EXACT, 700);
    add_rows("qam16-gray", BICMID_METRIC_MAX_LOG, 800);
    add_rows("qam16-m16a", BICMID_METRIC_MAX_LOG, 800);
});

} // namespace

Result measure_demapper(const char *mapping, bicmid_metric metric, int symbols)
{
    return measure(mapping, metric, ordinary, symbols, 0);
}

double peer_demapper_rate(const std::string &mapping, bicmid_metric metric, int symbols)
{
    const Block block(mapping, ordinary, symbols);
    const int labels = 1 << block.label_bits;
    itpp::cvec points(labels), received(symbols);
    itpp::bmat label_table(labels, block.label_bits);
    itpp::vec prior(block.bits), extrinsic;
    for (int label = 0; label < labels; label++) {
        points(label) = block.point(label);
        for (int position = 0; position < block.label_bits; position++)
            label_table(label, position) = block.bit_of(label, position);
    }
    for (int symbol = 0; symbol < symbols; symbol++)
        received(symbol) = block.sample(symbol);
    // IT++'s LLR is ln P(1)/P(0).
    for (int bit = 0; bit < block.bits; bit++)
        prior(bit) = -block.prior[bit];

    itpp::SISO siso;
    siso.set_map_metric(metric == BICMID_METRIC_EXACT ? "logMAP" : "maxlogMAP");
    siso.set_constellation(block.label_bits, points, label_table);
    siso.set_impulse_response(itpp::ones_c(symbols));
    siso.set_noise(block.n0 / 2);
    const double rate = best_rate(block.bits, [&] { siso.demapper(extrinsic, received, prior); });

    Ours ours(block, metric);
    ours.run();
    for (int bit = 0; bit < block.bits; bit++)
        ours.require_equal(bit, -extrinsic(bit), "IT++");
    return rate;
}

} // namespace bench
