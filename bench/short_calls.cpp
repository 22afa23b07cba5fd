// One short frame a call, as a simulator that embeds the library makes them: no other frame fills the lanes.
#include "links.hpp"
#include "measures.hpp"

namespace bench
{
namespace
{

void add_rows_with(bicmid_metric metric)
{
    const bool exact = metric == BICMID_METRIC_EXACT;
    const std::string kind = exact ? "exact" : "max-log";
    for (const int symbols : {64, 256})
        add_row("short call: demapper " + kind + " qam16-m16a, " + std::to_string(symbols),
                [=] { return measure_demapper("qam16-m16a", metric, symbols); });
    for (const int bits : {200, 1000})
        add_row("short call: bcjr " + kind + ", " + std::to_string(bits),
                [=] { return measure_bcjr(metric, bits, 1, 3); });
    for (const int bits : {201, 999})
        add_row("short call: bcjr " + kind + " loop, " + std::to_string(bits),
                [=] { return measure_bcjr_loop(metric, bits, 1, 5); });
    for (const size_t length : {648, 2000})
        add_row(std::string("short call: ldpc ") + (exact ? "sum-product, " : "min-sum, ") + std::to_string(length),
                [=] { return measure_ldpc(metric, length, 1); });
}

const Topic topic([] {
    add_rows_with(BICMID_METRIC_EXACT);
    add_rows_with(BICMID_METRIC_MAX_LOG);
    for (const size_t bits : {200, 1000})
        add_row("short call: viterbi, " + std::to_string(bits), [=] { return measure_viterbi(bits, 1); });
    for (const char *file : {"extended.ini", "accumulator.ini"})
        add_row(std::string("short call: receiver ") + file + ", 1000", [=] {
            return measure_receiver(example_link(file, {{"frame.bits", "1000"}}).get(), 4);
        });
});

} // namespace
} // namespace bench
