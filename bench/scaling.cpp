// What ten times the usual frame or file costs. The peer of each row is the usual size.
#include "links.hpp"

#include <filesystem>
#include <fstream>
#include <malloc.h>
#include <unistd.h>
#include <vector>

namespace bench
{
namespace
{

using Work = std::function<void()>;
// Prepares the work for a multiple of the usual size.
using Scaled = std::function<Work(size_t times)>;

double status_megabytes(const std::string &field)
{
    std::ifstream status("/proc/self/status");
    double kilobytes = 0;
    for (std::string word; status >> word && word != field;) {
    }
    require(bool(status >> kilobytes), "/proc/self/status has no " + field);
    return kilobytes * 1024 / 1e6;
}

// Resident pages, so that what is held only for a moment counts too.
double peak_megabytes(const Work &work)
{
    work(); // The library's own pages are not part of the cost.
    malloc_trim(0);
    require(bool(std::ofstream("/proc/self/clear_refs") << "5" << std::flush), "cannot reset the peak of memory");
    const double before = status_megabytes("VmRSS:");
    work();
    return status_megabytes("VmHWM:") - before;
}

double milliseconds(const Work &work)
{
    return 1e-3 / best_rate(1, work, Clock::wall);
}

void add_rows(const std::string &name, const Scaled &scaled)
{
    add_row("scaling time, " + name, [=] {
        return Result{"ms", milliseconds(scaled(10)), milliseconds(scaled(1)), at_most(25)};
    });
    add_row("scaling memory, " + name, [=] {
        return Result{"MB", peak_megabytes(scaled(10)), peak_megabytes(scaled(1)), at_most(11)};
    });
}

// Builds the link and simulates it. Every frame runs every iteration.
void add_link(const std::string &name, const char *file, size_t usual_bits, const char *key = "receiver.stop",
              const char *value = "never")
{
    // Short frames run side by side, and 16 fill the lanes of any decoder.
    const uint64_t frames = usual_bits < 100000 ? 16 : 2;
    add_rows(name, [=](size_t times) {
        return [=, bits = std::to_string(times * usual_bits)] {
            const auto link = example_link(
                file,
                {{"frame.bits", bits.c_str()}, {"receiver.iterations", "4"}, {"receiver.stop", "never"}, {key, value}});
            // No decoder settles at this SNR.
            const auto simulation = simulation_of(link.get(), -10, frames, 1);
            check(bicmid_simulation_run(simulation.get(), nullptr, nullptr));
        };
    });
}

struct TemporaryFile {
    std::string path = std::filesystem::temp_directory_path() / "bicmid-XXXXXX";

    TemporaryFile()
    {
        const int descriptor = mkstemp(path.data());
        require(descriptor >= 0 && close(descriptor) == 0, "cannot create " + path);
    }
    TemporaryFile(const TemporaryFile &) = delete;
    TemporaryFile &operator=(const TemporaryFile &) = delete;
    ~TemporaryFile()
    {
        unlink(path.c_str());
    }
};

// A (3,6) matrix as an alist. Each third of the rows takes the columns six at a time, in an order of its own.
void write_matrix(const std::string &path, size_t columns)
{
    const size_t third = columns / 6;
    std::vector<std::string> of_column(columns), of_row(3 * third);
    for (size_t part = 0; part < 3; part++) {
        const auto order = make(bicmid_interleaver_create_random, bicmid_interleaver_destroy, columns, part);
        for (size_t i = 0; i < columns; i++) {
            const size_t row = part * third + i / 6, column = bicmid_interleaver_permutation(order.get())[i];
            of_column[column] += std::to_string(row + 1) + ' ';
            of_row[row] += std::to_string(column + 1) + ' ';
        }
    }
    std::ofstream file(path);
    file << columns << ' ' << of_row.size() << "\n3 6\n";
    for (size_t i = 0; i < columns + of_row.size(); i++)
        file << (i < columns ? '3' : '6') << (i + 1 == columns || i + 1 == columns + of_row.size() ? '\n' : ' ');
    for (const auto *lines : {&of_column, &of_row})
        for (const std::string &line : *lines)
            file << line << '\n';
}

Work read_matrix(size_t times)
{
    const auto file = std::make_shared<TemporaryFile>();
    write_matrix(file->path, times * 16200);
    return [=] { make(bicmid_matrix_create_from_file, bicmid_matrix_destroy, file->path.c_str()); };
}

// The longest link files are those with a power for each subcarrier.
Work read_link(size_t times)
{
    const auto file = std::make_shared<TemporaryFile>();
    const size_t subcarriers = times * 4096;
    std::ofstream text(file->path);
    text << "frame.bits = 1000\ncode.type = none\nmapping.name = qam4-gray\nchannel.type = multipath\n"
         << "channel.taps = 1 0.5\nchannel.waveform = ofdm\nchannel.subcarriers = " << subcarriers
         << "\nmapping.powers =";
    for (size_t i = 0; i < subcarriers; i++)
        text << ' ' << 1 + double(i % 97) / 97;
    return [=] { make(bicmid_link_create_from_file, bicmid_link_destroy, file->path.c_str()); };
}

const Topic topic([] {
    add_link("repetition", "extended.ini", 100000);
    add_link("accumulator", "accumulator.ini", 100000);
    add_link("s-random", "extended.ini", 10000, "interleaver.type", "s-random");
    add_link("convolutional", "convolutional.ini", 10000);
    add_link("irregular convolutional", "irregular-convolutional.ini", 10000);
    add_link("turbo", "turbo.ini", 6144, "code.permutation", "random");
    add_link("ldpc", "ldpc.ini", 4000);
    add_link("equalizer", "multipath.ini", 10000);
    add_rows("matrix file", read_matrix);
    add_rows("link file", read_link);
});

} // namespace
} // namespace bench
