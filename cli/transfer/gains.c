#include "transfer/gains.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

void check_gains_path(const char *path, const bicmid_link *link)
{
    if (path && bicmid_link_gains(link) == 0)
        fail(STATUS_BAD_INPUT, "--gains: the receiver of this link uses no gains");
    if (path && strcmp(path, "-") == 0)
        fail(STATUS_BAD_INPUT, "--gains must name a file; - is for the samples");
    if (!path && bicmid_link_gains(link) > 0 && bicmid_link_is_fading(link))
        fail(STATUS_BAD_INPUT, "--gains is needed: this channel.type fades, and rx must be told each frame's gains");
}

static _Noreturn void cannot_read(const struct gains *gains)
{
    fail(STATUS_BAD_INPUT, "%s: cannot read: %s", gains->path, strerror(errno));
}

static void repeat_fixed_gains(struct gains *gains, const bicmid_link *link, size_t frames)
{
    float *silence = allocate(bicmid_link_sent_samples(link), 2 * sizeof *silence);
    float *received = allocate(bicmid_link_received_samples(link), 2 * sizeof *received);
    bicmid_channel *channel;
    check(bicmid_channel_create_for_link(&channel, link));
    check(bicmid_channel_run(channel, 0, 0, 0, silence, received, gains->values));
    for (size_t frame = 1; frame < frames; frame++)
        memcpy(gains->values + frame * gains->frame_floats, gains->values, gains->frame_floats * sizeof(float));
    bicmid_channel_destroy(channel);
    free(received);
    free(silence);
}

void gains_open(struct gains *gains, const char *path, const bicmid_link *link, size_t frames)
{
    *gains = (struct gains){.path = path, .frame_floats = 2 * bicmid_link_gains(link)};
    check_gains_path(path, link);
    if (gains->frame_floats == 0)
        return;
    gains->values = allocate(frames, gains->frame_floats * sizeof *gains->values);
    if (!path) {
        repeat_fixed_gains(gains, link, frames);
        return;
    }
    gains->file = fopen(path, "rb");
    if (!gains->file)
        cannot_read(gains);
}

const float *gains_next(struct gains *gains, size_t frames)
{
    if (!gains->file)
        return gains->values;
    size_t floats = gains->frame_floats;
    size_t whole = fread(gains->values, floats * sizeof *gains->values, frames, gains->file);
    if (ferror(gains->file))
        cannot_read(gains);
    if (whole < frames)
        fail(STATUS_BAD_INPUT, "%s: the gains end in frame %" PRIu64 ", before the samples; a frame has %zu",
             gains->path, gains->frames_read + whole, floats / 2);
    for (size_t i = 0; i < frames * floats; i++)
        if (!isfinite(gains->values[i]))
            fail(STATUS_BAD_INPUT, "%s: gain %zu of frame %" PRIu64 " is not a finite number", gains->path,
                 i % floats / 2, gains->frames_read + i / floats);
    gains->frames_read += frames;
    return gains->values;
}

void gains_close(struct gains *gains)
{
    if (gains->file) {
        if (!feof(gains->file) && getc(gains->file) != EOF)
            fail(STATUS_BAD_INPUT, "%s: there are gains for more than the %" PRIu64 " frames of samples", gains->path,
                 gains->frames_read);
        fclose(gains->file);
    }
    free(gains->values);
}
