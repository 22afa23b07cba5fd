// The example links, and simulations of them.
#ifndef BICMID_BENCH_LINKS_HPP
#define BICMID_BENCH_LINKS_HPP

#include "harness.hpp"

#include <initializer_list>
#include <utility>

namespace bench
{

using Overrides = std::initializer_list<std::pair<const char *, const char *>>;

inline Handle<bicmid_link> example_link(const std::string &file, Overrides overrides = {})
{
    const auto settings = make(bicmid_settings_create, bicmid_settings_destroy);
    check(bicmid_settings_read_file(settings.get(), (BICMID_LINKS "/" + file).c_str()));
    for (const auto &[key, value] : overrides)
        check(bicmid_settings_set(settings.get(), key, value));
    return make(bicmid_link_create_from_settings, bicmid_link_destroy, settings.get());
}

inline Handle<bicmid_simulation> simulation_of(const bicmid_link *link, double esn0_db, uint64_t frames,
                                               unsigned threads)
{
    auto simulation = make(bicmid_simulation_create, bicmid_simulation_destroy, link);
    check(bicmid_simulation_add_point(simulation.get(), esn0_db));
    check(bicmid_simulation_set_frames(simulation.get(), frames));
    check(bicmid_simulation_set_threads(simulation.get(), threads));
    return simulation;
}

} // namespace bench

#endif
