#include "format/encoding.h"

#include <string.h>

#include "core/status.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF
};

typedef struct {
    size_t width;
    bool big_endian;
} encoding;

static uint32_t code_unit(const char *bytes, encoding form)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < form.width; i++)
        unit = unit << 8 | (unsigned char)bytes[form.big_endian ? i : form.width - 1 - i];
    return unit;
}

/* A wide encoding shows in its mark, or else in the zero bytes of a first character that is ASCII. */
static encoding detect_encoding(const char *bytes, size_t size)
{
    static const encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (size_t i = 0; i < BCM_COUNT(wide); i++) {
        const uint32_t first = size >= wide[i].width ? code_unit(bytes, wide[i]) : 0;
        if (first == BYTE_ORDER_MARK || (first >= '\t' && first < 0x7F))
            return wide[i];
    }
    return (encoding){1, false};
}

static char *put_utf8(char *out, uint32_t character)
{
    static const unsigned char lead[] = {0, 0xC0, 0xE0, 0xF0};
    const int tail = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    *out++ = (char)(lead[tail] | character >> (6 * tail));
    for (int i = tail - 1; i >= 0; i--)
        *out++ = (char)(0x80 | (character >> (6 * i) & 0x3F));
    return out;
}

bicmid_status bcm_copy_as_utf8(bcm_pool *pool, const char *name, char **bytes, size_t *size)
{
    const encoding form = detect_encoding(*bytes, *size);
    if (*size % form.width)
        return bcm_fail(BICMID_ERROR_FORMAT, "%s is not text, or ends in the middle of a character", name);
    char *const converted = BCM_NEW(pool, char, *size + (form.width == 2 ? *size / 2 : 0) + 1);
    if (!converted)
        return BICMID_ERROR_MEMORY;
    if (form.width == 1) {
        *bytes = memcpy(converted, *bytes, *size);
        return BICMID_OK;
    }
    char *out = converted;
    for (size_t i = 0; i < *size; i += form.width) {
        uint32_t character = code_unit(*bytes + i, form);
        const uint32_t next = i + form.width < *size ? code_unit(*bytes + i + form.width, form) : 0;
        if (character >> 10 == 0xD800 >> 10 && next >> 10 == 0xDC00 >> 10) {
            character = 0x10000 + ((character & 0x3FF) << 10 | (next & 0x3FF));
            i += form.width;
        }
        out = put_utf8(out, character <= 0x10FFFF ? character : 0xFFFD);
    }
    *bytes = converted;
    *size = (size_t)(out - converted);
    return BICMID_OK;
}
