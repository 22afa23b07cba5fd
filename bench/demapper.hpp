#ifndef BICMID_BENCH_DEMAPPER_HPP
#define BICMID_BENCH_DEMAPPER_HPP

#include "harness.hpp"

namespace bench
{

// Million bits a second of IT++'s SISO demapper with ordinary priors, once its LLRs have been found equal to ours.
double peer_demapper_rate(const std::string &mapping, bicmid_metric metric);

} // namespace bench

#endif
