// The whole receiver just past its cliff, against IT++'s demapper alone; and the gain from a second thread.
#include "links.hpp"
#include "measures.hpp"

#include <cmath>
#include <vector>

namespace bench
{
namespace
{

Result measure_threads()
{
    constexpr uint64_t frames = 16;
    const auto link = example_link("extended.ini");
    double rate[2];
    uint64_t errors[2];
    for (unsigned i = 0; i < 2; i++) {
        const auto simulate = [&] {
            const auto simulation = simulation_of(link.get(), 1.5, frames, i + 1);
            check(bicmid_simulation_run(simulation.get(), nullptr, nullptr));
            errors[i] = bicmid_simulation_count(simulation.get(), 0, BICMID_COUNT_BIT_ERRORS);
        };
        rate[i] = 1e6 * best_rate(frames, simulate, Clock::wall);
    }
    require(errors[0] == errors[1], "the counts depend on the threads");
    return {"frames/s", rate[1], rate[0], at_least(1.8)};
}

const Topic topic([] {
    add_row("receiver extended.ini",
            [] { return measure_receiver(example_link("extended.ini").get(), 1.5, with_avx512(300)); });
    add_row("receiver accumulator.ini",
            [] { return measure_receiver(example_link("accumulator.ini").get(), 0.9, with_avx512(150)); });
    add_row("threads: two against one", measure_threads);
});

} // namespace

Result measure_receiver(const bicmid_link *link, double esn0_db, Target target)
{
    const auto transmitter = make(bicmid_transmitter_create, bicmid_transmitter_destroy, link);
    const auto channel = make(bicmid_channel_create_for_link, bicmid_channel_destroy, link);
    const auto receiver = make(bicmid_receiver_create, bicmid_receiver_destroy, link);
    const float n0 = float(std::pow(10, -esn0_db / 10));
    std::vector<uint8_t> info(bicmid_link_info_bits(link)), decided(info.size());
    std::vector<float> sent(2 * bicmid_link_sent_samples(link));
    std::vector<float> received(2 * bicmid_link_received_samples(link));
    check(bicmid_random_bits(1, 0, info.size(), info.data()));
    check(bicmid_transmitter_run(transmitter.get(), 1, info.data(), sent.data()));
    check(bicmid_channel_run(channel.get(), 1, 0, n0, sent.data(), received.data(), nullptr));

    unsigned iterations = 0;
    const double coded_rate = best_rate(double(bicmid_link_coded_bits(link)), [&] {
        check(
            bicmid_receiver_run(receiver.get(), 1, received.data(), nullptr, n0, decided.data(), nullptr, &iterations));
    });
    size_t errors = 0;
    for (size_t i = 0; i < info.size(); i++)
        errors += decided[i] != info[i];
    require(errors < info.size() / 500, "the frame kept " + std::to_string(errors) + " errors");
    return {"Mbit/s", coded_rate * iterations, peer_demapper_rate("qam4-em5", BICMID_METRIC_EXACT), target};
}

} // namespace bench
