// The BCJR against itpp::SISO::nsc, alone and in the whole loop; and its memory.
#include "links.hpp"
#include "measures.hpp"

#include <itpp/comm/siso.h>

#include <algorithm>
#include <cmath>
#include <malloc.h>
#include <vector>

namespace bench
{
namespace
{

constexpr unsigned generators[] = {017, 015}, constraint = 4;
constexpr int short_frame = 2000, many_frames = 32;

Handle<bicmid_code> code_of(int bits)
{
    return make(bicmid_code_create_convolutional, bicmid_code_destroy, size_t(bits), constraint, generators, size_t(2),
                0U, BICMID_TERMINATION_ZERO);
}

itpp::SISO peer_decoder(bicmid_metric metric)
{
    itpp::SISO siso;
    siso.set_map_metric(metric == BICMID_METRIC_EXACT ? "logMAP" : "maxlogMAP");
    siso.set_generators(itpp::ivec("017 015"), constraint);
    return siso;
}

// Gaussian LLRs with a variance of twice their mean.
std::vector<float> llrs_of(const bicmid_code *code, int frames, double mean)
{
    std::vector<uint8_t> info(frames * bicmid_code_info_bits(code)), coded(frames * bicmid_code_coded_bits(code));
    std::vector<float> llrs(coded.size());
    check(bicmid_random_bits(1, 0, info.size(), info.data()));
    check(bicmid_code_encode(code, frames, info.data(), coded.data()));
    check(bicmid_random_gaussian(1, 1, llrs.size(), llrs.data()));
    for (size_t i = 0; i < llrs.size(); i++)
        llrs[i] = float(std::sqrt(2 * mean) * llrs[i] + (coded[i] ? -mean : mean));
    return llrs;
}

// IT++'s LLR is ln P(1)/P(0).
void require_equal(const std::vector<float> &ours, const itpp::vec &peer, int count, double tolerance)
{
    for (int bit = 0; bit < count; bit++)
        if (!(std::abs(ours[bit] + peer(bit)) <= tolerance * (1 + 0.1 * std::abs(peer(bit)))))
            require(false, "LLR " + std::to_string(bit) + " is " + std::to_string(ours[bit]) + ", but IT++ gives " +
                               std::to_string(-peer(bit)));
}

// The same receiver from IT++'s blocks.
struct PeerLoop {
    itpp::SISO demapper, decoder;
    const uint32_t *permutation;
    itpp::cvec received;
    itpp::vec no_prior, prior, demapped, coded, extrinsic, info;

    PeerLoop(const bicmid_mapping *mapping, bicmid_metric metric, const uint32_t *order, const float *samples,
             int symbols, float n0)
        : demapper(peer_decoder(metric)), decoder(peer_decoder(metric)), permutation(order), received(symbols),
          no_prior(itpp::zeros(3 * symbols / 2)), prior(3 * symbols), coded(3 * symbols)
    {
        const float *coordinates = bicmid_mapping_points(mapping);
        itpp::cvec points(8);
        itpp::bmat labels(8, 3);
        for (int label = 0; label < 8; label++) {
            points(label) = {coordinates[2 * label], coordinates[2 * label + 1]};
            for (int position = 0; position < 3; position++)
                labels(label, position) = label >> (2 - position) & 1;
        }
        for (int symbol = 0; symbol < symbols; symbol++)
            received(symbol) = {samples[2 * symbol], samples[2 * symbol + 1]};
        demapper.set_constellation(3, points, labels);
        demapper.set_impulse_response(itpp::ones_c(symbols));
        demapper.set_noise(n0 / 2);
    }

