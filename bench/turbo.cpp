// The LTE turbo code against itpp::Turbo_Codec, with the same algorithm, scale and iterations, and no early stop.
#include "harness.hpp"

#include <itpp/comm/turbo.h>

#include <cmath>
#include <vector>

namespace bench
{
namespace
{

constexpr int iterations = 6, frames = 16;

Result measure(int bits, size_t f1, size_t f2, bicmid_metric metric)
{
    const bool exact = metric == BICMID_METRIC_EXACT;
    const double scale = exact ? 1 : 0.75;
    const unsigned generators[] = {013, 015};
    const auto part = make(bicmid_code_create_convolutional, bicmid_code_destroy, bits, 4, generators, 2, 013,
                           BICMID_TERMINATION_ZERO);
    const auto permutation = make(bicmid_interleaver_create_qpp, bicmid_interleaver_destroy, bits, f1, f2);
    const auto code = make(bicmid_code_create_turbo, bicmid_code_destroy, part.get(), part.get(), permutation.get(),
                           iterations, scale);
    const auto decoder = make(bicmid_decoder_create, bicmid_decoder_destroy, code.get(), metric);
    itpp::Turbo_Codec peer;
    const itpp::ivec polynomials("11 13"); // 013 and 015
    peer.set_parameters(polynomials, polynomials, 4, itpp::lte_turbo_interleaver_sequence(bits), iterations,
                        exact ? "LOGMAP" : "LOGMAX", scale, false);
    peer.set_scaling_factor(1);

    // BPSK at Eb/N0 = 1 dB, where frames converge during the run.
    const int length = int(bicmid_code_coded_bits(code.get()));
    const float mean = 4 * std::pow(10.0F, 0.1F) / 3;
    std::vector<uint8_t> info(frames * bits), coded(frames * length);
    std::vector<float> llrs(coded.size()), found(info.size());
    check(bicmid_random_bits(1, 0, info.size(), info.data()));
    check(bicmid_code_encode(code.get(), frames, info.data(), coded.data()));
    check(bicmid_random_gaussian(1, 1, llrs.size(), llrs.data()));
    for (size_t i = 0; i < llrs.size(); i++)
        llrs[i] = (coded[i] ? -mean : mean) + std::sqrt(2 * mean) * llrs[i];

    itpp::vec peer_llrs(length);
    itpp::bvec peer_info(bits), peer_coded, decided;
    for (int i = 0; i < bits; i++)
        peer_info(i) = info[i];
    peer.encode(peer_info, peer_coded);
    for (int i = 0; i < length; i++) {
        require(int(peer_coded(i)) == coded[i], "the encoders differ");
        peer_llrs(i) = llrs[i];
    }
    const double our_rate = best_rate(
        frames * bits, [&] { check(bicmid_decoder_run(decoder.get(), frames, llrs.data(), nullptr, found.data())); });
    const double peer_rate = best_rate(bits, [&] { peer.decode(peer_llrs, decided); });
    for (int i = 0; i < bits; i++)
        require(int(decided(i)) == (found[i] < 0) || std::abs(found[i]) < 0.1, "the decisions differ");
    return {"Mbit/s", our_rate, peer_rate, with_avx512(20)};
}

const Topic topic([] {
    add_row("turbo LTE 1024, exact", [] { return measure(1024, 31, 64, BICMID_METRIC_EXACT); });
    add_row("turbo LTE 1024, max-log", [] { return measure(1024, 31, 64, BICMID_METRIC_MAX_LOG); });
    add_row("turbo LTE 6144, exact", [] { return measure(6144, 263, 480, BICMID_METRIC_EXACT); });
    add_row("turbo LTE 6144, max-log", [] { return measure(6144, 263, 480, BICMID_METRIC_MAX_LOG); });
});

} // namespace
} // namespace bench
