/* The values of the keys, as text, and where each came from. */
#ifndef BCM_FORMAT_SETTINGS_H
#define BCM_FORMAT_SETTINGS_H

#include "core/memory.h"
#include "format/keys.h"

typedef struct {
    bcm_pool pool;
    const char *value; /* NULL if the key is not set. */
    const char *place; /* "link.ini:7: ", or "" for a key that was set by a call. */
    size_t line;       /* 0 for a key that no line names. */
} bcm_entry;

struct bicmid_settings {
    bcm_pool pool;
    bcm_entry *entries; /* One for each of bcm_keys. */
    bcm_entry source;   /* Its place is that of the last file read, for errors that no line causes. */
    bcm_pool written;   /* Holds the result of bicmid_settings_text(). */
};

/* Fills an empty entry from a value as typed, which it may change. Paths start at the folder of `file`, if given. */
bicmid_status bcm_entry_fill(bcm_entry *entry, const bcm_key *key, char *value, const char *file);

/* Frees `to`, and leaves `from` empty. */
void bcm_entry_move(bcm_entry *to, bcm_entry *from);

#endif
