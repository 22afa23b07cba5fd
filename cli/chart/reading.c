#include "chart/reading.h"

void put_chart_reading(json_t *object, const bicmid_chart *chart, double goal, const double *ber)
{
    double width, position, crossing_ia, crossing_ie, crossing_ber;
    unsigned iterations;
    check(bicmid_chart_tunnel(chart, goal, &width, &position));
    check(bicmid_chart_iterations(chart, goal, &iterations));
    check(bicmid_chart_crossing(chart, &crossing_ia, &crossing_ie));
    check(bicmid_chart_ber(chart, ber, &crossing_ber));
    put(object, "open", json_boolean(width > 0));
    put_number(object, "narrowest_width", width);
    put_number(object, "narrowest_ia", position);
    put(object, "iterations", iterations ? json_integer(iterations) : json_null());
    put_number(object, "crossing_ia", crossing_ia);
    put_number(object, "crossing_ie", crossing_ie);
    put_number(object, "crossing_ber", crossing_ber);
}
