#include "design/job.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/output.h"
#include "support/progress.h"
#include "support/signals.h"

const struct option link_output_option = {"output", "FILE", "the link file to write", 'o'};
const struct option rate_option = {"rate", "BITS", "in place of --esn0: the bits a symbol to carry at the lowest SNR",
                                   0};
const struct option target_ber_option = {"ber", "RATE",
                                         "the highest bit error rate (default: 2e-5; 1e-3 with --outage)", 0};
const struct option target_outage_option = {"outage", "SHARE",
                                            "on fading: the share of channel draws that may fail to converge", 0};
const struct option iterations_option = {"iterations", "N", "the receiver's iterations; fewer cost rate", 0};
const struct option frame_bits_option = {"frame-bits", "N", "the information bits in a frame; fewer cost rate", 0};
const struct option seconds_option = {"seconds", "S", "stop after this time with the best checked link", 0};

/* The library knows each range, and this puts the option's name before its sentence. */
static void check_option(const struct option *option, bicmid_status status)
{
    if (status != BICMID_OK)
        fail(STATUS_BAD_INPUT, "--%s: %s", option->name, bicmid_last_error());
}

bool design_job_set_number(const struct design_job *job, const struct option *option,
                           bicmid_status (*set)(bicmid_design *, double))
{
    const bool given = option_text(job->arguments, option) != NULL;
    if (given)
        check_option(option, set(job->design, option_number(job->arguments, option, -HUGE_VAL, HUGE_VAL, 0)));
    return given;
}

void design_job_start_without_link(struct design_job *job, const struct arguments *arguments)
{
    *job = (struct design_job){.arguments = arguments, .report = report_create(arguments)};
    const char *path = option_required(arguments, &link_output_option);
    if (output_is_standard(path))
        fail(STATUS_BAD_INPUT, "--output: the report goes to standard output, so the link needs a file");
    output_check(path);
    for (size_t i = 0; i < arguments->file_count; i++)
        output_check_differs(path, arguments->files[i], "link file");
    check(bicmid_design_create(&job->design));
    check(bicmid_design_set_seed(job->design, chosen_seed(arguments)));
    check(bicmid_design_set_threads(job->design, chosen_threads(arguments)));
    design_job_set_number(job, &target_ber_option, bicmid_design_set_ber);
    design_job_set_number(job, &target_outage_option, bicmid_design_set_outage);
    design_job_set_number(job, &seconds_option, bicmid_design_set_seconds);
    if (option_text(arguments, &iterations_option))
        check_option(&iterations_option,
                     bicmid_design_set_iterations(job->design, (unsigned)option_count(arguments, &iterations_option, 1,
                                                                                      BICMID_MAX_ITERATIONS, 0)));
    if (option_text(arguments, &frame_bits_option))
        check_option(&frame_bits_option,
                     bicmid_design_set_frame_bits(job->design, (size_t)option_count(arguments, &frame_bits_option, 1,
                                                                                    BICMID_MAX_FRAME_BITS, 0)));
    signals_defer();
    progress_start();
}

void design_job_start(struct design_job *job, const struct arguments *arguments)
{
    bicmid_settings *settings = load_settings(arguments, 0);
    design_job_start_without_link(job, arguments);
    job->settings = settings;
}

void design_job_set_target(const struct design_job *job)
{
    const bool has_esn0 = design_job_set_number(job, &single_esn0_option, bicmid_design_set_esn0_db);
    if (has_esn0 == design_job_set_number(job, &rate_option, bicmid_design_set_efficiency))
        fail(STATUS_BAD_INPUT, "give either --esn0, for the highest rate there, or --rate, for the lowest SNR");
}

bicmid_mapping *design_mapping(const struct option *option, const char *name)
{
    bicmid_mapping *mapping = NULL;
    check_option(option, strpbrk(name, "./") ? bicmid_mapping_create_from_file(&mapping, name)
                                             : bicmid_mapping_create_named(&mapping, name));
    return mapping;
}

static bool is_in(const char *key, const char *section)
{
    return strncmp(key, section, strlen(section)) == 0;
}

void design_job_drop_code(const struct design_job *job)
{
    for (size_t i = 0; bicmid_key_name(i); i++)
        if (is_in(bicmid_key_name(i), "code.") || is_in(bicmid_key_name(i), "interleaver."))
            check(bicmid_settings_set(job->settings, bicmid_key_name(i), NULL));
    if (bicmid_settings_get(job->settings, "frame.bits"))
        check(bicmid_settings_set(job->settings, "code.type", "none"));
}

