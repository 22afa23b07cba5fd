// Measurements that several topics share. Each runs IT++ on the same input, and checks our values against it.
#ifndef BICMID_BENCH_MEASURES_HPP
#define BICMID_BENCH_MEASURES_HPP

#include "harness.hpp"

namespace bench
{

constexpr int long_block = 4096; // symbols

// Million bits a second of IT++'s SISO demapper with ordinary priors.
double peer_demapper_rate(const std::string &mapping, bicmid_metric metric, int symbols = long_block);

Result measure_demapper(const char *mapping, bicmid_metric metric, int symbols);
// The (17,15) code, on LLRs of the given mean.
Result measure_bcjr(bicmid_metric metric, int bits, int frames, double mean, Target target = {});
// That code with psk8-sp. A frame fills whole symbols if `bits` is a multiple of 3.
Result measure_bcjr_loop(bicmid_metric metric, int bits, int frames, double esn0_db, Target target = {});
Result measure_viterbi(size_t bits, size_t frames, Target target = {});
Result measure_ldpc(bicmid_metric metric, size_t length, size_t frames, Target target = {});
// An example link with the qam4-em5 mapping, against IT++'s demapper alone.
Result measure_receiver(const bicmid_link *link, double esn0_db, Target target = {});

} // namespace bench

#endif
