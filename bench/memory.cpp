// The heap that a running simulation holds, as glibc counts it.
#include "links.hpp"

#include <algorithm>
#include <malloc.h>

namespace bench
{
namespace
{

double heap_bytes()
{
    const struct mallinfo2 heap = mallinfo2();
    return double(heap.uordblks + heap.hblkhd);
}

struct Watch {
    const bicmid_simulation *simulation;
    uint64_t frames;
    double peak = 0;
};

int watch_the_heap(void *user, double)
{
    Watch &watch = *static_cast<Watch *>(user);
    watch.peak = std::max(watch.peak, heap_bytes());
    return bicmid_simulation_count(watch.simulation, 0, BICMID_COUNT_FRAMES) >= watch.frames;
}

// The link, which the threads share, counts too.
Result measure_threads(const char *file, unsigned threads)
{
    const double before = heap_bytes();
    const auto link = example_link(file);
    const auto simulation = simulation_of(link.get(), 1.5, 1000000, threads);
    Watch watch{simulation.get(), 2 * threads};
    require(bicmid_simulation_run(simulation.get(), watch_the_heap, &watch) == BICMID_CANCELLED, bicmid_last_error());
    return {"B/bit", (watch.peak - before) / threads / double(bicmid_link_coded_bits(link.get())), 0, at_most(64)};
}

Result measure_long_frame()
{
    const double before = heap_bytes();
    const auto link = example_link("extended.ini", {{"frame.bits", "10000000"}});
    const auto simulation = simulation_of(link.get(), 3, 1, 1);
    Watch watch{simulation.get(), UINT64_MAX};
    check(bicmid_simulation_run(simulation.get(), watch_the_heap, &watch));
    require(bicmid_simulation_statistic(simulation.get(), 0, BICMID_STATISTIC_BER) < 1e-3, "the frame did not decode");
    return {"B/bit", (watch.peak - before) / double(bicmid_link_coded_bits(link.get())), 0, at_most(64)};
}

// The heap after a million frames, against that after the first tenth.
Result measure_growth()
{
    const auto link = example_link("convolutional.ini", {{"frame.bits", "100"}});
    const double before = heap_bytes();
    const auto simulation = simulation_of(link.get(), 5, 1, 1);
    double peaks[2];
    for (const uint64_t frames : {100000, 1000000}) {
        Watch watch{simulation.get(), UINT64_MAX};
        check(bicmid_simulation_set_frames(simulation.get(), frames));
        check(bicmid_simulation_run(simulation.get(), watch_the_heap, &watch));
        peaks[frames > 100000] = (watch.peak - before) / 1e3;
    }
    return {"kB", peaks[1], peaks[0], at_most(1.01)};
}

const Topic topic([] {
    for (const char *file : {"extended.ini", "accumulator.ini"}) {
        add_row(std::string("memory ") + file + ", one thread", [=] { return measure_threads(file, 1); });
        add_row(std::string("memory ") + file + ", each of two", [=] { return measure_threads(file, 2); });
    }
    add_row("memory of a frame of ten million bits", measure_long_frame);
    add_row("memory after a million frames", measure_growth);
});

} // namespace
} // namespace bench
