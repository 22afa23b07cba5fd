/* A constellation file is refused, or gives points that come back the same from a plain file. */
#include <math.h>

#include "fuzz.h"

static const char *plain_file(const float *points, size_t labels)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    REQUIRE(stream);
    for (size_t label = 0; label < labels; label++)
        fprintf(stream, "%.17g %.17g\n", points[2 * label], points[2 * label + 1]);
    fclose(stream);
    const char *path = input_file(text, size);
    free(text);
    return path;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = input_file(data, size);
    bicmid_mapping *mapping, *again;
    if (!accepted(bicmid_mapping_create_from_file(&mapping, path), path)) {
        REQUIRE(!mapping);
        return 0;
    }
    const size_t labels = (size_t)1 << bicmid_mapping_label_bits(mapping);
    const float *points = bicmid_mapping_points(mapping);
    REQUIRE(bicmid_mapping_create_from_file(&again, plain_file(points, labels)) == BICMID_OK);
    REQUIRE(bicmid_mapping_label_bits(again) == bicmid_mapping_label_bits(mapping));
    for (size_t i = 0; i < 2 * labels; i++)
        REQUIRE(isfinite(points[i]) && points[i] == bicmid_mapping_points(again)[i]);
    bicmid_mapping_destroy(again);
    bicmid_mapping_destroy(mapping);
    return 0;
}
