#include "harness.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <stdexcept>
#include <unistd.h>
#include <vector>

namespace bench
{
namespace
{

struct Row {
    std::string name;
    std::function<Result()> measure;
};

constexpr char row_format[] = "%-52s %9s %9s %-8s %8s %9s  %s\n";

std::vector<Row> &rows()
{
    static std::vector<Row> all;
    return all;
}

double seconds(Clock clock)
{
    timespec now{};
    clock_gettime(clock == Clock::thread ? CLOCK_THREAD_CPUTIME_ID : CLOCK_MONOTONIC, &now);
    return double(now.tv_sec) + 1e-9 * double(now.tv_nsec);
}

double rate_of_one_run(double units, const std::function<void()> &work, Clock clock, double least_seconds)
{
    const double start = seconds(clock);
    double calls = 0, elapsed = 0;
    for (unsigned batch = 1; elapsed < least_seconds; batch *= 2) {
        for (unsigned call = 0; call < batch; call++)
            work();
        calls += batch;
        elapsed = seconds(clock) - start;
    }
    return calls * units / elapsed / 1e6;
}

std::string figure(double value)
{
    char text[32];
    std::snprintf(text, sizeof text, value >= 100 ? "%.0f" : "%.3g", value);
    return text;
}

void print(const std::string &name, const Result &result)
{
    const bool has_peer = result.peer > 0;
    const double judged = has_peer ? result.ours / result.peer : result.ours;
    std::string target = "-", verdict;
    if (const auto [bound, is_ceiling] = result.target; bound > 0) {
        target = (is_ceiling ? "<= " : ">= ") + figure(bound);
        verdict = (is_ceiling ? judged <= bound : judged >= bound) ? "met" : "MISSED";
    }
    std::printf(row_format, name.c_str(), figure(result.ours).c_str(), has_peer ? figure(result.peer).c_str() : "-",
                result.unit.c_str(), has_peer ? figure(judged).c_str() : "-", target.c_str(), verdict.c_str());
}

bool run(const Row &row)
{
    try {
        print(row.name, row.measure());
        return true;
    } catch (const std::exception &error) {
        std::printf("%-52s FAILED: %s\n", row.name.c_str(), error.what());
        return false;
    }
}

// IT++'s OpenMP loops crawl when another core is busy, which would flatter us. OpenMP reads its variable as the
// program loads, so the program has to start again.
void keep_the_peer_on_one_thread(char **argv)
{
    const char *threads = std::getenv("OMP_NUM_THREADS");
    if (threads && std::string(threads) == "1")
        return;
    if (setenv("OMP_NUM_THREADS", "1", 1) == 0)
        execvp(argv[0], argv);
    std::perror("cannot restart with OMP_NUM_THREADS=1");
    std::exit(1);
}

} // namespace

Target at_least(double value)
{
    return {value, false};
}

Target at_most(double value)
{
    return {value, true};
}

Target with_avx512(double value)
{
    const std::string set = bicmid_instruction_set();
    return at_least(set == "avx512" ? value : set == "avx2" ? value / 2 : 0);
}

void add_row(const std::string &name, std::function<Result()> measure)
{
    rows().push_back({name, std::move(measure)});
}

double best_rate(double units, const std::function<void()> &work, Clock clock)
{
    double best = 0;
    for (int run = 0; run < 5; run++)
        best = std::max(best, rate_of_one_run(units, work, clock, 0.04));
    return best;
}

std::pair<double, double> best_rates_in_turn(const Job &first, const Job &second)
{
    std::pair<double, double> best;
    for (int run = 0; run < 10; run++) {
        best.first = std::max(best.first, rate_of_one_run(first.units, first.work, Clock::thread, 0.02));
        best.second = std::max(best.second, rate_of_one_run(second.units, second.work, Clock::thread, 0.02));
    }
    return best;
}

std::string output_of(const std::string &name, const std::string &command)
{
    FILE *pipe = popen(command.c_str(), "r"); // NOLINT(cert-env33-c)
    require(pipe != nullptr, name + " did not start");
    std::string output;
    for (char piece[256]; std::fgets(piece, sizeof piece, pipe);)
        output += piece;
    require(pclose(pipe) == 0 && !output.empty(), name + " failed");
    return output;
}

void require(bool condition, const std::string &otherwise)
{
    if (!condition)
        throw std::runtime_error(otherwise);
}

void check(bicmid_status status)
{
    if (status != BICMID_OK)
        throw std::runtime_error(bicmid_last_error());
}

} // namespace bench

int main(int argc, char **argv)
{
    using namespace bench;
    keep_the_peer_on_one_thread(argv);

    std::vector<Row> selected;
    for (const Row &row : rows())
        if (std::all_of(argv + 1, argv + argc, [&](const char *word) { return row.name.find(word) != row.name.npos; }))
            selected.push_back(row);
    if (selected.empty()) {
        std::fprintf(stderr, "usage: bicmid-bench [WORD...]\nRuns the rows whose names hold every word:\n");
        for (const Row &row : rows())
            std::fprintf(stderr, "  %s\n", row.name.c_str());
        return 2;
    }

    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    std::printf("libbicmid %s, %s kernels\n", bicmid_version(), bicmid_instruction_set());
    std::printf(row_format, "row", "ours", "peer", "unit", "ratio", "target", "");
    bool passed = true;
    for (const Row &row : selected)
        passed &= run(row);
    return passed ? 0 : 1;
}
