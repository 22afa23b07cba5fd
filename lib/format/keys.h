/* The one table of keys. It drives parsing, checking, writing, the program's help and docs/link-files.md. */
#ifndef BCM_FORMAT_KEYS_H
#define BCM_FORMAT_KEYS_H

#include <stdbool.h>

#include "bicmid/settings.h"

/* Room for any key's name, or for enough of a misspelt one. */
enum {
    BCM_KEY_NAME_SIZE = 128
};

typedef struct bcm_reader bcm_reader;

/* One word that a key takes, and what it selects. A list of them ends with a NULL name. */
typedef struct {
    const char *name;
    union {
        int value;
        bicmid_status (*create_code)(bicmid_code **out, bcm_reader *reader);
        bicmid_status (*create_channel)(bicmid_channel_model **out, bcm_reader *reader);
        bicmid_status (*create_interleaver)(bicmid_interleaver **out, bcm_reader *reader, size_t length,
                                            unsigned label_bits);
    };
} bcm_choice;

/* Which part of a value is a path. Paths are made absolute when they are set. */
typedef enum {
    BCM_NO_PATH,
    BCM_ONE_PATH,
    BCM_MAPPING_LIST /* Each word that bcm_names_a_file() accepts. */
} bcm_path_part;

typedef struct {
    const char *name;
    const char *fallback; /* The default, or NULL. */
    const char *help;
    double low, high; /* The range of each number, ends included. */
    const bcm_choice *choices;
    bcm_path_part paths;
    bool is_table; /* Whether a line break in the value starts a row. */
} bcm_key;

extern const bcm_key bcm_keys[];
extern const size_t bcm_key_count;

/* Returns the key's index, or bcm_key_count. */
size_t bcm_key_index(const char *name);

/* As bcm_key_index(), but an unknown key is an error that names the nearest one. */
bicmid_status bcm_find_key(const char *name, size_t *index);

/* The length of "code" in "code.degrees". */
size_t bcm_section_length(const char *key);
bool bcm_key_is_in(const char *key, const char *section);

/* Whether a word in a list of mappings is a path: it is no built-in name, and has a dot or a slash. */
bool bcm_names_a_file(const char *word);

#endif
