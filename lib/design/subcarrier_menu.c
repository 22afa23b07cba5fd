#include "design/subcarrier_menu.h"

#include <math.h>
#include <string.h>

#include "core/status.h"
#include "mapping/mapping.h"

/* Points that were typed with three decimals still match. */
#define SAME_POINT 2e-3F

static bool has_points_of(const bicmid_mapping *mapping, const bicmid_mapping *other)
{
    const size_t labels = (size_t)1 << mapping->bits;
    for (size_t wanted = 0; wanted < labels; wanted++) {
        const float *point = other->points + 2 * wanted;
        size_t label = 0;
        while (label < labels &&
               hypotf(mapping->points[2 * label] - point[0], mapping->points[2 * label + 1] - point[1]) > SAME_POINT)
            label++;
        if (label == labels)
            return false;
    }
    return true;
}

static bool is_new_labeling(const bcm_subcarrier_menu *menu, const bicmid_mapping *mapping, const bicmid_mapping *own)
{
    for (size_t i = 0; i < menu->count; i++)
        if (bcm_same_mapping(menu->mappings[i], mapping))
            return false;
    return mapping->dimensions == 1 && mapping->bits == own->bits && has_points_of(mapping, own) &&
           has_points_of(own, mapping);
}

static void destroy_mapping(void *mapping)
{
    bicmid_mapping_destroy(mapping);
}

bicmid_status bcm_menu_of_labelings(bcm_subcarrier_menu *menu, bcm_pool *pool, const bicmid_mapping *own)
{
    for (size_t i = 0; bicmid_mapping_name(i) && menu->count < BICMID_MAX_SUBCARRIER_MAPPINGS; i++) {
        bicmid_mapping *mapping = NULL;
        BCM_TRY(bicmid_mapping_create_named(&mapping, bicmid_mapping_name(i)));
        if (!is_new_labeling(menu, mapping, own)) {
            bicmid_mapping_destroy(mapping);
            continue;
        }
        BCM_TRY(bcm_pool_adopt(pool, destroy_mapping, mapping));
        menu->mappings[menu->count] = mapping;
        menu->names[menu->count++] = bicmid_mapping_name(i);
    }
    BCM_REQUIRE(menu->count > 0,
                "no built-in mapping has the points of the link's mapping; list the mappings to choose from");
    return BICMID_OK;
}

static bicmid_status check_entry(const bicmid_mapping *mapping, const char *name, const bicmid_mapping *own)
{
    BCM_REQUIRE(*name && !strpbrk(name, " ,\t\r\n"),
                "a mapping's name is empty or has a space or comma, so mapping.subcarriers cannot list it");
    BCM_REQUIRE(mapping->dimensions == 1, "%s is an orthogonal mapping, which a subcarrier cannot carry", name);
    BCM_REQUIRE(
        mapping->bits == own->bits,
        "%s has labels of %u bits, but the link's mapping has %u; the design keeps the rate, so they must agree", name,
        mapping->bits, own->bits);
    return BICMID_OK;
}

bicmid_status bcm_menu_of_mappings(bcm_subcarrier_menu *menu, const bicmid_mapping *own, size_t count,
                                   const bicmid_mapping *const *mappings, const char *const *names)
{
    BCM_REQUIRE(count <= BICMID_MAX_SUBCARRIER_MAPPINGS,
                "there are %zu mappings to choose from, but at most %d are allowed", count,
                BICMID_MAX_SUBCARRIER_MAPPINGS);
    BCM_REQUIRE_POINTER(mappings);
    BCM_REQUIRE_POINTER(names);
    for (size_t i = 0; i < count; i++) {
        BCM_REQUIRE(mappings[i] && names[i], "mappings[%zu] or its name is NULL", i);
        BCM_TRY(check_entry(mappings[i], names[i], own));
        menu->mappings[i] = mappings[i];
        menu->names[i] = names[i];
    }
    menu->count = count;
    return BICMID_OK;
}