void design_job_build_base(struct design_job *job)
{
    check(bicmid_link_builder_create(&job->base));
    check(bicmid_link_builder_apply_settings(job->base, job->settings));
}

static void write_link(const struct design_job *job)
{
    const char *text = NULL;
    check(bicmid_settings_text(job->settings, &text));
    struct output output;
    output_open(&output, option_text(job->arguments, &link_output_option));
    const bicmid_link *link = bicmid_design_result_link(job->design);
    if (link)
        (void)fprintf(output.stream,
                      "; From bicmid %s: %.4f bits a symbol at Es/N0 = %g dB.\n; Checked there over %.0f frames, with "
                      "a BER of %.2g.\n",
                      job->arguments->command->name, bicmid_link_efficiency(link),
                      bicmid_design_result(job->design, BICMID_DESIGN_ESN0_DB),
                      bicmid_design_result(job->design, BICMID_DESIGN_FRAMES),
                      bicmid_design_result(job->design, BICMID_DESIGN_BER));
    output_write(&output, text, strlen(text));
    output_commit(&output);
}

static void report_check(const struct design_job *job, const bicmid_link *link)
{
    static const struct column columns[] = {
        {"efficiency", "bits a symbol", 'f', 4}, {"esn0_db", "Es/N0, dB", 'f', 2},
        {"ebn0_db", "Eb/N0, dB", 'f', 2},        {"shannon_gap_db", "above the AWGN Shannon limit, dB", 'f', 3},
        {"info_bits", "bits a frame", 0, 0},     {"iterations", "iterations", 0, 0},
        {"frames", "frames checked", 0, 0},      {"ber", "BER", 'e', 2},
        {"outage", "share unconverged", 'f', 3}, {0}};
    json_t *root = job->report->root;
    const double esn0_db = bicmid_design_result(job->design, BICMID_DESIGN_ESN0_DB);
    put_number(root, "efficiency", bicmid_link_efficiency(link));
    put_snr(root, esn0_db, bicmid_link_efficiency(link));
    put_number(root, "shannon_gap_db", esn0_db - bicmid_shannon_limit_db(bicmid_link_efficiency(link)));
    put_count(root, "info_bits", bicmid_link_info_bits(link));
    put_count(root, "iterations", bicmid_link_iterations(link));
    put_count(root, "frames", (uint64_t)bicmid_design_result(job->design, BICMID_DESIGN_FRAMES));
    put_number(root, "ber", bicmid_design_result(job->design, BICMID_DESIGN_BER));
    put_number(root, "fer", bicmid_design_result(job->design, BICMID_DESIGN_FER));
    put_number(root, "outage", bicmid_design_result(job->design, BICMID_DESIGN_OUTAGE));
    report_summarize(job->report, columns);
}

/* The text shows the whole link above its figures already. */
static void report_keys(const struct design_job *job)
{
    json_t *chosen = allocated(json_object());
    for (size_t i = 0; bicmid_design_key(job->design, i); i++)
        put_text(chosen, bicmid_design_key(job->design, i), bicmid_design_value(job->design, i));
    put(job->report->root, "chosen", chosen);
}

enum exit_status design_job_finish(struct design_job *job, bicmid_status status)
{
    progress_clear();
    check(status);
    if (!bicmid_design_key(job->design, 0) && !bicmid_design_result_link(job->design))
        fail(STATUS_FAILED, "interrupted before any link had passed its check; nothing was written");
    if (status == BICMID_CANCELLED)
        complain("interrupted; writing the best link that has passed its check");
    if (bicmid_design_key(job->design, 0))
        check(bicmid_settings_apply_design(job->settings, job->design));
    write_link(job);
    put_count(job->report->root, "seed", chosen_seed(job->arguments));
    put(job->report->root, "complete", json_boolean(status == BICMID_OK));
    report_settings(job->report, job->settings);
    if (bicmid_design_result_link(job->design))
        report_check(job, bicmid_design_result_link(job->design));
    report_keys(job);
    report_deliver(job->report, job->arguments);
    report_destroy(job->report);
    bicmid_link_builder_destroy(job->base);
    bicmid_design_destroy(job->design);
    bicmid_settings_destroy(job->settings);
    return status == BICMID_OK ? STATUS_DONE : STATUS_FAILED;
}
