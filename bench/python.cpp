// What a call costs from Python, against the same call from C++.
#include "harness.hpp"

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <sstream>
#include <vector>

namespace bench
{
namespace
{

constexpr size_t symbols = 100000;

// The paths go through the environment, so the shell never reads them as syntax.
std::string run_python()
{
    require(!std::string(BICMID_PYTHON).empty(), "no Python with NumPy was found");
    setenv("BICMID_PYTHON", BICMID_PYTHON, 1);
    setenv("BICMID_ROOT", BICMID_ROOT, 1);
    setenv("BICMID_LIBRARY", BICMID_LIBRARY, 1);
    const char *command =
        R"(PYTHONPATH="$BICMID_ROOT/bindings/python" "$BICMID_PYTHON" -B "$BICMID_ROOT/bench/python_call.py")";
    FILE *pipe = popen(command, "r"); // NOLINT(cert-env33-c)
    require(pipe != nullptr, "Python did not start");
    char line[128];
    const bool has_line = std::fgets(line, sizeof line, pipe) != nullptr;
    require(pclose(pipe) == 0 && has_line, "Python failed");
    return line;
}

Result measure_call()
{
    std::vector<float> received(2 * symbols), prior(4 * symbols), extrinsic(4 * symbols);
    check(bicmid_random_gaussian(1, 0, received.size(), received.data()));
    check(bicmid_random_gaussian(1, 1, prior.size(), prior.data()));
    const auto mapping = make(bicmid_mapping_create_named, bicmid_mapping_destroy, "qam16-gray");
    const auto demapper = make(bicmid_demapper_create, bicmid_demapper_destroy, mapping.get(), BICMID_METRIC_EXACT);
    const double calls_a_microsecond = best_rate(1, [&] {
        check(bicmid_demapper_run(demapper.get(), symbols, received.data(), nullptr, 0.25F, prior.data(),
                                  extrinsic.data()));
    });

    double microseconds = 0, first_llr = 0;
    std::istringstream(run_python()) >> microseconds >> first_llr;
    require(microseconds > 0 && std::abs(first_llr - extrinsic[0]) < 1e-5, "the LLRs differ");
    return {"us", microseconds, 1 / calls_a_microsecond, at_most(1.5)};
}

const Topic topic([] { add_row("python call, 100000 symbols", measure_call); });

} // namespace
} // namespace bench
