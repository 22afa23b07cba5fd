#include "common_options.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "report/saved.h"
#include "support/text.h"

const struct option esn0_option = {"esn0", "DB", "Es/N0 in dB: 1.5, a list 0,1,2 or a range 0:0.25:3", 0};
const struct option ebn0_option = {"ebn0", "DB", "Eb/N0 in dB, in place of --esn0", 0};
const struct option seed_option = {"seed", "N", "the seed of the random numbers (default: 1)", 0};
const struct option threads_option = {"threads", "N", "threads to use; they change no result (default: all cores)", 0};

static void read_link(bicmid_settings *settings, const char *path)
{
    if (!strpbrk(path, "./") && strcmp(path, "-") != 0 && access(path, F_OK) != 0)
        fail(STATUS_BAD_INPUT, "cannot read %s: there is no such file or example; \"bicmid --help links\" lists those",
             path);
    const char *extension = strrchr(path, '.');
    if (extension && strcasecmp(extension, ".json") == 0)
        saved_link_read(settings, path);
    else
        check(bicmid_settings_read_file(settings, strcmp(path, "-") == 0 ? "/dev/stdin" : path));
}

bicmid_settings *load_settings(const struct arguments *arguments, size_t file)
{
    bicmid_settings *settings;
    check(bicmid_settings_create(&settings));
    if (file < arguments->file_count)
        read_link(settings, arguments->files[file]);
    for (size_t i = 0; i < arguments->override_count; i++) {
        char *key = text_format("%s", arguments->overrides[i]);
        size_t length = strcspn(key, "=");
        key[length] = '\0';
        check(bicmid_settings_set(settings, key, key + length + 1));
        free(key);
    }
    return settings;
}

static const char *without_folder(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static const char *distinct_name(const struct arguments *arguments, size_t file)
{
    const char *name = without_folder(arguments->files[file]);
    for (size_t other = 0; other < arguments->file_count; other++)
        if (other != file && strcmp(without_folder(arguments->files[other]), name) == 0)
            return arguments->files[file];
    return name;
}

/* A long frame is slow to build, so these mistakes show first. The range of Eb/N0 depends on the link. */
static void check_common_options(const struct arguments *arguments)
{
    if (option_text(arguments, &esn0_option))
        free(option_list(arguments, &esn0_option, -BICMID_MAX_SNR_DB, BICMID_MAX_SNR_DB, NULL).values);
    if (option_text(arguments, &ebn0_option))
        free(option_list(arguments, &ebn0_option, -INFINITY, INFINITY, NULL).values);
    chosen_seed(arguments);
    chosen_threads(arguments);
}

struct loaded_link load_link(const struct arguments *arguments, size_t file)
{
    if (arguments->file_count == 0 && arguments->override_count == 0)
        fail(STATUS_BAD_INPUT, "%s needs a link file, or keys as section.key=value; see \"bicmid %s --help\"",
             arguments->command->name, arguments->command->name);
    struct loaded_link loaded = {.name = "link", .settings = load_settings(arguments, file)};
    if (file < arguments->file_count)
        loaded.name = distinct_name(arguments, file);
    check_common_options(arguments);
    check(bicmid_link_create_from_settings(&loaded.link, loaded.settings));
    if (bicmid_code_is_catastrophic(bicmid_link_code(loaded.link)))
        complain("warning: the code is catastrophic, so a few channel errors can cause any number of bit errors");
    return loaded;
}

void unload_link(struct loaded_link *loaded)
{
    bicmid_link_destroy(loaded->link);
    bicmid_settings_destroy(loaded->settings);
}

struct loaded_mapping load_mapping(const struct arguments *arguments)
{
    struct loaded_mapping loaded = {.settings = load_settings(arguments, 0)};
    check(bicmid_mapping_create_from_settings(&loaded.mapping, loaded.settings));
    const char *name = bicmid_settings_get(loaded.settings, "mapping.name");
    loaded.name = name ? name : "mapping";
    return loaded;
}

void unload_mapping(struct loaded_mapping *loaded)
{
    bicmid_mapping_destroy(loaded->mapping);
    bicmid_settings_destroy(loaded->settings);
}

struct number_list chosen_esn0(const struct arguments *arguments, double efficiency)
{
    bool per_symbol = option_text(arguments, &esn0_option) != NULL;
    bool per_bit = option_text(arguments, &ebn0_option) != NULL;
    if (per_symbol && per_bit)
        fail(STATUS_BAD_INPUT, "give either --esn0 or --ebn0, not both");
    if (!per_symbol && !per_bit)
        fail(STATUS_BAD_INPUT, "%s needs the SNR in dB: give --esn0 or --ebn0", arguments->command->name);
    double shift = per_bit ? 10 * log10(efficiency) : 0;
    struct number_list list = option_list(arguments, per_bit ? &ebn0_option : &esn0_option, -BICMID_MAX_SNR_DB - shift,
                                          BICMID_MAX_SNR_DB - shift, NULL);
    for (size_t i = 0; i < list.count; i++)
        list.values[i] += shift;
    return list;
}

double tidy_db(double db)
{
    return round(db * 1e12) / 1e12 + 0.0;
}

uint64_t chosen_seed(const struct arguments *arguments)
{
    return option_count(arguments, &seed_option, 0, INT64_MAX, 1); /* what a JSON integer holds */
}

unsigned chosen_threads(const struct arguments *arguments)
{
    return (unsigned)option_count(arguments, &threads_option, 0, BICMID_MAX_THREADS, 0);
}
