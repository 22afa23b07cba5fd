/* Random links, and every pair of choices, from support/link_menu.c. */
#include "link/fingerprint.h"
#include "support/link_menu.h"
#include "support/link_words.h"

enum {
    ESN0_DB = 60,
    FRAMES = 2,
    RANDOM_LINKS = 200,
    POOR_LINKS = 20,
    LINKS_A_REFUSAL = 5,
    CHANGES = 600,
    STARTS = 200,
    REFUSAL = 100 /* outweighs all other conflicts */
};

/* 0 for a link that must decode. */
static unsigned trouble(const menu_order *order)
{
    unsigned sum = 0;
    for (const menu_conflict *conflict = menu_conflicts; conflict->reason; conflict++)
        if (menu_has_conflict(order, conflict))
            sum += conflict->refusal ? REFUSAL : 1;
    return sum;
}

/* Of several reasons, the error may name any. */
static void expect_refusal(const menu_order *order, bicmid_status status)
{
    const char *words = "a listed refusal";
    for (const menu_conflict *conflict = menu_conflicts; conflict->reason; conflict++)
        if (conflict->refusal && menu_has_conflict(order, conflict) && strstr(bicmid_last_error(), conflict->refusal))
            words = conflict->refusal;
    assert_refused(status, words);
}

static void expect_round_trip(bicmid_settings *settings, const bicmid_link *link)
{
    const char *text, *text_again;
    bicmid_settings *again;
    bicmid_link *link_again;
    bcm_fingerprint before, after;
    assert_ok(bicmid_settings_text(settings, &text));
    assert_ok(bicmid_settings_create(&again));
    assert_ok(bicmid_settings_read_text(again, text));
    assert_ok(bicmid_settings_text(again, &text_again));
    assert_string_equal(text, text_again);
    assert_ok(bicmid_link_create_from_settings(&link_again, again));
    assert_ok(bcm_fingerprint_of(link, &before));
    assert_ok(bcm_fingerprint_of(link_again, &after));
    assert_near(bcm_fingerprint_difference(&before, &after) != NULL, 0, 0);
    bicmid_link_destroy(link_again);
    bicmid_settings_destroy(again);
}

static void expect_outcome(const menu_order *order, dice *d)
{
    bicmid_settings *settings = menu_settings(order, d);
    bicmid_link *link;
    if (trouble(order) >= REFUSAL) {
        const bicmid_status status = bicmid_link_create_from_settings(&link, settings);
        expect_refusal(order, status == BICMID_OK ? bicmid_receiver_create(&(bicmid_receiver *){NULL}, link) : status);
        bicmid_link_destroy(link);
    } else {
        assert_ok(bicmid_link_create_from_settings(&link, settings));
        expect_round_trip(settings, link);
        if (trouble(order) == 0) {
            assert_near(ber_of_link(link, ESN0_DB, FRAMES), 0, 0);
        } else if (bcm_check_decodable(link) == BICMID_OK) {
            assert_in_range(100 * ber_of_link(link, ESN0_DB, FRAMES), 0, 75);
        } else {
            assert_refused(bicmid_receiver_create(&(bicmid_receiver *){NULL}, link), "extended mapping");
            bicmid_link_destroy(link);
        }
    }
    bicmid_settings_destroy(settings);
}

TEST(random_valid_links_decode_and_survive_being_written)
{
    dice d = {1};
    for (size_t done = 0; done < RANDOM_LINKS;) {
        const menu_order order = menu_draw(&d);
        if (trouble(&order) == 0) {
            expect_outcome(&order, &d);
            done++;
        }
    }
}

static menu_order changed(menu_order order, dice *d)
{
    const menu_order other = menu_draw(d);
    for (int i = 0; i < 2; i++) {
        const size_t axis = (size_t)(draw_uniform(d) * MENU_AXES) % MENU_AXES;
        order.choice[axis] = other.choice[axis];
    }
    return order;
}

