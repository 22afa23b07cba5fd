/* How tx and rx lay a file into frames. docs/commands.md gives the format. */
#ifndef CLI_PACKET_H
#define CLI_PACKET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    PACKET_VERSION = 1
};

/* A packet fills one frame, or several if they are too short for a header. */
struct packet_format {
    size_t frames;
    size_t bits;
    size_t capacity;    /* bytes of the file in each packet but the last */
    uint8_t *payload;   /* where the packet in hand keeps them */
    uint8_t *bytes;     /* that whole packet */
    uint8_t *scrambler; /* one bit for each of the packet's */
};

struct packet_header {
    unsigned version;
    bool last;
    uint32_t number;
    uint32_t length;   /* of the payload */
    uint32_t file_crc; /* of the file up to the end of this payload */
};

void packet_format_init(struct packet_format *format, size_t frame_bits);
void packet_format_release(struct packet_format *format);

uint32_t packet_crc(uint32_t crc, const uint8_t *bytes, size_t count);

/* Turns the header and format->payload into information bits. */
void packet_pack(struct packet_format *format, const struct packet_header *header, uint8_t *bits);

/* Fills the header and format->payload, and returns whether the packet's checksum holds. */
bool packet_unpack(struct packet_format *format, const uint8_t *bits, struct packet_header *header);

#endif
