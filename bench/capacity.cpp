// Capacity curves of 256 points: all five limits at 40 SNRs, on one thread.
#include "harness.hpp"

#include <complex>
#include <vector>

namespace bench
{
namespace
{

constexpr int snrs = 40, labels = 256;

std::vector<double> curves(const bicmid_mapping *mapping)
{
    std::vector<double> rates;
    for (int db = -5; db < snrs - 5; db++)
        for (int limit = BICMID_LIMIT_GAUSSIAN; limit <= BICMID_LIMIT_BICM_CUTOFF; limit++) {
            rates.push_back(0);
            check(bicmid_mapping_capacity(mapping, bicmid_limit(limit), db, &rates.back()));
        }
    return rates;
}

// Turning the constellation keeps its limits, but its bits no longer separate by axis.
Result measure(bool turn)
{
    const auto square = make(bicmid_mapping_create_named, bicmid_mapping_destroy, "qam256-gray");
    const float *original = bicmid_mapping_points(square.get());
    std::vector<std::complex<float>> points;
    for (int i = 0; i < labels; i++)
        points.push_back(std::complex<float>(original[2 * i], original[2 * i + 1]) * std::polar(1.0F, 0.4F));
    const auto turned =
        make(bicmid_mapping_create, bicmid_mapping_destroy, reinterpret_cast<const float *>(points.data()), labels);

    const std::vector<double> a = curves(square.get()), b = curves(turned.get());
    for (size_t i = 0; i < a.size(); i++)
        require(std::abs(a[i] - b[i]) < 1e-4, "the integrals over one axis and over the plane differ");
    const double seconds = 1e-6 / best_rate(1, [&] { curves(turn ? turned.get() : square.get()); });
    return {"s", seconds, 0, at_most(1)};
}

const Topic topic([] {
    add_row("capacity of 256QAM at 40 SNRs", [] { return measure(false); });
    add_row("capacity of 256 points that do not separate by axis", [] { return measure(true); });
});

} // namespace
} // namespace bench
