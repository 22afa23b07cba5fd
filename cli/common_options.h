/* The arguments that many commands take: the link, the SNR, the seed and the threads. */
#ifndef CLI_COMMON_OPTIONS_H
#define CLI_COMMON_OPTIONS_H

#include <bicmid/bicmid.h>

#include "arguments.h"

extern const struct option esn0_option;
/* In place of esn0_option, for a command that takes no list. */
extern const struct option single_esn0_option;
extern const struct option ebn0_option;
extern const struct option seed_option;
extern const struct option threads_option;

struct loaded_link {
    const char *name; /* the file's name without its folder, for titles */
    bicmid_settings *settings;
    bicmid_link *link;
};

/* Reads link file number `file`, if there is one, and applies the overrides. */
bicmid_settings *load_settings(const struct arguments *arguments, size_t file);

struct loaded_link load_link(const struct arguments *arguments, size_t file);
void unload_link(struct loaded_link *loaded);

struct loaded_mapping {
    const char *name; /* for titles */
    bicmid_settings *settings;
    bicmid_mapping *mapping;
};

/* Loads the main mapping alone, so the other sections may be missing. */
struct loaded_mapping load_mapping(const struct arguments *arguments);
void unload_mapping(struct loaded_mapping *loaded);

/* Returns Es/N0 in dB, from either --esn0 or --ebn0. */
struct number_list chosen_esn0(const struct arguments *arguments, double efficiency);
double chosen_single_esn0(const struct arguments *arguments, double efficiency);

/* N0 selects the random numbers, so this rounds the SNR to a millionth of a dB, as a simulation does. */
float simulated_n0(double esn0_db);

uint64_t chosen_seed(const struct arguments *arguments);

/* Returns 0 for all cores. */
unsigned chosen_threads(const struct arguments *arguments);

#endif
