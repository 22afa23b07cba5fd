// The wall-clock time of a threshold on two threads, with the chart's answer.
#include "harness.hpp"

#include <chrono>

namespace bench
{
namespace
{

Result measure(const std::string &file)
{
    const auto settings = make(bicmid_settings_create, bicmid_settings_destroy);
    check(bicmid_settings_read_file(settings.get(), (BICMID_LINKS "/" + file).c_str()));
    const auto start = std::chrono::steady_clock::now();
    const auto threshold = make(bicmid_threshold_create_from_settings, bicmid_threshold_destroy, settings.get(),
                                size_t(BICMID_LONG_FRAME_BITS));
    check(bicmid_threshold_set_threads(threshold.get(), 2));
    check(bicmid_threshold_run(threshold.get(), nullptr, nullptr));
    const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
    require(bicmid_threshold_result(threshold.get(), BICMID_THRESHOLD_STANDARD_ERROR_DB) <= 0.02,
            "the threshold is not good to 0.02 dB");
    return {"s", took.count(), 0, at_most(20)};
}

const Topic topic([] {
    for (const char *file : {"extended.ini", "shaped.ini"})
        add_row(std::string("threshold of ") + file + " to 0.02 dB", [=] { return measure(file); });
});

} // namespace
} // namespace bench
