#include "core/spelling.h"

#include <string.h>

#include "core/memory.h"

enum {
    LONGEST_COMPARED = 64
};

static int lower(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool bcm_same_name(const char *a, const char *b)
{
    for (; *a && lower(*a) == lower(*b); a++)
        b++;
    return *a == *b;
}

static size_t edit_distance(const char *a, const char *b)
{
    const size_t columns = bcm_min(strlen(b), LONGEST_COMPARED);
    size_t row[LONGEST_COMPARED + 1] = {0};
    for (size_t j = 0; j <= columns; j++)
        row[j] = j;
    for (size_t i = 0; i < LONGEST_COMPARED && a[i]; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= columns; j++) {
            const size_t replaced = diagonal + (lower(a[i]) != lower(b[j - 1]));
            diagonal = row[j];
            row[j] = bcm_min(replaced, bcm_min(row[j], row[j - 1]) + 1);
        }
    }
    return row[columns];
}

const char *bcm_nearest_name(const char *typed, const char *(*name)(size_t index))
{
    const char *nearest = NULL;
    size_t fewest = SIZE_MAX;
    for (size_t i = 0; name(i); i++) {
        const size_t edits = edit_distance(typed, name(i));
        if (edits < fewest) {
            fewest = edits;
            nearest = name(i);
        }
    }
    return nearest;
}
