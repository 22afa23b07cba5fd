#include "transfer/packet.h"

#include <bicmid/random.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "support/fail.h"

/* Offsets in a packet. The checksum and the version keep their places in every version. */
enum {
    AT_CRC = 0,
    AT_VERSION = 4,
    AT_LAST = 5,
    AT_NUMBER = 6,
    AT_LENGTH = 10,
    AT_FILE_CRC = 14,
    HEADER_BYTES = 18
};

enum {
    LEAST_BITS_ALONE = 256, /* shorter frames share a packet */
    LEAST_BITS_SHARED = 512,
    SCRAMBLER_SEED = 1
};

void packet_format_init(struct packet_format *format, size_t frame_bits)
{
    format->frames = frame_bits >= LEAST_BITS_ALONE ? 1 : (LEAST_BITS_SHARED + frame_bits - 1) / frame_bits;
    format->bits = format->frames * frame_bits;
    format->capacity = format->bits / 8 - HEADER_BYTES;
    format->bytes = allocate(format->bits / 8 + 1, 1);
    format->payload = format->bytes + HEADER_BYTES;
    /* Scrambled, any file uses all labels equally often, so the signal has the energy that Es/N0 assumes. */
    format->scrambler = allocate(format->bits, 1);
    check(bicmid_random_bits(SCRAMBLER_SEED, 0, format->bits, format->scrambler));
}

void packet_format_release(struct packet_format *format)
{
    free(format->bytes);
    free(format->scrambler);
}

uint32_t packet_crc(uint32_t crc, const uint8_t *bytes, size_t count)
{
    return (uint32_t)crc32_z(crc, bytes, count);
}

static uint32_t own_crc(const struct packet_format *format)
{
    return packet_crc(0, format->bytes + AT_VERSION, HEADER_BYTES - AT_VERSION + format->capacity);
}

static void store(uint8_t *bytes, uint32_t value)
{
    for (int i = 0; i < 4; i++)
        bytes[i] = (uint8_t)(value >> (24 - 8 * i));
}

static uint32_t load(const uint8_t *bytes)
{
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

void packet_pack(struct packet_format *format, const struct packet_header *header, uint8_t *bits)
{
    uint8_t *bytes = format->bytes;
    bytes[AT_VERSION] = (uint8_t)header->version;
    bytes[AT_LAST] = header->last;
    store(bytes + AT_NUMBER, header->number);
    store(bytes + AT_LENGTH, header->length);
    store(bytes + AT_FILE_CRC, header->file_crc);
    memset(format->payload + header->length, 0, format->capacity - header->length);
    store(bytes + AT_CRC, own_crc(format));
    for (size_t i = 0; i < format->bits; i++)
        bits[i] = ((bytes[i / 8] >> (7 - i % 8)) & 1) ^ format->scrambler[i];
}

bool packet_unpack(struct packet_format *format, const uint8_t *bits, struct packet_header *header)
{
    uint8_t *bytes = format->bytes;
    for (size_t i = 0; i < format->bits / 8; i++) {
        unsigned byte = 0;
        for (size_t bit = 8 * i; bit < 8 * i + 8; bit++)
            byte = byte << 1 | (bits[bit] ^ format->scrambler[bit]);
        bytes[i] = (uint8_t)byte;
    }
    *header = (struct packet_header){.version = bytes[AT_VERSION],
                                     .last = bytes[AT_LAST] == 1,
                                     .number = load(bytes + AT_NUMBER),
                                     .length = load(bytes + AT_LENGTH),
                                     .file_crc = load(bytes + AT_FILE_CRC)};
    return load(bytes + AT_CRC) == own_crc(format);
}
