// Prints the LLRs of two BPSK samples, which are 4 Re(y) / N0.
#include <bicmid/bicmid.h>

#include <complex>
#include <cstdio>

int main()
{
    const std::complex<float> received[] = {{0.5F, 0.25F}, {-1.0F, 0.0F}};
    float llrs[2] = {};
    bicmid_mapping *mapping = nullptr;
    bicmid_demapper *demapper = nullptr;
    const bool failed = bicmid_mapping_create_named(&mapping, "bpsk") != BICMID_OK ||
                        bicmid_demapper_create(&demapper, mapping, BICMID_METRIC_EXACT) != BICMID_OK ||
                        bicmid_demapper_run(demapper, 2, reinterpret_cast<const float *>(received), nullptr, 1, nullptr,
                                            llrs) != BICMID_OK;
    bicmid_demapper_destroy(demapper);
    bicmid_mapping_destroy(mapping);
    std::printf("LLRs %.3g %.3g%s\n", llrs[0], llrs[1], bicmid_last_error());
    return failed ? 1 : 0;
}
