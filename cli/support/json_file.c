#include "support/json_file.h"

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/fail.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    FIRST_BYTES = 1 << 16,
    GROWTH = 4,
    MAX_BYTES = 64 << 20
};

struct source {
    FILE *file;
    bool started, is_wide, big_endian;
};

/* Jansson takes UTF-8 alone, but a JSON escape is a unit of UTF-16. */
static size_t put_unit(char *buffer, const struct source *source, const unsigned char bytes[2])
{
    unsigned unit = (unsigned)bytes[!source->big_endian] << 8 | bytes[source->big_endian];
    if (unit >= 0x80)
        return (size_t)snprintf(buffer, sizeof "\\uFFFF", "\\u%04X", unit);
    *buffer = (char)unit;
    return 1;
}

/* JSON starts with an ASCII character, so UTF-16 shows in a zero byte where it has no mark. */
static size_t read_start(char *buffer, struct source *source)
{
    unsigned char bytes[2];
    source->started = true;
    if (fread(bytes, 1, 2, source->file) < 2)
        return 0;
    bool has_mark = (bytes[0] << 8 | bytes[1]) == BYTE_ORDER_MARK || (bytes[1] << 8 | bytes[0]) == BYTE_ORDER_MARK;
    source->is_wide = has_mark || bytes[0] == 0 || bytes[1] == 0;
    source->big_endian = bytes[0] == 0 || bytes[0] == BYTE_ORDER_MARK >> 8;
    if (has_mark || (bytes[0] == 0xEF && bytes[1] == 0xBB && getc(source->file) == 0xBF)) {
        *buffer = ' ';
        return 1;
    }
    if (source->is_wide)
        return put_unit(buffer, source, bytes);
    memcpy(buffer, bytes, 2);
    return 2;
}

static size_t read_some(void *buffer, size_t size, void *context)
{
    struct source *source = context;
    unsigned char bytes[2];
    if (!source->started)
        return read_start(buffer, source);
    if (!source->is_wide)
        return fread(buffer, 1, size, source->file);
    return fread(bytes, 1, 2, source->file) == 2 ? put_unit(buffer, source, bytes) : 0;
}

/* Parsed, the text is many times larger, so its size must be known first. It grows as it comes: a pipe has no size. */
static char *read_whole(const char *path, size_t *size)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    char *text = NULL;
    *size = 0;
    for (size_t room = FIRST_BYTES; file && !feof(file) && !ferror(file); room *= GROWTH) {
        text = resize(text, room + 1, 1);
        *size += fread(text + *size, 1, room + 1 - *size, file);
        if (*size > MAX_BYTES)
            fail(STATUS_BAD_INPUT, "%s is larger than the limit of %d MiB", path, MAX_BYTES >> 20);
    }
    if (!file || ferror(file))
        fail(STATUS_BAD_INPUT, "%s: cannot read: %s", path, strerror(errno));
    if (file != stdin)
        fclose(file);
    return text;
}

json_t *json_file_read(const char *path)
{
    size_t size;
    char *text = read_whole(path, &size);
    struct source source = {.file = allocated(fmemopen(text, size, "rb"))};
    json_error_t error;
    json_t *root = json_load_callback(read_some, &source, JSON_REJECT_DUPLICATES, &error);
    if (!root && size > 0 && !memchr(text, '{', size))
        fail(STATUS_BAD_INPUT, "%s is not JSON, and only such results are read; save them with -o FILE.json", path);
    if (!root)
        fail(STATUS_BAD_INPUT, "%s:%d: not a whole JSON result: %s", path, error.line, error.text);
    fclose(source.file);
    free(text);
    return root;
}
