/* Puts a file together from decoded packets, and keeps account of the frames that failed. */
#ifndef CLI_ASSEMBLY_H
#define CLI_ASSEMBLY_H

#include "transfer/transfer.h"

struct assembly {
    struct transfer *transfer;
    bool keep_damaged;
    json_t *failures; /* the report's table of runs of failed frames */
    uint64_t failed_frames;
    uint32_t next_number;
    uint32_t file_crc;
    bool previous_was_damaged; /* so the file's checksum and its end are unknown */
    bool ended;
};

void assembly_start(struct assembly *assembly, struct transfer *transfer, bool keep_damaged);

/* Takes the information bits of the next packet. `final` says that no samples follow it. */
void assembly_add(struct assembly *assembly, const uint8_t *bits, bool final);

/* Returns whether the file is whole. If not, it names the failed frames on standard error. */
bool assembly_finish(struct assembly *assembly);

#endif
