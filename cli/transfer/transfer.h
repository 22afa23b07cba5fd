/* What tx, channel and rx share: the link, the two streams and the report. */
#ifndef CLI_TRANSFER_H
#define CLI_TRANSFER_H

#include "report/report.h"
#include "support/output.h"
#include "transfer/packet.h"

struct transfer {
    struct loaded_link loaded;
    struct report *report;
    struct packet_format format;
    const char *input_name;
    FILE *input;
    uint64_t input_size; /* 0 if unknown */
    uint64_t input_read;
    struct output output;
    bool output_is_standard;
    uint64_t frames;
    uint64_t bytes; /* of the file that is carried; for channel, of the samples written */
};

extern const struct option input_option;
extern const struct option output_option;

void transfer_open(struct transfer *transfer, const struct arguments *arguments);

/* Returns fewer bytes than asked for only at the end of the input. */
size_t transfer_read(struct transfer *transfer, void *data, size_t bytes);
bool transfer_at_end(struct transfer *transfer);

void transfer_show_progress(const struct transfer *transfer);

/* Commits or discards the output, prints the report and releases everything. */
void transfer_close(struct transfer *transfer, const struct arguments *arguments, bool keep_output);

#endif
