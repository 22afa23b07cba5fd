// The time of an EXIT chart, at the accuracy that the default number of bits promises.
#include "links.hpp"

#include <cmath>
#include <vector>

namespace bench
{
namespace
{

constexpr size_t points = 21;

// The detector's curve, then the decoder's.
std::vector<double> chart_of(const bicmid_link *link, const bicmid_exit_meter *meter)
{
    std::vector<double> ia(points), ie(2 * points);
    for (size_t i = 0; i < points; i++)
        ia[i] = double(i) / (points - 1);
    check(bicmid_exit_detector_curve(meter, link, 1.4, nullptr, points, ia.data(), ie.data(), nullptr, nullptr));
    check(bicmid_exit_decoder_curve(meter, bicmid_link_code(link), BICMID_METRIC_EXACT, points, ia.data(), &ie[points],
                                    nullptr, nullptr, nullptr));
    return ie;
}

Result measure_chart()
{
    const auto link = example_link("extended.ini");
    const auto meter = make(bicmid_exit_meter_create, bicmid_exit_meter_destroy);
    check(bicmid_exit_meter_set_threads(meter.get(), 2));
    std::vector<double> chart;
    const double charts_a_second = best_rate(
        1e6, [&] { chart = chart_of(link.get(), meter.get()); }, Clock::wall);

    check(bicmid_exit_meter_set_seed(meter.get(), 2));
    check(bicmid_exit_meter_set_bits(meter.get(), 30000000));
    const std::vector<double> reference = chart_of(link.get(), meter.get());
    for (size_t i = 0; i < chart.size(); i++)
        require(std::abs(chart[i] - reference[i]) < 0.002,
                "point " + std::to_string(i) + " is off by " + std::to_string(chart[i] - reference[i]));
    return {"s", 1 / charts_a_second, 0, at_most(0.3)};
}

const Topic topic([] { add_row("exit chart of 21 points, good to 0.002, two threads", measure_chart); });

} // namespace
} // namespace bench
