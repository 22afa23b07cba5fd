// A detector's curve from five stored AWGN curves. The "peer" is measuring that curve, on the same one thread.
#include "links.hpp"

#include <cmath>
#include <vector>

namespace bench
{
namespace
{

Result measure_prediction()
{
    constexpr double esn0_db = 6, stored_db[] = {-1.7, 1.2, 4.1, 7, 10};
    constexpr size_t points = 21, subcarriers = 256;
    const auto link = example_link("ofdm.ini");
    const auto meter = make(bicmid_exit_meter_create, bicmid_exit_meter_destroy);
    check(bicmid_exit_meter_set_threads(meter.get(), 1));
    double ia[points], predicted[points], measured[points];
    for (size_t p = 0; p < points; p++)
        ia[p] = double(p) / (points - 1);
    const auto set = make(bicmid_curve_table_create_for_link, bicmid_curve_table_destroy, meter.get(), link.get(),
                          stored_db, std::size(stored_db), ia, points, nullptr, nullptr);
    const size_t symbols = bicmid_link_symbols(link.get());
    std::vector<double> gains(symbols), powers(symbols);
    std::vector<unsigned> mappings(symbols);
    check(bicmid_link_symbol_gains(link.get(), esn0_db, 1, 0, gains.data(), mappings.data(), powers.data()));

    // The taps are fixed, so the first block stands for the frame.
    const auto predict = [&] {
        check(bicmid_curve_table_predict(set.get(), BICMID_APPROXIMATION_WEIGHTED, esn0_db, subcarriers, gains.data(),
                                         nullptr, nullptr, predicted));
    };
    const auto measure = [&] {
        check(bicmid_exit_detector_curve(meter.get(), link.get(), esn0_db, nullptr, points, ia, measured, nullptr,
                                         nullptr));
    };
    const double ours = best_rate(1e6, predict, Clock::wall);
    const double peer = best_rate(1e6, measure, Clock::wall);
    double deviation = 0;
    for (size_t p = 0; p < points; p++)
        deviation += std::abs(predicted[p] - measured[p]) / points;
    require(deviation < 0.003, "the prediction is off by " + std::to_string(deviation));
    return {"curves/s", ours, peer, at_least(1000)};
}

const Topic topic([] { add_row("prediction from stored curves, against measuring", measure_prediction); });

} // namespace
} // namespace bench
