#include <math.h>

#include "bicmid/capacity.h"

double bicmid_shannon_limit_db(double efficiency)
{
    return efficiency <= 0 ? -INFINITY : 10 * log10(expm1(efficiency * log(2)));
}
