#include "transfer/assembly.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "support/text.h"

enum {
    MAX_RUNS_IN_MESSAGE = 20
};

static const char DAMAGED[] = "wrong checksum";

void assembly_start(struct assembly *assembly, struct transfer *transfer, bool keep_damaged)
{
    static const struct column columns[] = {
        {"first", "failed from frame", 0, 0}, {"last", "to", 0, 0}, {"cause", "cause", 0, 0}, {0}};
    *assembly = (struct assembly){.transfer = transfer,
                                  .keep_damaged = keep_damaged,
                                  .failures = report_add_table(transfer->report, "failed", columns)};
}

static uint64_t run_end(const json_t *run, const char *which)
{
    return (uint64_t)json_integer_value(json_object_get(run, which));
}

static const char *run_cause(const json_t *run)
{
    return json_string_value(json_object_get(run, "cause"));
}

/* Records the frames of the packet in hand. */
static void record_failure(struct assembly *assembly, const char *cause)
{
    uint64_t first = assembly->transfer->frames;
    size_t frames = assembly->transfer->format.frames;
    size_t runs = json_array_size(assembly->failures);
    json_t *run = runs ? json_array_get(assembly->failures, runs - 1) : NULL;
    if (!run || run_end(run, "last") + 1 != first || strcmp(run_cause(run), cause) != 0) {
        run = report_add_row(assembly->failures);
        put_count(run, "first", first);
        put_count(run, "last", first);
        put_text(run, "cause", cause);
    }
    put_count(run, "last", first + frames - 1);
    assembly->failed_frames += frames;
}

/* Returns why a packet with a good checksum does not continue the file, or NULL if it does. */
static const char *find_misfit(const struct assembly *assembly, const struct packet_header *header)
{
    const struct transfer *transfer = assembly->transfer;
    if (header->version != PACKET_VERSION)
        fail(STATUS_BAD_INPUT, "%s: frame %" PRIu64 " has packet format %u, but this program reads format %d",
             transfer->input_name, transfer->frames, header->version, PACKET_VERSION);
    if (header->length > transfer->format.capacity)
        fail(STATUS_BAD_INPUT, "%s: frame %" PRIu64 " claims more bytes than it can hold", transfer->input_name,
             transfer->frames);
    if (header->number != assembly->next_number)
        return "out of sequence";
    if (!assembly->previous_was_damaged &&
        header->file_crc != packet_crc(assembly->file_crc, transfer->format.payload, header->length))
        return "from another file";
    return NULL;
}

/* Returns the bytes of the file that the packet holds, as far as can be told. */
static size_t accept_packet(struct assembly *assembly, const uint8_t *bits, bool final)
{
    struct packet_format *format = &assembly->transfer->format;
    struct packet_header header;
    if (!packet_unpack(format, bits, &header)) {
        record_failure(assembly, DAMAGED);
        assembly->previous_was_damaged = true;
        assembly->next_number++;
        return final && header.last && header.length < format->capacity ? header.length : format->capacity;
    }
    const char *misfit = find_misfit(assembly, &header);
    if (misfit)
        record_failure(assembly, misfit);
    assembly->previous_was_damaged = false;
    assembly->next_number = header.number + 1;
    assembly->file_crc = header.file_crc;
    assembly->ended = header.last;
    return header.length;
}

void assembly_add(struct assembly *assembly, const uint8_t *bits, bool final)
{
    struct transfer *transfer = assembly->transfer;
    if (assembly->ended) {
        record_failure(assembly, "after the end of the file");
    } else {
        size_t length = accept_packet(assembly, bits, final);
        if (assembly->failed_frames == 0 || assembly->keep_damaged) {
            output_write(&transfer->output, transfer->format.payload, length);
            transfer->bytes += length;
        }
    }
    transfer->frames += transfer->format.frames;
}

static char *list_failures(const json_t *runs)
{
    char *list = text_format("%s", "");
    size_t count = json_array_size(runs);
    for (size_t i = 0; i < count && i < MAX_RUNS_IN_MESSAGE; i++) {
        const json_t *run = json_array_get(runs, i);
        uint64_t first = run_end(run, "first");
        uint64_t last = run_end(run, "last");
        char *range = first == last ? text_format("%" PRIu64, first) : text_format("%" PRIu64 "-%" PRIu64, first, last);
        char *entry = strcmp(run_cause(run), DAMAGED) == 0
                          ? text_format("%s%s", i ? ", " : "", range)
                          : text_format("%s%s (%s)", i ? ", " : "", range, run_cause(run));
        text_append(&list, entry);
        free(entry);
        free(range);
    }
    if (count > MAX_RUNS_IN_MESSAGE)
        text_append(&list, " and more, which the report lists");
    return list;
}

bool assembly_finish(struct assembly *assembly)
{
    const struct transfer *transfer = assembly->transfer;
    bool cut_short = !assembly->ended && !assembly->previous_was_damaged;
    bool whole = assembly->failed_frames == 0 && !cut_short;
    put_count(transfer->report->root, "frame_errors", assembly->failed_frames);
    put(transfer->report->root, "complete", json_boolean(whole));
    if (assembly->failed_frames > 0) {
        char *list = list_failures(assembly->failures);
        complain("%s: %" PRIu64 " of %" PRIu64 " frames failed: %s%s", transfer->input_name, assembly->failed_frames,
                 transfer->frames, list,
                 assembly->failed_frames == transfer->frames ? "; is it the same link, and the SNR high enough?" : "");
        free(list);
    }
    if (cut_short)
        complain("%s: the file is cut short: frame %" PRIu64 " and any after it are missing", transfer->input_name,
                 transfer->frames);
    return whole;
}
