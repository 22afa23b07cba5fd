// What checkpoints and ranks cost.
#include "links.hpp"

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <sstream>
#include <unistd.h>

namespace bench
{
namespace
{

double now()
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// A save is too short to show in a run's time, so this times runs of one batch, each of which saves twice.
Result measure_checkpoint()
{
    constexpr int runs = 50, points = 20;
    constexpr double interval = 3;
    const std::string path = "bicmid-bench-" + std::to_string(getpid()) + ".checkpoint";
    const auto link = example_link("convolutional.ini");
    double seconds[2];
    for (int saves = 0; saves < 2; saves++) {
        const auto simulation = simulation_of(link.get(), 0, 256, 1);
        for (int point = 1; point < points; point++)
            check(bicmid_simulation_add_point(simulation.get(), 0.3 * point));
        if (saves)
            check(bicmid_simulation_set_checkpoint(simulation.get(), path.c_str(), 0));
        check(bicmid_simulation_run(simulation.get(), nullptr, nullptr));
        check(bicmid_simulation_set_frames(simulation.get(), 1));
        const double start = now();
        for (int run = 0; run < runs; run++) {
            check(bicmid_simulation_add_point(simulation.get(), 30 + run));
            check(bicmid_simulation_run(simulation.get(), nullptr, nullptr));
        }
        seconds[saves] = now() - start;
    }
    require(std::filesystem::remove(path), "no checkpoint was written");
    return {"%", 100 * (seconds[1] - seconds[0]) / (2 * runs) / interval, 0, at_most(1)};
}

#ifdef BICMID_MPIEXEC
struct Count {
    double frames_a_second;
    std::string bit_errors;
};

std::string mpirun(int ranks, const std::string &command)
{
    setenv("BICMID_MPIEXEC", BICMID_MPIEXEC, 1);
    setenv("BICMID_BUILD", BICMID_BUILD, 1);
    setenv("BICMID_LINKS", BICMID_LINKS, 1);
    const std::string launch =
        R"("$BICMID_MPIEXEC" --allow-run-as-root --oversubscribe --mca pml ob1 --mca btl self,vader )"
        R"(--mca oob_tcp_if_include lo -n )";
    return output_of("mpirun", launch + std::to_string(ranks) + R"( "$BICMID_BUILD"/)" + command);
}

Count run_on_ranks(int ranks, const std::string &words)
{
    std::istringstream table(mpirun(ranks, "bicmid sim --threads 1 " + words + " | tail -1"));
    std::string esn0, ebn0, failed, bit_errors;
    double frames = 0, last = 0;
    table >> esn0 >> ebn0 >> frames >> failed >> bit_errors;
    for (double value = 0; table >> value;)
        last = value;
    require(last > 0, "the table has no time");
    return {frames / last, bit_errors};
}

Result measure_ranks(const std::string &words)
{
    Result result{"frames/s", 0, 0, at_least(1.8)};
    for (int round = 0; round < 3; round++) {
        const Count one = run_on_ranks(1, words), two = run_on_ranks(2, words);
        require(one.bit_errors == two.bit_errors, "the counts depend on the ranks");
        result.ours = std::max(result.ours, two.frames_a_second);
        result.peer = std::max(result.peer, one.frames_a_second);
    }
    return result;
}

Result measure_message(const std::string &words)
{
    Result result{"us", 0};
    std::istringstream(mpirun(8, R"(bench/bicmid-message-cost "$BICMID_LINKS"/)" + words)) >> result.ours >>
        result.peer;
    require(result.peer > 0, "no message was timed");
    return result;
}
#endif

const Topic topic([] {
    add_row("checkpoint: share of the time", measure_checkpoint);
#ifdef BICMID_MPIEXEC
    add_row("ranks: two against one, long frames", [] { return measure_ranks("extended --esn0 1.5 --frames 100"); });
    add_row("ranks: two against one, short frames",
            [] { return measure_ranks("convolutional --esn0 6 --frames 20000"); });
    add_row("ranks: a job against its messages, extended.ini", [] { return measure_message("extended.ini"); });
    add_row("ranks: a job against its messages, convolutional.ini",
            [] { return measure_message("convolutional.ini"); });
    add_row("ranks: a job against its messages, 100 bits",
            [] { return measure_message("convolutional.ini frame.bits 100"); });
#endif
});

} // namespace
} // namespace bench
