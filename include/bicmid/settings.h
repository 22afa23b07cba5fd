/**
 * @file
 * Link files, and the keys that describe a link.
 */
#ifndef BICMID_SETTINGS_H
#define BICMID_SETTINGS_H

#include "bicmid/link.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The largest text file that the library reads: 32 MiB. */
#define BICMID_MAX_FILE_BYTES 33554432

/** The most values that one key lists. */
#define BICMID_MAX_LIST_VALUES 65536

/** The keys of a link file with their values as text, and where each came from. Serves one thread at a time. */
typedef struct bicmid_settings bicmid_settings;

/** Creates settings in which no key is set. */
BICMID_API bicmid_status bicmid_settings_create(bicmid_settings **out);

/** Releases settings. */
BICMID_API void bicmid_settings_destroy(bicmid_settings *settings);

/** Sets the keys that a link file holds. A path in it is relative to the file. On an error nothing changes. */
BICMID_API bicmid_status bicmid_settings_read_file(bicmid_settings *settings, const char *path);

/** As bicmid_settings_read_file(), from a link file's text. A path in it is relative to the working directory. */
BICMID_API bicmid_status bicmid_settings_read_text(bicmid_settings *settings, const char *text);

/** Sets one key, such as "code.degrees". An empty or NULL value unsets it. */
BICMID_API bicmid_status bicmid_settings_set(bicmid_settings *settings, const char *key, const char *value);

/** Returns a key's value, with paths made absolute, or NULL if it is unset. It holds until the settings change. */
BICMID_API const char *bicmid_settings_get(const bicmid_settings *settings, const char *key);

/**
 * Writes the settings as a link file that describes the same link from any directory.
 *
 * @param settings  the settings
 * @param text      receives the text, which holds until the next call on these settings
 */
BICMID_API bicmid_status bicmid_settings_text(bicmid_settings *settings, const char **text);

/** Returns the name of key number `index`, such as "code.degrees", or NULL past the last one. */
BICMID_API const char *bicmid_key_name(size_t index);

/** Returns the default of key number `index`, or "" if it has none. */
BICMID_API const char *bicmid_key_default(size_t index);

/** Returns a sentence on what key number `index` means and takes. */
BICMID_API const char *bicmid_key_help(size_t index);

/**
 * Gives a builder the parts that the settings describe. The rest, such as the caller's own code, stays as it is.
 * The section `interleaver` needs a code in the same settings.
 */
BICMID_API bicmid_status bicmid_link_builder_apply_settings(bicmid_link_builder *builder,
                                                            const bicmid_settings *settings);

/** Creates the link that the settings describe. An error names the file, the line and the key. */
BICMID_API bicmid_status bicmid_link_create_from_settings(bicmid_link **out, const bicmid_settings *settings);

/** Creates the link that a link file describes. */
BICMID_API bicmid_status bicmid_link_create_from_file(bicmid_link **out, const char *path);

/** Creates the code that the sections `frame` and `code` describe. The other sections are not looked at. */
BICMID_API bicmid_status bicmid_code_create_from_settings(bicmid_code **out, const bicmid_settings *settings);

/** Creates the main mapping, from `mapping.name`, `mapping.points` or `mapping.file`. Points are used as given. */
BICMID_API bicmid_status bicmid_mapping_create_from_settings(bicmid_mapping **out, const bicmid_settings *settings);

/** Creates the model that the section `channel` describes. The other sections are not looked at. */
BICMID_API bicmid_status bicmid_channel_model_create_from_settings(bicmid_channel_model **out,
                                                                   const bicmid_settings *settings);

/** Creates a mapping from a file with I and Q of one label on each line. The points are used as given. */
BICMID_API bicmid_status bicmid_mapping_create_from_file(bicmid_mapping **out, const char *path);

#ifdef __cplusplus
}
#endif

#endif