typedef struct {
    size_t axis, choice;
} pick;

/* Changes two other choices at a time, and keeps what adds no trouble. */
static menu_order complete(pick a, pick b, dice *d)
{
    menu_order best = menu_draw(d);
    best.choice[a.axis] = a.choice;
    best.choice[b.axis] = b.choice;
    for (size_t i = 0; i < CHANGES && trouble(&best) > 0; i++) {
        menu_order order = changed(best, d);
        order.choice[a.axis] = a.choice;
        order.choice[b.axis] = b.choice;
        best = trouble(&order) <= trouble(&best) ? order : best;
    }
    return best;
}

static bool decoded[MENU_AXES][MENU_MOST_CHOICES][MENU_AXES][MENU_MOST_CHOICES];

static void expect_pair(pick a, pick b, dice *d)
{
    if (decoded[a.axis][a.choice][b.axis][b.choice])
        return;
    menu_order order = complete(a, b, d);
    for (size_t starts = 1; trouble(&order) > 0 && (starts < 3 || trouble(&order) < REFUSAL); starts++) {
        describe_case("choice %zu of axis %zu with choice %zu of axis %zu", a.choice, a.axis, b.choice, b.axis);
        assert_near(starts < STARTS, true, 0);
        const menu_order other = complete(a, b, d);
        order = trouble(&other) < trouble(&order) ? other : order;
    }
    expect_outcome(&order, d);
    if (trouble(&order) > 0)
        return;
    for (size_t i = 0; i < MENU_AXES; i++)
        for (size_t j = i + 1; j < MENU_AXES; j++)
            decoded[i][order.choice[i]][j][order.choice[j]] = true;
}

TEST(every_pair_of_choices_decodes_in_some_link_or_is_refused_by_name)
{
    dice d = {2};
    for (pick a = {0}; a.axis < MENU_AXES; a.axis++)
        for (a.choice = 0; a.choice < menu_choices(a.axis); a.choice++)
            for (pick b = {a.axis + 1, 0}; b.axis < MENU_AXES; b.axis++)
                for (b.choice = 0; b.choice < menu_choices(b.axis); b.choice++)
                    expect_pair(a, b, &d);
}

/* 0 for a link with this conflict and no other. */
static unsigned distance_from(const menu_conflict *conflict, const menu_order *order)
{
    return menu_has_conflict(order, conflict) ? trouble(order) - REFUSAL : ~0U;
}

TEST(a_poor_design_runs_unless_its_points_are_too_few)
{
    dice d = {4};
    for (size_t done = 0; done < POOR_LINKS;) {
        const menu_order order = menu_draw(&d);
        if (trouble(&order) > 0 && trouble(&order) < REFUSAL) {
            expect_outcome(&order, &d);
            done++;
        }
    }
}

TEST(each_listed_refusal_is_made_by_name_with_no_other_conflict)
{
    dice d = {3};
    for (const menu_conflict *conflict = menu_conflicts; conflict->reason; conflict++) {
        describe_case("%s", conflict->reason);
        for (size_t done = 0, tries = 0; conflict->refusal && done < LINKS_A_REFUSAL; tries++) {
            assert_true(tries < 100);
            menu_order best = menu_draw(&d);
            for (size_t i = 0; i < CHANGES && distance_from(conflict, &best) > 0; i++) {
                const menu_order order = changed(best, &d);
                best = distance_from(conflict, &order) <= distance_from(conflict, &best) ? order : best;
            }
            if (distance_from(conflict, &best) == 0) {
                expect_outcome(&best, &d);
                done++;
            }
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_valid_links_decode_and_survive_being_written),
        cmocka_unit_test(every_pair_of_choices_decodes_in_some_link_or_is_refused_by_name),
        cmocka_unit_test(a_poor_design_runs_unless_its_points_are_too_few),
        cmocka_unit_test(each_listed_refusal_is_made_by_name_with_no_other_conflict),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
