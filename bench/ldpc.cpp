// LDPC codes: the decoders against itpp::LDPC_Code, and the encoder at the length of DVB-S2.
#include "measures.hpp"

#include <itpp/comm/ldpc.h>

#include <cmath>
#include <vector>

namespace bench
{
namespace
{

constexpr unsigned iterations = 20;
constexpr size_t long_frame = 64800;

Handle<bicmid_matrix> regular_matrix(size_t columns, unsigned degree)
{
    return make(bicmid_matrix_create_peg, bicmid_matrix_destroy, columns / 2, columns, &degree, nullptr, 1, 1);
}

// Half the columns are a staircase, as in DVB-S2.
Handle<bicmid_matrix> staircase_matrix()
{
    constexpr uint32_t half = long_frame / 2;
    const unsigned degrees[] = {8, 3};
    const double shares[] = {0.4, 0.6};
    const auto left = make(bicmid_matrix_create_peg, bicmid_matrix_destroy, half, half, degrees, shares, 2, 1);
    const uint32_t *start = bicmid_matrix_row_starts(left.get()), *column = bicmid_matrix_entry_columns(left.get());
    std::vector<uint32_t> rows, columns;
    for (uint32_t row = 0; row < half; row++) {
        columns.insert(columns.end(), column + start[row], column + start[row + 1]);
        columns.push_back(half + row);
        if (row > 0)
            columns.push_back(half + row - 1);
        rows.resize(columns.size(), row);
    }
    return make(bicmid_matrix_create, bicmid_matrix_destroy, half, long_frame, rows.data(), columns.data(), rows.size(),
                nullptr);
}

// IT++ has only the flooding schedule, and no scale.
Handle<bicmid_code> flooding_code(const bicmid_matrix *matrix)
{
    return make(bicmid_code_create_ldpc, bicmid_code_destroy, matrix, BICMID_SCHEDULE_FLOODING, iterations, 1.0);
}

itpp::LDPC_Parity peer_matrix(const bicmid_matrix *matrix)
{
    const int rows = int(bicmid_matrix_rows(matrix));
    itpp::LDPC_Parity parity(rows, int(bicmid_matrix_columns(matrix)));
    const uint32_t *start = bicmid_matrix_row_starts(matrix), *column = bicmid_matrix_entry_columns(matrix);
    for (int row = 0; row < rows; row++)
        for (uint32_t i = start[row]; i < start[row + 1]; i++)
            parity.set(row, int(column[i]), 1);
    return parity;
}

Result measure_set_up(const Handle<bicmid_matrix> &matrix)
{
    return {"s", 1e-6 / best_rate(1, [&] { flooding_code(matrix.get()); }), 0, at_most(2)};
}

Result measure_encoder(const Handle<bicmid_matrix> &matrix)
{
    constexpr size_t frames = 8;
    const auto code = flooding_code(matrix.get());
    std::vector<uint8_t> info(frames * bicmid_code_info_bits(code.get())), coded(frames * long_frame);
    for (size_t i = 0; i < info.size(); i++)
        info[i] = i % 3 == 0;
    return {"Mbit/s", best_rate(double(coded.size()),
                                [&] { check(bicmid_code_encode(code.get(), frames, info.data(), coded.data())); })};
}

const Topic topic([] {
    for (const bicmid_metric metric : {BICMID_METRIC_EXACT, BICMID_METRIC_MAX_LOG}) {
        const std::string name = metric == BICMID_METRIC_EXACT ? "ldpc sum-product" : "ldpc min-sum";
        add_row(name + ", many frames of 2000", [=] { return measure_ldpc(metric, 2000, 32, with_avx512(20)); });
        add_row(name + ", frames of 64800", [=] { return measure_ldpc(metric, long_frame, 16, with_avx512(20)); });
    }
    add_row("ldpc set-up, 64800 bits, staircase", [] { return measure_set_up(staircase_matrix()); });
    add_row("ldpc set-up, 64800 bits, (3,6)", [] { return measure_set_up(regular_matrix(long_frame, 3)); });
    add_row("ldpc set-up, 64800 bits, (6,12)", [] { return measure_set_up(regular_matrix(long_frame, 6)); });
    add_row("ldpc encoder, 64800 bits, staircase", [] { return measure_encoder(staircase_matrix()); });
    add_row("ldpc encoder, 64800 bits, (3,6)", [] { return measure_encoder(regular_matrix(long_frame, 3)); });
});

} // namespace

// At Eb/N0 = 0 dB no frame converges, so both sides run every iteration. The rate counts coded bits.
Result measure_ldpc(bicmid_metric metric, size_t length, size_t frames, Target target)
{
    const auto matrix = regular_matrix(length, 3);
    const auto code = flooding_code(matrix.get());
    const auto decoder = make(bicmid_decoder_create, bicmid_decoder_destroy, code.get(), metric);
    std::vector<float> llrs(frames * length), extrinsic(llrs.size());
    check(bicmid_random_gaussian(1, 0, llrs.size(), llrs.data()));
    for (float &llr : llrs)
        llr = std::round((2 + 2 * llr) * 4096) / 4096; // IT++'s resolution
    const auto decode = [&] {
        check(bicmid_decoder_run(decoder.get(), frames, llrs.data(), extrinsic.data(), nullptr));
    };

    const itpp::LDPC_Parity parity = peer_matrix(matrix.get());
    itpp::LDPC_Code peer(&parity, nullptr, false);
    peer.set_exit_conditions(iterations, true, false);
    if (metric == BICMID_METRIC_MAX_LOG)
        peer.set_llrcalc(itpp::LLR_calc_unit(12, 0, 7));
    itpp::QLLRvec in(static_cast<int>(length)), out;
    for (int i = 0; i < in.size(); i++)
        in(i) = peer.get_llrcalc().to_qllr(llrs[i]);
    const auto peer_decode = [&] { require(peer.bp_decode(in, out) == -int(iterations), "the peer stopped early"); };
    const auto [ours, theirs] = best_rates_in_turn({double(llrs.size()), decode}, {double(length), peer_decode});

    double difference = 0;
    for (int i = 0; i < in.size(); i++)
        difference += std::abs(peer.get_llrcalc().to_double(out(i)) - llrs[i] - extrinsic[i]) / double(length);
    require(difference < 0.1, "the posteriors differ by " + std::to_string(difference) + " on average");
    return {"Mbit/s", ours, theirs, target};
}

} // namespace bench
