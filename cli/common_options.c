#include "common_options.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "examples.h"
#include "report/saved.h"
#include "support/text.h"

const struct option esn0_option = {"esn0", "DB", "Es/N0 in dB: 1.5, a list 0,1,2 or a range 0:0.25:3", 0};
const struct option single_esn0_option = {"esn0", "DB", "Es/N0 in dB", 0};
const struct option ebn0_option = {"ebn0", "DB", "Eb/N0 in dB, in place of --esn0", 0};
const struct option seed_option = {"seed", "N", "the seed of the random numbers (default: 1)", 0};
const struct option threads_option = {"threads", "N", "threads to use; they change no result (default: all cores)", 0};

static _Noreturn void refuse_missing_link(const char *word)
{
    for (size_t i = 0; bicmid_mapping_name(i); i++)
        if (strcasecmp(word, bicmid_mapping_name(i)) == 0)
            fail(STATUS_BAD_INPUT, "%s is a mapping, not a link; write mapping.name=%s", word, word);
    const char *nearest = examples_nearest(word);
    if (nearest)
        fail(STATUS_BAD_INPUT, "cannot read %s: there is no such file or example; did you mean \"%s\"?", word, nearest);
    fail(STATUS_BAD_INPUT, "cannot read %s: there is no such file or example; \"bicmid --help links\" lists those",
         word);
}

static void read_link(bicmid_settings *settings, const char *path)
{
    if (!strpbrk(path, "./") && strcmp(path, "-") != 0 && access(path, F_OK) != 0)
        refuse_missing_link(path);
    const char *extension = strrchr(path, '.');
    /* Results in CSV go the same way, to be told that JSON is needed. */
    if (extension && (strcasecmp(extension, ".json") == 0 || strcasecmp(extension, ".csv") == 0))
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

static const struct option *given_snr_option(const struct arguments *arguments)
{
    const struct option *per_symbol = option_text(arguments, &esn0_option) ? &esn0_option : &single_esn0_option;
    bool per_bit = option_text(arguments, &ebn0_option) != NULL;
    if (per_bit && option_text(arguments, per_symbol))
        fail(STATUS_BAD_INPUT, "give either --esn0 or --ebn0, not both");
    if (!per_bit && !option_text(arguments, per_symbol))
        fail(STATUS_BAD_INPUT, "%s needs the SNR in dB: give --esn0 or --ebn0", arguments->command->name);
    return per_bit ? &ebn0_option : per_symbol;
}

/* Of either kind, as they were typed. */
static struct number_list given_snrs(const struct arguments *arguments)
{
    const struct option *option = given_snr_option(arguments);
    struct number_list list = option_list(arguments, option, -BICMID_MAX_SNR_DB, BICMID_MAX_SNR_DB, NULL);
    if (list.count > 1 && command_has_option(arguments->command, &single_esn0_option))
        fail(STATUS_BAD_INPUT, "%s takes one SNR, but --%s gives %zu", arguments->command->name, option->name,
             list.count);
    return list;
}

/* A long frame is slow to build, so these mistakes show first. */
static void check_common_options(const struct arguments *arguments)
{
    if (command_has_option(arguments->command, &ebn0_option))
        free(given_snrs(arguments).values);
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
    struct number_list list = given_snrs(arguments);
    for (size_t i = 0; option_text(arguments, &ebn0_option) && i < list.count; i++) {
        const double ebn0_db = list.values[i];
        list.values[i] += 10 * log10(efficiency);
        if (fabs(list.values[i]) > BICMID_MAX_SNR_DB)
            fail(STATUS_BAD_INPUT,
                 "--ebn0: at %g bits a symbol, %g is an Es/N0 of %g dB, which is not between -%d and %d", efficiency,
                 ebn0_db, list.values[i], BICMID_MAX_SNR_DB, BICMID_MAX_SNR_DB);
    }
    return list;
}

double chosen_single_esn0(const struct arguments *arguments, double efficiency)
{
    struct number_list list = chosen_esn0(arguments, efficiency);
    const double esn0_db = list.values[0];
    free(list.values);
    return esn0_db;
}

float simulated_n0(double esn0_db)
{
    return (float)pow(10, -round(esn0_db * 1e6) / 1e7);
}

uint64_t chosen_seed(const struct arguments *arguments)
{
    return option_count(arguments, &seed_option, 0, INT64_MAX, 1); /* what a JSON integer holds */
}

unsigned chosen_threads(const struct arguments *arguments)
{
    return (unsigned)option_count(arguments, &threads_option, 0, BICMID_MAX_THREADS, 0);
}
