/* Constellation files: the point of one label on each line. */
#include "bicmid/settings.h"
#include "core/status.h"
#include "format/point_table.h"

static bicmid_status read_constellation(bicmid_mapping **out, bcm_pool *pool, const char *path)
{
    bcm_point_table found;
    BCM_TRY(bcm_point_table_read(&found, pool, path, BCM_CONSTELLATION));
    if (found.count < 2 || (found.count & (found.count - 1))) {
        bcm_set_error("%s has %zu point%s, but a mapping has 2, 4, 8, ... or %d", path, found.count,
                      found.count == 1 ? "" : "s", 1 << BICMID_MAX_LABEL_BITS);
        if (found.table.header)
            bcm_set_error("%s; line %zu is not numbers, and counts as a title", bicmid_last_error(),
                          found.table.header_line);
        return BICMID_ERROR_FORMAT;
    }
    const bicmid_status status = bicmid_mapping_create(out, found.points, found.count);
    return status == BICMID_OK ? status : bcm_fail(status, "%s: %s", path, bicmid_last_error());
}

bicmid_status bicmid_mapping_create_from_file(bicmid_mapping **out, const char *path)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(path);
    bcm_pool pool = {0};
    const bicmid_status status = read_constellation(out, &pool, path);
    bcm_pool_free(&pool);
    return status;
}
