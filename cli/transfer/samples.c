#include "transfer/samples.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

float chosen_n0(const struct arguments *arguments, struct transfer *transfer)
{
    struct number_list esn0 = chosen_esn0(arguments, bicmid_link_efficiency(transfer->loaded.link));
    if (esn0.count != 1)
        fail(STATUS_BAD_INPUT, "%s needs one SNR, but --esn0 or --ebn0 gives %zu", arguments->command->name,
             esn0.count);
    double db = esn0.values[0];
    free(esn0.values);
    put_number(transfer->report->root, "esn0_db", db);
    return (float)pow(10, -db / 10);
}

size_t read_frames(struct transfer *transfer, size_t frame_samples, float *samples, size_t frames)
{
    size_t floats = 2 * frame_samples;
    size_t frame_bytes = floats * sizeof *samples;
    size_t bytes = transfer_read(transfer, samples, frames * frame_bytes);
    frames = bytes / frame_bytes;
    if (transfer->input_read == 0)
        fail(STATUS_BAD_INPUT, "%s: there are no samples", transfer->input_name);
    if (bytes % frame_bytes != 0)
        fail(STATUS_BAD_INPUT, "%s: frame %" PRIu64 " ends after %zu of its %zu bytes; is it the same link?",
             transfer->input_name, transfer->frames + frames, bytes % frame_bytes, frame_bytes);
    for (size_t i = 0; i < frames * floats; i++)
        if (!isfinite(samples[i]))
            fail(STATUS_BAD_INPUT, "%s: sample %zu of frame %" PRIu64 " is not a finite number", transfer->input_name,
                 i % floats / 2, transfer->frames + i / floats);
    return frames;
}
