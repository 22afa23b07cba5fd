// What equalization costs: a pass against its two FFTs, and a receiver's iteration against one on AWGN.
#include "links.hpp"

#include <fftw3.h>

#include <algorithm>
#include <random>
#include <vector>

namespace bench
{
namespace
{

std::vector<float> uniform_values(size_t count)
{
    std::mt19937 generator(count);
    std::uniform_real_distribution<float> uniform(0, 1);
    std::vector<float> values(count);
    for (float &value : values)
        value = uniform(generator);
    return values;
}

// Times one pass over a block of this length against its two FFTs.
Result against_two_ffts(size_t length, const std::function<void()> &pass)
{
    using Buffer = std::unique_ptr<fftwf_complex, void (*)(void *)>;
    const auto values = uniform_values(2 * length);
    const Buffer time(fftwf_alloc_complex(length), fftwf_free), spectrum(fftwf_alloc_complex(length), fftwf_free),
        back(fftwf_alloc_complex(length), fftwf_free);
    const auto plan = [&](const Buffer &in, const Buffer &out, int sign) {
        return Handle<fftwf_plan_s>(fftwf_plan_dft_1d(int(length), in.get(), out.get(), sign, FFTW_ESTIMATE),
                                    fftwf_destroy_plan);
    };
    const auto forward = plan(time, spectrum, FFTW_FORWARD), backward = plan(spectrum, back, FFTW_BACKWARD);
    std::copy(values.begin(), values.end(), reinterpret_cast<float *>(time.get()));
    const size_t repeats = 1 + 10000 / length;
    const auto passes = [&] {
        for (size_t i = 0; i < repeats; i++)
            pass();
    };
    const auto transforms = [&] {
        for (size_t i = 0; i < repeats; i++) {
            fftwf_execute(forward.get());
            fftwf_execute(backward.get());
        }
    };
    const double symbols = double(repeats * length);
    const auto [ours, peer] = best_rates_in_turn({symbols, passes}, {symbols, transforms});
    return {"ns/symbol", 1e3 / ours, 1e3 / peer, at_most(2)};
}

Result measure_pass(size_t length)
{
    constexpr size_t taps = 30;
    const auto equalizer =
        make(bicmid_equalizer_create, bicmid_equalizer_destroy, size_t{1}, length, taps - 1, taps, 1U, 1U);
    const auto received = uniform_values(2 * (length + taps - 1)), gains = uniform_values(2 * taps);
    const auto mean = uniform_values(2 * length), variance = uniform_values(length);
    std::vector<float> estimate(2 * length), noise(length);
    check(bicmid_equalizer_load(equalizer.get(), 1, received.data(), gains.data(), 0.5F));
    return against_two_ffts(length, [&] {
        check(bicmid_equalizer_run(equalizer.get(), mean.data(), variance.data(), estimate.data(), noise.data()));
    });
}

// Its units are coded bits times iterations, over enough frames to fill the receiver's lanes.
Job reception_on(const bicmid_link *link)
{
    constexpr size_t most_frames = 16;
    const size_t frames = bicmid_link_info_bits(link) <= 20000 ? most_frames : 1;
    const auto transmitter = make(bicmid_transmitter_create, bicmid_transmitter_destroy, link);
    const auto channel = make(bicmid_channel_create_for_link, bicmid_channel_destroy, link);
    const std::shared_ptr<bicmid_receiver> receiver = make(bicmid_receiver_create, bicmid_receiver_destroy, link);
    const float n0 = 0.49F;
    const size_t sent_floats = 2 * bicmid_link_sent_samples(link);
    const size_t received_floats = 2 * bicmid_link_received_samples(link);
    const size_t gain_floats = 2 * bicmid_link_gains(link);
    std::vector<uint8_t> info(frames * bicmid_link_info_bits(link));
    std::vector<float> sent(frames * sent_floats), received(frames * received_floats), gains(frames * gain_floats);
    check(bicmid_random_bits(1, 0, info.size(), info.data()));
    check(bicmid_transmitter_run(transmitter.get(), frames, info.data(), sent.data()));
    for (size_t frame = 0; frame < frames; frame++)
        check(bicmid_channel_run(channel.get(), 1, frame, n0, &sent[frame * sent_floats],
                                 &received[frame * received_floats],
                                 gain_floats ? &gains[frame * gain_floats] : nullptr));
    auto receive = [=]() mutable {
        unsigned iterations[most_frames];
        check(bicmid_receiver_run(receiver.get(), frames, received.data(), gain_floats ? gains.data() : nullptr, n0,
                                  info.data(), nullptr, iterations));
        return iterations[0];
    };
    const double units = double(frames * bicmid_link_coded_bits(link)) * receive();
    return {units, receive};
}

Result measure_iteration(const std::string &bits)
{
    const auto link_on = [&](const char *type, const char *paths) {
        return example_link("multipath.ini", {{"frame.bits", bits.c_str()},
                                              {"receiver.stop", "never"},
                                              {"channel.type", type},
                                              {"channel.paths", paths}});
    };
    const auto multipath = link_on("multipath", "30"), awgn = link_on("awgn", "");
    const auto [ours, peer] = best_rates_in_turn(reception_on(multipath.get()), reception_on(awgn.get()));
    return {"ns/bit", 1e3 / ours, 1e3 / peer, at_most(2.5)};
}

const Topic topic([] {
    for (const size_t length : {64, 256, 1024, 4096, 10007, 11200, 65536})
        add_row("equalizer pass, " + std::to_string(length), [=] { return measure_pass(length); });
    for (const char *bits : {"100", "250", "650", "1000", "10000", "10007", "100003"})
        add_row(std::string("equalizer iteration, ") + bits + " bits", [=] { return measure_iteration(bits); });
});

} // namespace
} // namespace bench
