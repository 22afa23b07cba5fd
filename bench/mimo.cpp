// One pass of 4x4 detection with priors, each tone with its own channel, against itpp::SISO's mmsePIC demapper.
#include "harness.hpp"

#include <itpp/comm/siso.h>
#include <itpp/comm/stc.h>

#include <cmath>
#include <complex>
#include <vector>

namespace bench
{
namespace
{

constexpr int antennas = 4, tones = 1024, symbols = antennas * tones;

std::vector<float> gaussians(uint64_t stream, size_t count, double sigma)
{
    std::vector<float> values(count);
    check(bicmid_random_gaussian(1, stream, count, values.data()));
    for (float &value : values)
        value *= float(sigma);
    return values;
}

std::complex<double> at(const std::vector<float> &stream, int i)
{
    return {stream[2 * i], stream[2 * i + 1]};
}

struct Tones {
    Handle<bicmid_mapping> mapping;
    int label_bits, bits;
    float n0;
    std::vector<uint8_t> sent;
    std::vector<float> gains, received, prior;

    Tones(const char *name, double esn0_db)
        : mapping(make(bicmid_mapping_create_named, bicmid_mapping_destroy, name)),
          label_bits(int(bicmid_mapping_label_bits(mapping.get()))), bits(symbols * label_bits),
          n0(float(std::pow(10, -esn0_db / 10))), sent(bits),
          gains(gaussians(1, 2 * symbols * antennas, std::sqrt(0.5))),
          received(gaussians(2, 2 * symbols, std::sqrt(n0 / 2))), prior(gaussians(3, bits, 2))
    {
        std::vector<float> points(2 * symbols);
        check(bicmid_random_bits(1, 0, sent.size(), sent.data()));
        check(bicmid_mapping_map(mapping.get(), symbols, sent.data(), points.data()));
        for (int i = 0; i < symbols * antennas; i++) {
            const int sample = i / antennas;
            const std::complex<double> signal = at(gains, i) * at(points, sample / antennas * antennas + i % antennas);
            received[2 * sample] += float(signal.real());
            received[2 * sample + 1] += float(signal.imag());
        }
        for (int i = 0; i < bits; i++)
            prior[i] += sent[i] ? -2 : 2;
    }

    int errors(const std::vector<float> &llrs) const
    {
        int count = 0;
        for (int i = 0; i < bits; i++)
            count += (llrs[i] < 0) != sent[i];
        return count;
    }
};

double our_rate(const Tones &input, std::vector<float> &extrinsic)
{
    const auto mimo = make(bicmid_mimo_detector_create, bicmid_mimo_detector_destroy, tones, antennas, antennas);
    const auto demapper =
        make(bicmid_demapper_create, bicmid_demapper_destroy, input.mapping.get(), BICMID_METRIC_EXACT);
    std::vector<float> mean(2 * symbols), variance(symbols), estimate(2 * symbols), noise(symbols);
    return best_rate(input.bits, [&] {
        check(bicmid_mimo_detector_load(mimo.get(), tones, input.received.data(), input.gains.data(), input.n0));
        check(bicmid_demapper_soft_symbols(demapper.get(), symbols, input.prior.data(), mean.data(), variance.data()));
        check(bicmid_mimo_detector_run(mimo.get(), mean.data(), variance.data(), estimate.data(), noise.data()));
        check(bicmid_demapper_run_varying(demapper.get(), symbols, estimate.data(), nullptr, noise.data(),
                                          input.prior.data(), extrinsic.data()));
    });
}

double peer_rate(const Tones &input, std::vector<float> &llrs)
{
    const int labels = 1 << input.label_bits;
    const float *point = bicmid_mapping_points(input.mapping.get());
    itpp::cvec points(labels);
    itpp::bmat label_table(labels, input.label_bits);
    for (int label = 0; label < labels; label++) {
        points(label) = {point[2 * label], point[2 * label + 1]};
        for (int position = 0; position < input.label_bits; position++)
            label_table(label, position) = label >> (input.label_bits - 1 - position) & 1;
    }
    itpp::cmat gains(antennas * antennas, tones), received(tones, antennas);
    for (int i = 0; i < symbols * antennas; i++)
        gains(i % gains.rows(), i / gains.rows()) = at(input.gains, i);
    for (int i = 0; i < symbols; i++)
        received(i / antennas, i % antennas) = at(input.received, i);
    itpp::vec prior(input.bits), extrinsic;
    for (int bit = 0; bit < input.bits; bit++)
        prior(bit) = -input.prior[bit];

    const itpp::STC code("V-BLAST_MxN", labels, antennas, 1);
    itpp::SISO siso;
    siso.set_demapper_method("mmsePIC");
    siso.set_constellation(input.label_bits, points, label_table);
    siso.set_st_block_code(code.get_nb_symbols_per_block(), code.get_1st_gen_matrix(), code.get_2nd_gen_matrix(),
                           antennas);
    siso.set_impulse_response(gains);
    siso.set_noise(input.n0 / 2);
    const double rate = best_rate(input.bits, [&] { siso.demapper(extrinsic, received, prior); });
    for (int bit = 0; bit < input.bits; bit++)
        llrs[bit] = float(-extrinsic(bit));
    return rate;
}

// IT++ filters the real and imaginary parts apart, so the LLRs differ. The decisions must be about as good.
Result measure(const char *mapping, double esn0_db)
{
    const Tones input(mapping, esn0_db);
    std::vector<float> ours(input.bits), peers(input.bits);
    const Result result = {"Mbit/s", our_rate(input, ours), peer_rate(input, peers), at_least(30)};
    const int our_errors = input.errors(ours), peer_errors = input.errors(peers);
    require(our_errors < 1.25 * peer_errors && peer_errors < 1.25 * our_errors,
            "we make " + std::to_string(our_errors) + " errors, but IT++ makes " + std::to_string(peer_errors));
    return result;
}

const Topic topic([] { add_row("mimo 4x4 OFDM qam4-gray", [] { return measure("qam4-gray", 0); }); });

} // namespace
} // namespace bench
