#include "support/link_words.h"

#include <stdio.h>

bicmid_status link_from_words(bicmid_link **out, const char *format, ...)
{
    char text[1000];
    va_list values;
    va_start(values, format);
    const int length = vsnprintf(text, sizeof text, format, values);
    va_end(values);
    assert_in_range(length, 1, sizeof text - 1);
    describe_case("%s", text);

    bicmid_settings *settings;
    bicmid_status status = BICMID_OK;
    assert_ok(bicmid_settings_create(&settings));
    char *rest = NULL;
    for (char *word = strtok_r(text, " ", &rest); word && status == BICMID_OK; word = strtok_r(NULL, " ", &rest)) {
        const size_t key_length = strcspn(word, "=");
        word[key_length] = '\0';
        status = bicmid_settings_set(settings, word, word + key_length + 1);
    }
    if (status == BICMID_OK)
        status = bicmid_link_create_from_settings(out, settings);
    bicmid_settings_destroy(settings);
    return status;
}

double ber_of_link(bicmid_link *link, double esn0_db, uint64_t frames)
{
    bicmid_simulation *simulation;
    assert_ok(bicmid_simulation_create(&simulation, link));
    assert_ok(bicmid_simulation_add_point(simulation, esn0_db));
    assert_ok(bicmid_simulation_set_threads(simulation, 1));
    assert_ok(bicmid_simulation_set_frames(simulation, frames));
    assert_ok(bicmid_simulation_run(simulation, NULL, NULL));
    const double ber = bicmid_simulation_statistic(simulation, 0, BICMID_STATISTIC_BER);
    bicmid_simulation_destroy(simulation);
    bicmid_link_destroy(link);
    return ber;
}
