/* Lesson 2: without feedback Gray labels win, because their bits taken one by one keep most of the capacity. */
#include "lesson.h"

enum {
    LABELINGS = 3,
    FRAMES = 20
};

static const char *const names[LABELINGS] = {"qam16-gray", "qam16-sp", "qam16-m16a"};

/* One iteration is plain BICM: the demapper never hears from the decoder. */
static const char link_text[] = "[frame]\n bits = 10000\n"
                                "[code]\n type = convolutional\n constraint = 3\n generators = 5 7\n"
                                "[receiver]\n iterations = 1\n";

static double capacity(const char *name, bicmid_limit limit, double esn0_db)
{
    bicmid_mapping *mapping;
    double rate;
    check(bicmid_mapping_create_named(&mapping, name));
    check(bicmid_mapping_capacity(mapping, limit, esn0_db, &rate));
    bicmid_mapping_destroy(mapping);
    return rate;
}

static double error_rate(const char *name, double esn0_db)
{
    char mapping[80];
    snprintf(mapping, sizeof mapping, "[mapping]\n name = %s\n", name);
    bicmid_link *link = create_link(link_text, mapping);
    const double ber = simulate(link, esn0_db, FRAMES, NULL);
    bicmid_link_destroy(link);
    return ber;
}

int main(void)
{
    printf("# Bits a symbol of 16QAM: the CM capacity, and the BICM capacity of each labeling\n");
    printf("# esn0_db      cm    gray      sp    m16a\n");
    for (int esn0_db = 0; esn0_db <= 16; esn0_db += 2) {
        printf("%9d %7.3f", esn0_db, capacity(names[0], BICMID_LIMIT_CM, esn0_db));
        for (int i = 0; i < LABELINGS; i++)
            printf(" %7.3f", capacity(names[i], BICMID_LIMIT_BICM, esn0_db));
        printf("\n");
    }

    printf("\n\n# The BER without feedback\n");
    printf("# esn0_db      gray        sp      m16a\n");
    for (int esn0_db = 5; esn0_db <= 12; esn0_db++) {
        printf("%9d", esn0_db);
        for (int i = 0; i < LABELINGS; i++)
            printf(" %9.2e", error_rate(names[i], esn0_db));
        printf("\n");
    }
    return 0;
}
