/* Strings. Those returned belong to the caller. */
#ifndef CLI_TEXT_H
#define CLI_TEXT_H

#include <stddef.h>

char *text_format(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));

/* Appends to an allocated string, or starts one if it is NULL. */
void text_append(char **text, const char *more);

/* Copies a text with '?' for each byte that is not UTF-8, as in a file name from another encoding. */
char *text_as_utf8(const char *text);

/* Turns line breaks and other control characters into spaces. */
void text_flatten(char *text);

/* Counts the insertions, deletions and replacements that turn one word into the other. */
size_t text_distance(const char *first, const char *second);

#endif
