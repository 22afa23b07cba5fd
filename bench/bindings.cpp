// What a call costs from Python and from Octave, against the same call from C++.
#include "harness.hpp"

#include <cmath>
#include <cstdlib>
#include <sstream>
#include <vector>

namespace bench
{
namespace
{

constexpr size_t symbols = 100000;

std::string run_python()
{
    require(!std::string(BICMID_PYTHON).empty(), "no Python with NumPy was found");
    setenv("BICMID_PYTHON", BICMID_PYTHON, 1);
    setenv("BICMID_LIBRARY", BICMID_LIBRARY, 1);
    return output_of(
        "Python",
        R"(PYTHONPATH="$BICMID_ROOT/bindings/python" "$BICMID_PYTHON" -B "$BICMID_ROOT/bench/python_call.py")");
}

#ifdef BICMID_MEX_FOLDER
std::string run_octave()
{
    setenv("BICMID_MEX_FOLDER", BICMID_MEX_FOLDER, 1);
    return output_of("Octave", R"(octave-cli --norc --no-history --quiet --path "$BICMID_MEX_FOLDER" )"
                               R"(--path "$BICMID_ROOT/bindings/matlab" "$BICMID_ROOT/bench/octave_call.m")");
}
#endif

Result measure_call(std::string (*run_host)(), double most)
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

    setenv("BICMID_ROOT", BICMID_ROOT, 1);
    double microseconds = 0, first_llr = 0;
    std::istringstream(run_host()) >> microseconds >> first_llr;
    require(microseconds > 0 && std::abs(first_llr - extrinsic[0]) < 1e-5, "the LLRs differ");
    return {"us", microseconds, 1 / calls_a_microsecond, at_most(most)};
}

const Topic topic([] {
    add_row("python call, 100000 symbols", [] { return measure_call(run_python, 1.5); });
#ifdef BICMID_MEX_FOLDER
    add_row("octave call, 100000 symbols", [] { return measure_call(run_octave, 2.5); });
#endif
});

} // namespace
} // namespace bench
