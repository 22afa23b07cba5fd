// The Viterbi decoder on the (133,171) code, against itpp::Convolutional_Code.
#include "measures.hpp"

#include <itpp/comm/convcode.h>

#include <vector>

namespace bench
{
namespace
{

const Topic topic([] {
    add_row("viterbi (133,171), many frames of 2000 bits", [] { return measure_viterbi(2000, 64, with_avx512(80)); });
    add_row("viterbi (133,171), one frame of 100000 bits", [] { return measure_viterbi(100000, 1); });
});

} // namespace

Result measure_viterbi(size_t bits, size_t frames, Target target)
{
    const unsigned generators[] = {0133, 0171};
    const auto code = make(bicmid_code_create_convolutional, bicmid_code_destroy, bits, 7U, generators, size_t(2), 0U,
                           BICMID_TERMINATION_ZERO);
    const auto decoder = make(bicmid_decoder_create_viterbi, bicmid_decoder_destroy, code.get());
    const size_t coded_bits = bicmid_code_coded_bits(code.get());
    std::vector<uint8_t> info(frames * bits), coded(frames * coded_bits);
    std::vector<float> llrs(coded.size()), decisions(info.size());
    check(bicmid_random_bits(1, 0, info.size(), info.data()));
    check(bicmid_code_encode(code.get(), frames, info.data(), coded.data()));
    check(bicmid_random_gaussian(1, 1, llrs.size(), llrs.data()));
    // BPSK at an Eb/N0 near 2 dB.
    for (size_t i = 0; i < llrs.size(); i++)
        llrs[i] = 2.5F * llrs[i] + (coded[i] ? -3.125F : 3.125F);

    itpp::Convolutional_Code peer;
    peer.set_generator_polynomials(itpp::ivec("0133 0171"), 7);
    itpp::vec received(static_cast<int>(coded_bits));
    itpp::bvec decoded;
    for (int i = 0; i < received.size(); i++)
        received(i) = llrs[i];

    const double our_rate = best_rate(double(info.size()), [&] {
        check(bicmid_decoder_run(decoder.get(), frames, llrs.data(), nullptr, decisions.data()));
    });
    const double peer_rate = best_rate(double(bits), [&] { peer.decode_tail(received, decoded); });
    for (size_t i = 0; i < bits; i++)
        require((decisions[i] < 0) == (decoded(int(i)) == 1), "the decisions differ");
    return {"Mbit/s", our_rate, peer_rate, target};
}

} // namespace bench
