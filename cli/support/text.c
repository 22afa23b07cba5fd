#include "support/text.h"

#include <jansson.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/fail.h"

char *text_format(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    int length = vsnprintf(NULL, 0, format, values);
    va_end(values);
    size_t size = length < 0 ? 1 : (size_t)length + 1;
    char *text = allocate(size, 1);
    va_start(values, format);
    vsnprintf(text, size, format, values);
    va_end(values);
    return text;
}

void text_append(char **text, const char *more)
{
    size_t length = *text ? strlen(*text) : 0;
    size_t added = strlen(more) + 1;
    *text = resize(*text, length + added, 1);
    memcpy(*text + length, more, added);
}

/* Returns the bytes in the UTF-8 character at `text`, or 0 if there is none. Jansson is the judge. */
static size_t character_length(const char *text)
{
    unsigned char lead = (unsigned char)*text;
    if (lead < 0x80)
        return 1;
    size_t length = strnlen(text, 2U + (lead >= 0xE0) + (lead >= 0xF0));
    json_t *character = json_stringn(text, length);
    if (!character)
        return 0;
    json_decref(character);
    return length;
}

char *text_as_utf8(const char *text)
{
    char *copy = text_format("%s", text);
    for (char *at = copy; *at;) {
        size_t length = character_length(at);
        if (length == 0)
            *at++ = '?';
        at += length;
    }
    return copy;
}

void text_flatten(char *text)
{
    for (; *text; text++)
        if ((unsigned char)*text < ' ' || *text == '\x7f')
            *text = ' ';
}

size_t text_distance(const char *first, const char *second)
{
    size_t length = strlen(second);
    size_t *row = allocate(length + 1, sizeof *row);
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (; *first; first++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            size_t replaced = diagonal + (*first != second[j - 1]);
            size_t shifted = (row[j] < row[j - 1] ? row[j] : row[j - 1]) + 1;
            diagonal = row[j];
            row[j] = replaced < shifted ? replaced : shifted;
        }
    }
    size_t distance = row[length];
    free(row);
    return distance;
}
