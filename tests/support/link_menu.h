/* Links that are put together from one choice on each axis: the code, the mapping, the channel and so on. */
#ifndef TESTS_SUPPORT_LINK_MENU_H
#define TESTS_SUPPORT_LINK_MENU_H

#include "support/draw.h"

enum {
    MENU_AXES = 11,
    MENU_MOST_CHOICES = 20
};

typedef struct {
    size_t choice[MENU_AXES];
} menu_order;

/* A link that has all of `with` and none of `without` is refused, or cannot be relied on. */
typedef struct {
    unsigned with, without;
    const char *refusal; /* words of the error, or NULL if the link runs but need not decode */
    const char *reason;
} menu_conflict;

/* Ends with a NULL reason. */
extern const menu_conflict menu_conflicts[];

size_t menu_choices(size_t axis);
menu_order menu_draw(dice *d);
bool menu_has_conflict(const menu_order *order, const menu_conflict *conflict);

/* Draws the sizes and the like that the choices leave open, and describes the case. */
bicmid_settings *menu_settings(const menu_order *order, dice *d);

#endif