    void run(int iterations)
    {
        prior.zeros();
        for (int pass = 0; pass < iterations; pass++) {
            demapper.demapper(demapped, received, prior);
            for (int bit = 0; bit < coded.size(); bit++)
                coded(int(permutation[bit])) = demapped(bit);
            decoder.nsc(extrinsic, info, coded, no_prior, true);
            // IT++ gives infinite LLRs for bits that the tail fixes, but cannot take them.
            for (int bit = 0; bit < coded.size(); bit++)
                prior(bit) = std::clamp(extrinsic(int(permutation[bit])), -100.0, 100.0);
        }
    }
};

// All that the code and its decoder allocate, and the caller's three streams.
Result measure_memory()
{
    constexpr size_t bits = 1000000;
    constexpr unsigned wide_generators[] = {0133, 0171};
    const auto heap_bytes = [] { return double(mallinfo2().uordblks + mallinfo2().hblkhd); };
    const double before = heap_bytes();
    const auto code = make(bicmid_code_create_convolutional, bicmid_code_destroy, bits, 7U, wide_generators, size_t(2),
                           0U, BICMID_TERMINATION_ZERO);
    const auto decoder = make(bicmid_decoder_create, bicmid_decoder_destroy, code.get(), BICMID_METRIC_EXACT);
    const std::vector<float> llrs = llrs_of(code.get(), 1, 3);
    std::vector<float> extrinsic(llrs.size()), info(bits);
    check(bicmid_decoder_run(decoder.get(), 1, llrs.data(), extrinsic.data(), info.data()));
    return {"MB", (heap_bytes() - before) / 1e6, 0, at_most(400)};
}

const Topic topic([] {
    for (const bicmid_metric metric : {BICMID_METRIC_EXACT, BICMID_METRIC_MAX_LOG}) {
        const bool exact = metric == BICMID_METRIC_EXACT;
        const std::string name = exact ? "bcjr exact" : "bcjr max-log";
        add_row(name + ", many frames",
                [=] { return measure_bcjr(metric, short_frame, many_frames, 3, with_avx512(exact ? 200 : 120)); });
        if (exact)
            add_row(name + ", many frames, large LLRs",
                    [=] { return measure_bcjr(metric, short_frame, many_frames, 30); });
        add_row(name + ", one long frame", [=] { return measure_bcjr(metric, 100000, 1, 3, with_avx512(40)); });
        add_row(name + " loop, 8PSK at 5 dB",
                [=] { return measure_bcjr_loop(metric, 2001, many_frames, 5, with_avx512(100)); });
        add_row(name + " loop, 8PSK at 8 dB",
                [=] { return measure_bcjr_loop(metric, 2001, many_frames, 8, with_avx512(100)); });
    }
    add_row("bcjr memory, 64 states, a million bits", measure_memory);
});

} // namespace

Result measure_bcjr(bicmid_metric metric, int bits, int frames, double mean, Target target)
{
    const auto code = code_of(bits);
    const auto decoder = make(bicmid_decoder_create, bicmid_decoder_destroy, code.get(), metric);
    const int coded_bits = int(bicmid_code_coded_bits(code.get()));
    const std::vector<float> llrs = llrs_of(code.get(), frames, mean);
    std::vector<float> extrinsic(llrs.size()), info(size_t(frames) * bits);
    const double rate = best_rate(double(info.size()), [&] {
        check(bicmid_decoder_run(decoder.get(), frames, llrs.data(), extrinsic.data(), info.data()));
    });

    itpp::SISO siso = peer_decoder(metric);
    const itpp::vec no_prior = itpp::zeros(coded_bits / 2);
    itpp::vec peer_llrs(coded_bits), peer_extrinsic, peer_info;
    for (int bit = 0; bit < coded_bits; bit++)
        peer_llrs(bit) = -llrs[bit];
    const double peer = best_rate(bits, [&] { siso.nsc(peer_extrinsic, peer_info, peer_llrs, no_prior, true); });
    require_equal(info, peer_info, bits, 1e-3);
    require_equal(extrinsic, peer_extrinsic, 2 * bits, 1e-3);
    return {"Mbit/s", rate, peer, target};
}

Result measure_bcjr_loop(bicmid_metric metric, int bits, int frames, double esn0_db, Target target)
{
    constexpr int iterations = 8;
    const char *const mapping_name = "psk8-sp";
    const std::string frame_bits = std::to_string(bits);
    const auto settings = make(bicmid_settings_create, bicmid_settings_destroy);
    for (const auto &[key, value] : Overrides{{"frame.bits", frame_bits.c_str()},
                                              {"code.type", "convolutional"},
                                              {"code.constraint", "4"},
                                              {"code.generators", "17 15"},
                                              {"interleaver.seed", "1"},
                                              {"mapping.name", mapping_name},
                                              {"receiver.iterations", "8"},
                                              {"receiver.stop", "never"},
                                              {"receiver.metric", metric == BICMID_METRIC_EXACT ? "exact" : "max-log"}})
        check(bicmid_settings_set(settings.get(), key, value));
    const auto link = make(bicmid_link_create_from_settings, bicmid_link_destroy, settings.get());
    const auto transmitter = make(bicmid_transmitter_create, bicmid_transmitter_destroy, link.get());
    const auto receiver = make(bicmid_receiver_create, bicmid_receiver_destroy, link.get());
    const float n0 = float(std::pow(10, -esn0_db / 10));
    const size_t symbols = bicmid_link_sent_samples(link.get());
    std::vector<uint8_t> info(size_t(frames) * bits), decided(info.size());
    std::vector<float> samples(2 * symbols * frames), noise(samples.size()), llrs(info.size());
    check(bicmid_random_bits(1, 0, info.size(), info.data()));
    check(bicmid_random_gaussian(1, 1, noise.size(), noise.data()));
    check(bicmid_transmitter_run(transmitter.get(), frames, info.data(), samples.data()));
    for (size_t i = 0; i < samples.size(); i++)
        samples[i] += std::sqrt(n0 / 2) * noise[i];
    const double rate = best_rate(double(info.size()), [&] {
        check(bicmid_receiver_run(receiver.get(), frames, samples.data(), nullptr, n0, decided.data(), llrs.data(),
                                  nullptr));
    });

    const auto mapping = make(bicmid_mapping_create_named, bicmid_mapping_destroy, mapping_name);
    const auto interleaver = make(bicmid_interleaver_create_random, bicmid_interleaver_destroy, 3 * symbols, 1U);
    PeerLoop peer(mapping.get(), metric, bicmid_interleaver_permutation(interleaver.get()), samples.data(),
                  int(symbols), n0);
    const double peer_rate = best_rate(bits, [&] { peer.run(iterations); });
    require_equal(llrs, peer.info, bits, 2e-2);
    return {"Mbit/s", rate, peer_rate, target};
}

} // namespace bench
