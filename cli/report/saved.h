/* Results that were saved as JSON, read back and checked. */
#ifndef CLI_SAVED_H
#define CLI_SAVED_H

#include <bicmid/settings.h>
#include <jansson.h>

/*
 * Appends a file's results, one or several, to an array. It fails with the file's name unless each is of a kind that
 * can be drawn and has the numbers for it. Each gets the keys "file" and "label", its name in a legend.
 */
void saved_results_read(json_t *results, const char *path);

/* Returns the name of the command that made a result. */
const char *result_kind(const json_t *result);

/* Returns NaN if the key holds no number. */
double result_number(const json_t *object, const char *key);

/* Sets the keys of the link that a result was made with. */
void saved_link_read(bicmid_settings *settings, const char *path);

#endif
