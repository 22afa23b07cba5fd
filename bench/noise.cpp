// Gaussian noise: its speed against itpp::randn_c, and its tails against the error function.
#include "harness.hpp"

#include <itpp/base/random.h>

#include <cmath>
#include <vector>

namespace bench
{
namespace
{

constexpr int samples = 8192;

Result measure_speed()
{
    std::vector<float> ours(2 * samples);
    itpp::cvec peer;
    uint64_t stream = 0;
    const double our_rate =
        best_rate(samples, [&] { check(bicmid_random_gaussian(1, stream++, ours.size(), ours.data())); });
    const double peer_rate = best_rate(samples, [&] { itpp::randn_c(samples, peer); });

    // Our real values have unit variance, as IT++'s complex ones do.
    double our_power = 0, peer_power = 0;
    for (int i = 0; i < samples; i++) {
        our_power += (ours[2 * i] * ours[2 * i] + ours[2 * i + 1] * ours[2 * i + 1]) / (2.0 * samples);
        peer_power += std::norm(peer(i)) / samples;
    }
    require(std::abs(our_power - peer_power) < 8 / std::sqrt(samples), "the variances differ");
    return {"Msym/s", our_rate, peer_rate, with_avx512(8)};
}

// The "peer" is the count that a true Gaussian gives on average.
Result measure_tails()
{
    constexpr uint64_t blocks = 600000;
    constexpr int first_sigma = 4, last_sigma = 6;
    std::vector<float> values(2 * samples);
    double beyond[last_sigma + 1] = {}, expected = 0;
    for (uint64_t block = 0; block < blocks; block++) {
        check(bicmid_random_gaussian(1, block, values.size(), values.data()));
        for (size_t start = 0; start < values.size(); start += 256) {
            // This first look vectorises, and few pieces need the second.
            int large = 0;
            for (size_t i = start; i < start + 256; i++)
                large += std::abs(values[i]) > first_sigma;
            for (size_t i = start; large && i < start + 256; i++)
                for (int sigma = first_sigma; sigma <= last_sigma && std::abs(values[i]) > float(sigma); sigma++)
                    beyond[sigma]++;
        }
    }
    for (int sigma = first_sigma; sigma <= last_sigma; sigma++) {
        expected = double(blocks * values.size()) * std::erfc(sigma / std::sqrt(2.0));
        require(std::abs(beyond[sigma] - expected) < 3.5 * std::sqrt(expected),
                std::to_string(long(beyond[sigma])) + " values lie beyond " + std::to_string(sigma) + " sigma, not " +
                    std::to_string(long(expected)));
    }
    return {"values", beyond[last_sigma], expected};
}

const Topic topic([] {
    add_row("noise speed", measure_speed);
    add_row("noise tails: beyond 6 sigma, against theory", measure_tails);
});

} // namespace
} // namespace bench
