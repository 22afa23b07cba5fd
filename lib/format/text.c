#include "format/text.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "bicmid/settings.h"
#include "core/files.h"
#include "core/status.h"
#include "format/encoding.h"
#include "format/words.h"

enum {
    FIRST_CAPACITY = 1 << 16,
    GROWTH = 8,
    END_OF_DOS_FILE = 0x1A
};

static bicmid_status refuse_file(const char *path, int cause)
{
    char reason[128];
    bcm_describe_errno(cause, reason, sizeof reason);
    return bcm_fail(BICMID_ERROR_SYSTEM, "cannot read %s: %s", path, reason);
}

static bicmid_status refuse_size(const char *name)
{
    return bcm_fail(BICMID_ERROR_FORMAT, "%s is larger than the limit of %d MiB", name, BICMID_MAX_FILE_BYTES >> 20);
}

/* Grows as the data comes, because a pipe has no size. */
static bicmid_status read_all(FILE *file, bcm_pool *pool, const char *path, char **bytes, size_t *size)
{
    for (size_t capacity = FIRST_CAPACITY;; capacity = bcm_min(capacity * GROWTH, BICMID_MAX_FILE_BYTES)) {
        char *grown = BCM_NEW(pool, char, capacity + 1);
        if (!grown)
            return BICMID_ERROR_MEMORY;
        if (*size)
            memcpy(grown, *bytes, *size);
        *bytes = grown;
        *size += fread(grown + *size, 1, capacity + 1 - *size, file);
        if (ferror(file))
            return refuse_file(path, errno);
        if (*size <= capacity)
            return BICMID_OK;
        if (capacity == BICMID_MAX_FILE_BYTES)
            return refuse_size(path);
    }
}

bicmid_status bcm_text_from_file(bcm_text *text, bcm_pool *pool, const char *path)
{
    FILE *file = bcm_open_file(path);
    if (!file)
        return refuse_file(path, errno);
    char *bytes = NULL;
    size_t size = 0;
    bcm_pool as_saved = {0};
    bicmid_status status = read_all(file, &as_saved, path, &bytes, &size);
    (void)fclose(file);
    if (status == BICMID_OK)
        status = bcm_copy_as_utf8(pool, path, &bytes, &size);
    bcm_pool_free(&as_saved);
    BCM_TRY(status);
    if (memchr(bytes, 0, size))
        return bcm_fail(BICMID_ERROR_FORMAT, "%s is not a text file: it holds zero bytes", path);
    if (size && bytes[size - 1] == END_OF_DOS_FILE)
        bytes[size - 1] = '\0';
    *text = (bcm_text){.name = path, .rest = bytes};
    return BICMID_OK;
}

bicmid_status bcm_text_from_string(bcm_text *text, bcm_pool *pool, const char *name, const char *string)
{
    if (strlen(string) > BICMID_MAX_FILE_BYTES)
        return refuse_size(name);
    *text = (bcm_text){.name = name, .rest = bcm_copy_text(pool, string)};
    return text->rest ? BICMID_OK : BICMID_ERROR_MEMORY;
}

bool bcm_is_error_cell(const char *text)
{
    static const char *const errors[] = {"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"};
    for (size_t i = 0; *text == '#' && i < BCM_COUNT(errors); i++)
        if (strncmp(text, errors[i], strlen(errors[i])) == 0)
            return strchr(",;\t\r\n", text[strlen(errors[i])]) != NULL;
    return false;
}

bool bcm_is_comment_line(const char *line)
{
    return *line == ';' || *line == '%' || (*line == '#' && !bcm_is_error_cell(line)) || strncmp(line, "//", 2) == 0;
}

char *bcm_text_next_line(bcm_text *text)
{
    while (*text->rest) {
        char *line = text->rest;
        char *end = line + strcspn(line, "\r\n");
        text->rest = end + (*end != '\0') + (end[0] == '\r' && end[1] == '\n');
        text->line++;
        *end = '\0';
        line = bcm_trim(line);
        if (*line && !bcm_is_comment_line(line))
            return line;
    }
    return NULL;
}

bicmid_status bcm_text_blame(const bcm_text *text, bicmid_status status)
{
    if (status != BICMID_OK)
        bcm_set_error("%s:%zu: %s", text->name, text->line, bicmid_last_error());
    return status;
}
