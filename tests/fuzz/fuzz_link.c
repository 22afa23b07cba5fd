/* A link file is refused, or is written and read back unchanged. If it also makes a link, that link runs a frame. */
#include "format/reader.h"
#include "fuzz.h"

enum {
    MOST_SAMPLES_TO_RUN = 4000
};

static const char *link_path;

/* The linker sends the library's calls here, so whatever path a key holds, only the target's own files are read. */
FILE *open_own_file(const char *path) __asm__("__wrap_bcm_open_file");

FILE *open_own_file(const char *path)
{
    if (strcmp(path, link_path) == 0)
        return fopen(link_path, "rb");
    return fopen(strstr(path, ".qc") ? CORPUS "/matrix/punctured.qc" : CORPUS "/constellation/plain.txt", "rb");
}

static void check_round_trip(bicmid_settings *settings)
{
    bicmid_settings *again;
    const char *text, *text_again;
    REQUIRE(bicmid_settings_text(settings, &text) == BICMID_OK);
    REQUIRE(bicmid_settings_create(&again) == BICMID_OK);
    REQUIRE(bicmid_settings_read_text(again, text) == BICMID_OK);
    for (size_t key = 0; bicmid_key_name(key); key++) {
        const char *before = settings->entries[key].value, *after = again->entries[key].value;
        REQUIRE(before && after ? strcmp(before, after) == 0 : before == after);
    }
    REQUIRE(bicmid_settings_text(again, &text_again) == BICMID_OK && strcmp(text, text_again) == 0);
    bicmid_settings_destroy(again);
}

/* A valid size above its cap takes the cap, so that runs stay fast. An invalid one stays, to be refused. */
static void cap_sizes(bicmid_settings *settings)
{
    static const char *const caps[][2] = {
        {"frame.bits", "100"},          {"code.degrees", "20"},        {"code.constraint", "7"},
        {"code.iterations", "2"},       {"channel.transmit", "4"},     {"channel.receive", "4"},
        {"channel.paths", "20"},        {"channel.subcarriers", "70"}, {"channel.prefix", "100"},
        {"channel.block_length", "99"}, {"receiver.iterations", "3"},
    };
    for (size_t i = 0; i < BCM_COUNT(caps); i++) {
        if (!bicmid_settings_get(settings, caps[i][0]))
            continue;
        bcm_reader reader;
        unsigned *values;
        size_t count;
        bool too_large = false;
        REQUIRE(bcm_reader_open(&reader, settings) == BICMID_OK);
        if (bcm_get_integers(&reader, caps[i][0], &values, &count) == BICMID_OK)
            for (size_t k = 0; k < count; k++)
                too_large |= values[k] > strtoul(caps[i][1], NULL, 10);
        REQUIRE(bcm_reader_close(&reader, BICMID_OK) == BICMID_OK);
        if (too_large)
            REQUIRE(bicmid_settings_set(settings, caps[i][0], caps[i][1]) == BICMID_OK);
    }
}

static void run_frame(const bicmid_link *link)
{
    bicmid_simulation *simulation;
    if (!accepted(bicmid_simulation_create(&simulation, link), "no receiver can decode"))
        return;
    REQUIRE(bicmid_simulation_add_point(simulation, 10) == BICMID_OK);
    REQUIRE(bicmid_simulation_set_threads(simulation, 1) == BICMID_OK);
    REQUIRE(bicmid_simulation_set_frames(simulation, 1) == BICMID_OK);
    const bicmid_status status = bicmid_simulation_run(simulation, NULL, NULL);
    REQUIRE(status == BICMID_OK || status == BICMID_ERROR_UNSUPPORTED);
    bicmid_simulation_destroy(simulation);
}

static void check_link(bicmid_settings *settings)
{
    bicmid_link *link;
    cap_sizes(settings);
    if (!accepted(bicmid_link_create_from_settings(&link, settings), "")) {
        REQUIRE(!link);
        return;
    }
    REQUIRE(bicmid_link_info_bits(link) > 0 && bicmid_link_symbols(link) > 0);
    if (bicmid_link_coded_bits(link) + bicmid_link_received_samples(link) + bicmid_link_gains(link) <=
        MOST_SAMPLES_TO_RUN)
        run_frame(link);
    bicmid_link_destroy(link);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    bicmid_settings *settings;
    link_path = input_file(data, size);
    REQUIRE(bicmid_settings_create(&settings) == BICMID_OK);
    if (accepted(bicmid_settings_read_file(settings, link_path), link_path)) {
        check_round_trip(settings);
        check_link(settings);
    }
    bicmid_settings_destroy(settings);
    return 0;
}
