/*
 * J and its inverse. With r = sqrt(-ln(1 - J)), the ratio r / sigma is smooth and nearly constant, and an error in it
 * is a relative error in both J and 1 - J. Each direction is a Chebyshev series of that ratio, which interpolates the
 * integral in the variable x / (x + knee).
 */
#include <math.h>

#include "bicmid/information.h"
#include "core/status.h"

enum {
    TERMS = 24
};

typedef struct {
    double top, knee;
    double coefficients[TERMS];
} series;

/* Beyond these tops, 1 - J is below the resolution of a double. */
static const series root_over_sigma = {
    18, 4, {3.964163998575e-01,  -3.455303693494e-02, -3.850243013276e-03, 2.629733446240e-03,  2.652631764577e-05,
            -9.919173484746e-05, 4.143851306471e-05,  -7.589414832976e-06, -1.344042572705e-06, 1.464057972707e-06,
            -4.813933465649e-07, 7.619963920032e-08,  2.654705199649e-08,  -2.311401564129e-08, 9.086960845820e-09,
            -1.751530719074e-09, -2.806851834292e-10, 4.347266204426e-10,  -2.121736212649e-10, 6.283464258165e-11,
            -4.844598102312e-12, -6.983106222898e-12, 5.356264043410e-12,  -2.228433294375e-12}};
static const series sigma_over_root = {
    6.25, 2, {2.539131543545e+00, 2.250423973402e-01,  2.386212880251e-02,  -1.842179401460e-02, -4.088925190453e-04,
              1.024329432665e-03, -1.252938087335e-04, -2.914905300355e-06, -2.546551309712e-06, -2.166647455652e-06,
              2.296693878356e-06, -7.124037016230e-07, 5.494452581800e-08,  4.864695255883e-08,  -3.785447738602e-08,
              1.742576771768e-08, -4.816335793153e-09, 9.763267971863e-11,  7.369720389505e-10,  -4.990813873285e-10,
              2.061538532476e-10, -5.054138589126e-11, -2.529587650457e-12, 8.636156604661e-12}};

static double evaluate(const series *f, double x)
{
    const double t = 2 * x * (f->top + f->knee) / ((x + f->knee) * f->top) - 1;
    double next = 0;
    double after_next = 0;
    for (int term = TERMS - 1; term > 0; term--) {
        const double sum = 2 * t * next + (f->coefficients[term] - after_next);
        after_next = next;
        next = sum;
    }
    return t * next - after_next + f->coefficients[0];
}

double bicmid_j(double sigma)
{
    if (!(sigma >= 0))
        return bcm_fail(NAN, "sigma is %g, but a standard deviation is 0 or more", sigma);
    if (sigma >= root_over_sigma.top)
        return 1;
    const double root = sigma * evaluate(&root_over_sigma, sigma);
    return -expm1(-root * root);
}

double bicmid_j_inverse(double information)
{
    if (!(information >= 0 && information <= 1))
        return bcm_fail(NAN, "information is %g, but it must be from 0 to 1", information);
    if (information == 1)
        return INFINITY;
    const double root = sqrt(fabs(log1p(-information)));
    return root * evaluate(&sigma_over_root, root);
}
