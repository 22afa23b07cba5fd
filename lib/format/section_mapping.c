/* The section [mapping]. */
#include <string.h>

#include "format/sections.h"

enum {
    MOST_MAPPINGS = 256
};

static bicmid_status read_points(bicmid_mapping **out, bcm_reader *reader)
{
    float *points = NULL;
    size_t labels = 0;
    BCM_TRY(bcm_get_complexes(reader, "mapping.points", &points, &labels));
    return bcm_blame(reader, "mapping.points", bicmid_mapping_create(out, points, labels));
}

enum {
    BY_NAME,
    BY_POINTS,
    BY_FILE
};

static const char *const sources[] = {
    [BY_NAME] = "mapping.name", [BY_POINTS] = "mapping.points", [BY_FILE] = "mapping.file"};

const char *bcm_main_mapping_key(const bcm_reader *reader)
{
    for (size_t i = 0; i < BCM_COUNT(sources); i++)
        if (bcm_has_key(reader, sources[i]))
            return sources[i];
    return NULL;
}

static bicmid_status create_mapping(bicmid_mapping **out, const char *text, bool is_path)
{
    return is_path ? bicmid_mapping_create_from_file(out, text) : bicmid_mapping_create_named(out, text);
}

bicmid_status bcm_read_mapping(bicmid_mapping **out, bcm_reader *reader)
{
    size_t source = 0;
    BCM_TRY(bcm_get_one_of(reader, sources, BCM_COUNT(sources), &source));
    if (source == BY_POINTS)
        return read_points(out, reader);
    const char *text = NULL;
    BCM_TRY(bcm_get_text(reader, sources[source], &text));
    return bcm_blame(reader, sources[source], create_mapping(out, text, source == BY_FILE));
}

bicmid_status bicmid_mapping_create_from_settings(bicmid_mapping **out, const bicmid_settings *settings)
{
    BCM_CLEAR_OUT(out);
    bcm_reader reader;
    const bicmid_status status = bcm_reader_open(&reader, settings);
    return bcm_reader_close(&reader, status == BICMID_OK ? bcm_read_mapping(out, &reader) : status);
}

/* A lone share of 0 switches doping off, however many mappings are listed. */
static bicmid_status read_doping_shares(bcm_reader *reader, char ***words, double **shares, size_t *count)
{
    static const char key[] = "mapping.doping_share";
    if (bcm_has_key(reader, "mapping.doping"))
        BCM_TRY(bcm_get_words(reader, "mapping.doping", words, count));
    if (*count > MOST_MAPPINGS)
        return bcm_refuse(reader, "mapping.doping", "has more mappings than the limit of %d", MOST_MAPPINGS);
    size_t given = 0;
    BCM_TRY(bcm_get_reals(reader, key, shares, &given));
    if (given == 1 && **shares == 0) {
        *count = 0;
        return BICMID_OK;
    }
    if (*count == 0)
        return bcm_refuse(reader, key, "%s", "has no meaning without mapping.doping; set that, or a share of 0");
    BCM_TRY(bcm_get_reals_for(reader, key, "mapping.doping", *count, shares));
    double sum = 0;
    for (size_t i = 0; i < *count; i++)
        sum += (*shares)[i];
    return sum > 1 + 1e-9 ? bcm_refuse(reader, key, "adds up to %g, which is more than 1", sum) : BICMID_OK;
}

static void destroy_mapping(void *mapping)
{
    bicmid_mapping_destroy(mapping);
}

/* The mappings live as long as the reader. Equal words share one. */
static bicmid_status create_mappings(const bicmid_mapping ***out, bcm_reader *reader, const char *key, char **words,
                                     size_t count)
{
    const bicmid_mapping **mappings = *out = BCM_NEW(&reader->pool, const bicmid_mapping *, count);
    BCM_TRY(bcm_pool_status(&reader->pool));
    size_t first_use[MOST_MAPPINGS], created = 0;
    for (size_t i = 0; i < count; i++) {
        for (size_t known = 0; known < created && !mappings[i]; known++)
            if (strcmp(words[i], words[first_use[known]]) == 0)
                mappings[i] = mappings[first_use[known]];
        if (mappings[i])
            continue;
        if (created == MOST_MAPPINGS)
            return bcm_refuse(reader, key, "has more different mappings than the limit of %d", MOST_MAPPINGS);
        bicmid_mapping *mapping = NULL;
        BCM_TRY(bcm_blame(reader, key, create_mapping(&mapping, words[i], bcm_names_a_file(words[i]))));
        BCM_TRY(bcm_pool_adopt(&reader->pool, destroy_mapping, mapping));
        mappings[i] = mapping;
        first_use[created++] = i;
    }
    return BICMID_OK;
}

static bicmid_status apply_doping_mappings(bicmid_link_builder *builder, bcm_reader *reader)
{
    char **words = NULL;
    double *shares = NULL;
    size_t count = 0;
    const bicmid_mapping **mappings = NULL;
    BCM_TRY(read_doping_shares(reader, &words, &shares, &count));
    BCM_TRY(create_mappings(&mappings, reader, "mapping.doping", words, count));
    return bcm_blame(reader, "mapping.doping", bicmid_link_builder_set_doping(builder, mappings, shares, count));
}

bicmid_status bcm_apply_subcarriers(bicmid_link_builder *builder, bcm_reader *reader)
{
    static const char key[] = "mapping.subcarriers";
    const bicmid_mapping **mappings = NULL;
    double *powers = NULL;
    size_t count = 0;
    if (bcm_has_key(reader, key)) {
        char **words = NULL;
        BCM_TRY(bcm_get_words(reader, key, &words, &count));
        BCM_TRY(create_mappings(&mappings, reader, key, words, count));
    }
    if (bcm_has_key(reader, "mapping.powers"))
        BCM_TRY(mappings ? bcm_get_reals_for(reader, "mapping.powers", key, count, &powers)
                         : bcm_get_reals(reader, "mapping.powers", &powers, &count));
    return count ? bcm_blame(reader, key, bicmid_link_builder_set_subcarriers(builder, mappings, powers, count))
                 : BICMID_OK;
}

bicmid_status bcm_apply_doping(bicmid_link_builder *builder, bcm_reader *reader)
{
    if (bcm_has_key(reader, "mapping.doping") || bcm_has_key(reader, "mapping.doping_share"))
        BCM_TRY(apply_doping_mappings(builder, reader));
    if (!bcm_has_key(reader, "mapping.accumulator"))
        return BICMID_OK;
    uint64_t period = 0;
    BCM_TRY(bcm_get_integer(reader, "mapping.accumulator", &period));
    return bcm_blame(reader, "mapping.accumulator", bicmid_link_builder_set_accumulator(builder, (unsigned)period));
}

bicmid_status bcm_apply_differential(bicmid_link_builder *builder, bcm_reader *reader)
{
    if (!bcm_has_key(reader, "mapping.differential"))
        return BICMID_OK;
    const bcm_choice *choice = NULL;
    BCM_TRY(bcm_get_choice(reader, "mapping.differential", &choice));
    return bicmid_link_builder_set_differential(builder, choice->value);
}
