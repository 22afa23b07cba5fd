// The share of this core's peak that the three main kernels reach, through their public calls.
#include "harness.hpp"

#include <algorithm>
#include <cstring>
#include <vector>

namespace bench
{
namespace
{

// The vector operations of the algorithms, without loads, stores, shuffles or checks of the input.
constexpr double exponential = 10, log_ratio = 13, bit_weights = exponential + 4;

constexpr double square_likelihoods(int levels)
{
    return 2 * (6 + levels * (8 + exponential)) + levels * levels;
}

// The labels are a matrix, with half of the bits for each side.
constexpr double prior_products(int bits)
{
    return (2 << (bits - bits / 2)) + (2 << bits / 2) - 8;
}

constexpr double label_sums(int bits)
{
    return prior_products(bits) + (2 << bits) + 4 * ((1 << (bits - bits / 2)) + (1 << bits / 2) - 4) + 2 * bits;
}

constexpr double demapper_operations(int levels, int bits)
{
    return square_likelihoods(levels) + bits * (bit_weights + log_ratio) + label_sums(bits);
}

// Beyond the demapper: the sums by parity, two recursions of two states, and the states' weight on each point.
constexpr double joint_operations(int levels, int bits)
{
    const double parities = prior_products(bits) + (1 << bits) + (2 << (bits - bits / 2));
    return demapper_operations(levels, bits) + parities + 2 * 11 + 4 + 2 * levels * levels;
}

// One step of rate 1/2: the branches' weights, two recursions, the sums for each symbol and bit, and three LLRs.
constexpr double bcjr_operations(int states)
{
    const double recursion = 2 * states + states + states / 2.0;
    return 2 * bit_weights + 4 + 2 * recursion + 2 * states + 8 + states + 3 * (log_ratio + 2);
}

constexpr int rounds = 10000, chains = 6;

using vec4 = float __attribute__((vector_size(16)));
using vec8 = float __attribute__((vector_size(32)));
using vec16 = float __attribute__((vector_size(64)));

// Multiply-adds on some units and sums and bit operations on the others, with enough chains to keep all busy.
template <typename vec> __attribute__((always_inline)) inline float mix_operations(float seed)
{
    using bits = decltype(vec{} < vec{});
    constexpr int lanes = sizeof(vec) / sizeof(float);
    const vec factor = vec{} + seed;
    vec products[chains + 2], sums[chains / 2];
    bits masks[chains / 2];
    for (int i = 0; i < chains + 2; i++) {
        products[i] = sums[i % (chains / 2)] = factor + float(i);
        masks[i % (chains / 2)] = bits(products[i]);
    }
    for (int round = 0; round < rounds; round++) {
        for (vec &product : products)
            product = lanes > 4 ? product * factor + factor : product * (factor + 0.5F);
        for (int i = 0; i < chains / 2; i++) {
            sums[i] += factor;
            masks[i] ^= bits(sums[i]);
        }
    }
    vec total = {};
    for (int i = 0; i < chains + 2; i++)
        total += products[i] + sums[i % (chains / 2)] + vec(masks[i % (chains / 2)]);
    float result = 0;
    for (int lane = 0; lane < lanes; lane++)
        result += total[lane];
    return result;
}

// Not memcpy, which is slow for some sizes on some cores, and would then flatter us.
template <typename vec> __attribute__((always_inline)) inline void move_floats(std::vector<float> &values)
{
    constexpr size_t lanes = sizeof(vec) / sizeof(float);
    float *from = values.data() + (lanes - reinterpret_cast<uintptr_t>(values.data()) / sizeof(float) % lanes);
    const size_t half = (values.size() - lanes) / 2 / lanes * lanes;
    for (size_t i = 0; i < half; i += lanes) {
        vec row;
        std::memcpy(&row, from + i, sizeof row);
        row = -row;
        std::memcpy(from + half + i, &row, sizeof row);
    }
}

struct Core {
    int lanes;
    float (*mix)(float);
    void (*move)(std::vector<float> &);
};

#ifdef __x86_64__
__attribute__((target("avx2,fma"))) float mix_avx2(float seed)
{
    return mix_operations<vec8>(seed);
}

__attribute__((target("avx512f"))) float mix_avx512(float seed)
{
    return mix_operations<vec16>(seed);
}

__attribute__((target("avx2"))) void move_avx2(std::vector<float> &values)
{
    move_floats<vec8>(values);
}

__attribute__((target("avx512f"))) void move_avx512(std::vector<float> &values)
{
    move_floats<vec16>(values);
}
#endif

Core this_core()
{
#ifdef __x86_64__
    const std::string set = bicmid_instruction_set();
    if (set == "avx2" || set == "avx512")
        return set == "avx2" ? Core{8, mix_avx2, move_avx2} : Core{16, mix_avx512, move_avx512};
#endif
    return {4, [](float seed) { return mix_operations<vec4>(seed); },
            [](std::vector<float> &values) { move_floats<vec4>(values); }};
}

// `units` are symbols or steps. The peak is that of the operations or of a copy of the bytes, whichever is slower.
Result against_peak(double units, double operations, double bytes, const std::function<void()> &work)
{
    const Core core = this_core();
    volatile float seed = 0.5F;
    std::vector<float> moved(size_t(units * bytes) / sizeof(float), 1);
    const double operations_a_second =
        best_rate(rounds * (2 * chains + 2), [&] { seed = core.mix(seed) == 0 ? 0.25F : 0.5F; });
    const double copied_units = best_rate(units, [&] { core.move(moved); });
    const double vector_operations = operations / core.lanes;
    const double reached = best_rate(units, work) * vector_operations;
    return {"Mop/s", reached, std::min(operations_a_second, copied_units * vector_operations), at_least(0.6)};
}

std::vector<float> gaussian(uint64_t stream, size_t count, float sigma)
{
    std::vector<float> values(count);
    check(bicmid_random_gaussian(1, stream, count, values.data()));
    for (float &value : values)
        value *= sigma;
    return values;
}

constexpr size_t symbols = 4096;

Result measure_demapper(const char *name, int levels, int bits, unsigned period)
{
    const auto mapping = make(bicmid_mapping_create_named, bicmid_mapping_destroy, name);
    const auto demapper = make(bicmid_demapper_create, bicmid_demapper_destroy, mapping.get(), BICMID_METRIC_EXACT);
    const auto modulation = make(bicmid_modulation_create, bicmid_modulation_destroy, symbols * bits, mapping.get(),
                                 nullptr, nullptr, 0, period);
    const auto demodulator =
        make(bicmid_demodulator_create, bicmid_demodulator_destroy, modulation.get(), BICMID_METRIC_EXACT);
    const std::vector<float> received = gaussian(0, 2 * symbols, 0.8F), prior = gaussian(1, bits * symbols, 2);
    std::vector<float> extrinsic(prior.size());
    return against_peak(symbols, period ? joint_operations(levels, bits) : demapper_operations(levels, bits),
                        8 + 8 * bits, [&] {
                            check(period ? bicmid_demodulator_run(demodulator.get(), 1, received.data(), nullptr, 0.5F,
                                                                  prior.data(), extrinsic.data())
                                         : bicmid_demapper_run(demapper.get(), symbols, received.data(), nullptr, 0.25F,
                                                               prior.data(), extrinsic.data()));
                        });
}

Result measure_bcjr()
{
    constexpr size_t frames = 32, bits = 1000, states = 8;
    const unsigned generators[] = {017, 015};
    const auto code =
        make(bicmid_code_create_convolutional, bicmid_code_destroy, bits, 4, generators, 2, 0, BICMID_TERMINATION_ZERO);
    const auto decoder = make(bicmid_decoder_create, bicmid_decoder_destroy, code.get(), BICMID_METRIC_EXACT);
    std::vector<float> llrs = gaussian(0, frames * bicmid_code_coded_bits(code.get()), 2);
    for (float &llr : llrs)
        llr += 2;
    std::vector<float> extrinsic(llrs.size()), info(frames * bits);
    return against_peak(frames * bits, bcjr_operations(states), 4 * 5, [&] {
        check(bicmid_decoder_run(decoder.get(), frames, llrs.data(), extrinsic.data(), info.data()));
    });
}

const Topic topic([] {
    add_row("peak: demapper qam16-m16a", [] { return measure_demapper("qam16-m16a", 4, 4, 0); });
    add_row("peak: demapper qam4-em5", [] { return measure_demapper("qam4-em5", 2, 5, 0); });
    add_row("peak: joint trellis qam4-em5", [] { return measure_demapper("qam4-em5", 2, 5, 70); });
    add_row("peak: bcjr (17,15)", measure_bcjr);
});

} // namespace
} // namespace bench
