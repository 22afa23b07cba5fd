// The table of measurements. Each file adds the rows of one topic through a static Topic.
#ifndef BICMID_BENCH_HARNESS_HPP
#define BICMID_BENCH_HARNESS_HPP

#include <bicmid/bicmid.h>

#include <functional>
#include <memory>
#include <string>
#include <utility>

namespace bench
{

// A bound on the ratio to the peer, or on our own figure in a row without a peer.
struct Target {
    double value = 0; // 0: none
    bool is_ceiling = false;
};

Target at_least(double value);
Target at_most(double value);
// The given floor with AVX-512, half of it with AVX2, and none on the baseline.
Target with_avx512(double value);

struct Result {
    std::string unit;
    double ours;
    double peer = 0; // 0: none
    Target target = {};
};

// A row's name starts with its topic. The measurement runs only if the row is selected.
void add_row(const std::string &name, std::function<Result()> measure);

struct Topic {
    explicit Topic(void (*add_rows)())
    {
        add_rows();
    }
};

enum class Clock {
    thread, // for work on the calling thread alone
    wall
};

// Millions of units a second in the best of several short runs, if one call of `work` does `units`.
double best_rate(double units, const std::function<void()> &work, Clock clock = Clock::thread);

struct Job {
    double units;
    std::function<void()> work;
};

// The same for two jobs whose runs alternate, so that both meet the same changes in the machine's speed.
std::pair<double, double> best_rates_in_turn(const Job &first, const Job &second);

// What a shell command prints. Paths go through the environment, so that the shell never reads them as syntax.
std::string output_of(const std::string &name, const std::string &command);

// Both fail the row by throwing.
void require(bool condition, const std::string &otherwise);
void check(bicmid_status status);

template <typename T> using Handle = std::unique_ptr<T, void (*)(T *)>;

template <typename T, typename... Parameters, typename... Arguments>
Handle<T> make(bicmid_status (*create)(T **, Parameters...), void (*destroy)(T *), Arguments... arguments)
{
    T *handle = nullptr;
    check(create(&handle, arguments...));
    return {handle, destroy};
}

} // namespace bench

#endif
