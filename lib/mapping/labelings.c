#include "mapping/labelings.h"

#include "core/memory.h"

/* Labelings from the literature. M16r has the largest harmonic mean distance after feedback. */
static const int16_t qam16_sp[16][2] = {{1, -1}, {-1, -1}, {3, -3}, {-3, -3}, {-3, -1}, {3, -1}, {-1, -3}, {1, -3},
                                        {-3, 3}, {3, 3},   {-1, 1}, {1, 1},   {1, 3},   {-1, 3}, {3, 1},   {-3, 1}};
static const int16_t qam16_msp[16][2] = {{1, -1}, {-3, 1}, {-1, 1}, {3, -1}, {-3, -1}, {1, 1},   {3, 1},   {-1, -1},
                                         {-3, 3}, {1, -3}, {3, -3}, {-1, 3}, {1, 3},   {-3, -3}, {-1, -3}, {3, 3}};
static const int16_t qam16_mixed[16][2] = {{-3, -3}, {-3, 1}, {-3, 3}, {-3, -1}, {1, -3},  {1, 1},  {1, 3},  {1, -1},
                                           {3, -3},  {3, 1},  {3, 3},  {3, -1},  {-1, -3}, {-1, 1}, {-1, 3}, {-1, -1}};
static const int16_t qam16_msew[16][2] = {{1, -1}, {-1, 3},  {-3, 1},  {3, -3}, {-3, -3}, {3, 1},  {1, 3},  {-1, -1},
                                          {3, 3},  {-3, -1}, {-1, -3}, {1, 1},  {-1, 1},  {1, -3}, {3, -1}, {-3, 3}};
static const int16_t qam16_m16a[16][2] = {{-3, -3}, {1, 3},   {3, 1},   {-1, -1}, {-1, 1}, {3, -1}, {1, -3}, {-3, 3},
                                          {1, 1},   {-1, -3}, {-3, -1}, {3, 3},   {3, -3}, {-3, 1}, {-1, 3}, {1, -1}};
static const int16_t qam16_m16r[16][2] = {{-3, 3},  {-1, -1}, {3, -1}, {-1, 3},  {1, -1}, {3, 3},   {-3, 1}, {1, -3},
                                          {-1, -3}, {3, 1},   {-1, 1}, {-3, -3}, {1, 3},  {-3, -1}, {3, -3}, {1, 1}};
static const int16_t qam16_antigray[16][2] = {{3, 3},   {-3, -3}, {-1, 3}, {1, -3}, {-3, 1},  {3, -1},
                                              {1, 1},   {-1, -1}, {1, -1}, {-1, 1}, {-3, -1}, {3, 1},
                                              {-1, -3}, {1, 3},   {3, -3}, {-3, 3}};
static const int16_t qam4_antigray[4][2] = {{1, 1}, {-1, -1}, {-1, 1}, {1, -1}};
static const int16_t psk8_sp[8][2] = {{1, 0}, {1, 90}, {1, 180}, {1, 270}, {1, 360}, {1, 450}, {1, 540}, {1, 630}};
static const int16_t psk8_ssp[8][2] = {{1, 0}, {1, 450}, {1, 180}, {1, 630}, {1, 360}, {1, 90}, {1, 540}, {1, 270}};
static const int16_t psk8_msew[8][2] = {{1, 0}, {1, 360}, {1, 450}, {1, 90}, {1, 540}, {1, 180}, {1, 270}, {1, 630}};
static const int16_t psk8_mixed[8][2] = {{1, 0}, {1, 90}, {1, 180}, {1, 270}, {1, 540}, {1, 630}, {1, 360}, {1, 450}};

/* Extended mappings, found by binary switching for this library. */
static const int16_t qam4_em3[8][2] = {{1, 1}, {1, -1}, {-1, -1}, {-1, 1}, {-1, -1}, {-1, 1}, {1, 1}, {1, -1}};
static const int16_t qam4_em4[16][2] = {{-1, -1}, {1, 1},  {1, 1},  {-1, -1}, {1, 1},  {-1, -1}, {-1, -1}, {1, 1},
                                        {1, -1},  {-1, 1}, {-1, 1}, {1, -1},  {-1, 1}, {1, -1},  {1, -1},  {-1, 1}};
static const int16_t qam4_em5[32][2] = {{1, 1},   {-1, 1}, {-1, -1}, {1, -1},  {-1, -1}, {1, -1}, {1, 1},   {-1, 1},
                                        {-1, 1},  {1, -1}, {1, -1},  {-1, 1},  {1, 1},   {-1, 1}, {-1, -1}, {1, -1},
                                        {-1, -1}, {1, -1}, {1, 1},   {-1, -1}, {1, 1},   {-1, 1}, {-1, -1}, {1, 1},
                                        {1, -1},  {-1, 1}, {-1, 1},  {1, 1},   {-1, -1}, {1, -1}, {1, 1},   {-1, -1}};

/* Decodes at a lower SNR than qam4-em5, and has a higher floor. */
static const int16_t qam4_em5_low[32][2] = {
    {1, -1}, {-1, 1},  {1, 1},  {1, -1}, {-1, 1},  {1, -1},  {1, -1},  {-1, 1},  {1, 1},   {-1, -1}, {-1, 1},
    {1, 1},  {-1, -1}, {1, 1},  {1, 1},  {-1, -1}, {1, 1},   {-1, -1}, {-1, 1},  {1, 1},   {-1, -1}, {-1, 1},
    {1, 1},  {1, -1},  {-1, 1}, {1, -1}, {1, -1},  {-1, -1}, {1, -1},  {-1, -1}, {-1, -1}, {-1, 1}};
static const int16_t qam16_em5[32][2] = {{-1, -3}, {1, 3},   {3, 3},   {-1, -1}, {3, 1},   {-1, -3}, {-1, -1}, {3, 3},
                                         {1, 1},   {-3, -3}, {-3, -1}, {3, 1},   {-3, -3}, {1, 1},   {1, 3},   {-3, -1},
                                         {-3, 1},  {3, -1},  {1, -1},  {-3, 3},  {1, -3},  {-3, 1},  {-3, 3},  {1, -1},
                                         {3, -3},  {-1, 1},  {-1, 3},  {1, -3},  {-1, 1},  {3, -3},  {3, -1},  {-1, 3}};
static const int16_t qam16_em6[64][2] = {
    {3, -1}, {-3, 1},  {-3, 1},  {1, -1},  {-3, -3}, {1, 1},   {1, 1},   {-3, -3}, {-3, -1}, {3, 3},   {1, -1},
    {-3, 3}, {-1, 3},  {1, -3},  {-3, -3}, {-1, 1},  {-1, -3}, {3, 3},   {3, 1},   {-3, 3},  {-1, 1},  {3, -3},
    {3, -3}, {-1, -1}, {3, 3},   {1, -1},  {-3, 3},  {-3, -3}, {1, -3},  {-3, 1},  {-1, 1},  {3, -1},  {-3, -1},
    {3, 1},  {3, 1},   {-3, -1}, {-1, 3},  {-1, -3}, {-1, -3}, {1, 1},   {1, 3},   {-1, -3}, {-3, -1}, {1, 1},
    {1, -1}, {-3, 1},  {-1, 3},  {3, -3},  {1, 3},   {-1, -1}, {-1, -1}, {3, 3},   {3, -1},  {1, 3},   {1, 3},
    {3, -3}, {-1, -1}, {-3, 3},  {3, 1},   {1, -3},  {-1, 3},  {3, -1},  {1, -3},  {-1, 1}};

/* Uses the levels of each axis 1:3:3:1 times, which shapes the signal. */
static const int16_t qam16_shaped6[64][2] = {
    {1, -1},  {-3, -1}, {-3, 1},  {1, 1},   {-1, 1},  {1, 1},   {1, -3},  {-1, 3},  {-1, 3},  {1, -1},  {1, 1},
    {-1, -1}, {1, 1},   {-3, -1}, {-1, -1}, {3, -1},  {-1, -1}, {3, -1},  {1, 1},   {-1, -3}, {3, 1},   {-1, -1},
    {-1, 1},  {1, -1},  {3, -3},  {-1, 1},  {-1, -1}, {3, 3},   {-1, -3}, {1, 1},   {3, 1},   {-1, 1},  {-1, 1},
    {1, -3},  {1, 1},   {-1, -1}, {3, -1},  {-1, -1}, {-1, -1}, {3, 1},   {-1, -1}, {-1, 3},  {-1, -3}, {1, 1},
    {-3, 1},  {1, -1},  {1, 3},   {-1, 1},  {1, -1},  {-1, 1},  {-3, 3},  {1, 1},   {-1, 1},  {1, 3},   {1, -3},
    {-3, -1}, {1, 3},   {1, -1},  {1, -1},  {-3, 1},  {1, -1},  {-3, -3}, {-1, 1},  {1, -1}};

/* 32-cross for iterative decoding, also found by binary switching. */
static const int16_t qam32_id[32][2] = {{-1, -5}, {-3, 5},  {1, 1},   {1, -3}, {5, 1},   {-1, -1}, {-3, -1}, {3, 5},
                                        {-3, 1},  {3, -1},  {5, -1},  {-5, 1}, {1, -1},  {-5, 3},  {-1, 5},  {3, -3},
                                        {3, 3},   {-1, -3}, {-5, -3}, {1, 5},  {-5, -1}, {5, 3},   {3, 1},   {-3, -3},
                                        {3, -5},  {-3, 3},  {-1, 1},  {5, -3}, {1, 3},   {1, -5},  {-3, -5}, {-1, 3}};

/* DVB-S2 (ETSI EN 302 307), with the ring ratios of code rate 3/4: 2.85 for 16APSK, 2.84 and 5.27 for 32APSK. */
static const int16_t apsk16_dvbs2[16][2] = {{285, 90},  {285, 630}, {285, 270}, {285, 450}, {285, 30},  {285, 690},
                                            {285, 330}, {285, 390}, {285, 150}, {285, 570}, {285, 210}, {285, 510},
                                            {100, 90},  {100, 630}, {100, 270}, {100, 450}};
static const int16_t apsk32_dvbs2[32][2] = {
    {284, 90}, {284, 150}, {284, 630}, {284, 570}, {284, 270}, {284, 210}, {284, 450}, {284, 510},
    {527, 45}, {527, 135}, {527, 630}, {527, 540}, {527, 270}, {527, 180}, {527, 405}, {527, 495},
    {284, 30}, {100, 90},  {284, 690}, {100, 630}, {284, 330}, {100, 270}, {284, 390}, {100, 450},
    {527, 0},  {527, 90},  {527, 675}, {527, 585}, {527, 315}, {527, 225}, {527, 360}, {527, 450}};

static const bcm_labeling labelings[] = {
    {"bpsk", BCM_SHAPE_GRAY_PAM, 1, NULL},
    {"pam2-gray", BCM_SHAPE_GRAY_PAM, 1, NULL},
    {"pam4-gray", BCM_SHAPE_GRAY_PAM, 2, NULL},
    {"pam8-gray", BCM_SHAPE_GRAY_PAM, 3, NULL},
    {"pam16-gray", BCM_SHAPE_GRAY_PAM, 4, NULL},
    {"pam32-gray", BCM_SHAPE_GRAY_PAM, 5, NULL},
    {"pam64-gray", BCM_SHAPE_GRAY_PAM, 6, NULL},
    {"pam128-gray", BCM_SHAPE_GRAY_PAM, 7, NULL},
    {"pam256-gray", BCM_SHAPE_GRAY_PAM, 8, NULL},
    {"pam512-gray", BCM_SHAPE_GRAY_PAM, 9, NULL},
    {"pam1024-gray", BCM_SHAPE_GRAY_PAM, 10, NULL},
    {"psk2-gray", BCM_SHAPE_GRAY_PSK, 1, NULL},
    {"psk4-gray", BCM_SHAPE_GRAY_PSK, 2, NULL},
    {"psk8-gray", BCM_SHAPE_GRAY_PSK, 3, NULL},
    {"psk16-gray", BCM_SHAPE_GRAY_PSK, 4, NULL},
    {"psk32-gray", BCM_SHAPE_GRAY_PSK, 5, NULL},
    {"psk64-gray", BCM_SHAPE_GRAY_PSK, 6, NULL},
    {"psk128-gray", BCM_SHAPE_GRAY_PSK, 7, NULL},
    {"psk256-gray", BCM_SHAPE_GRAY_PSK, 8, NULL},
    {"psk512-gray", BCM_SHAPE_GRAY_PSK, 9, NULL},
    {"psk1024-gray", BCM_SHAPE_GRAY_PSK, 10, NULL},
    {"qam4-gray", BCM_SHAPE_GRAY_QAM, 2, NULL},
    {"qam8-gray", BCM_SHAPE_GRAY_QAM, 3, NULL},
    {"qam16-gray", BCM_SHAPE_GRAY_QAM, 4, NULL},
    {"qam32-gray", BCM_SHAPE_CROSS_QAM, 5, NULL},
    {"qam64-gray", BCM_SHAPE_GRAY_QAM, 6, NULL},
    {"qam128-gray", BCM_SHAPE_GRAY_QAM, 7, NULL},
    {"qam256-gray", BCM_SHAPE_GRAY_QAM, 8, NULL},
    {"qam512-gray", BCM_SHAPE_GRAY_QAM, 9, NULL},
    {"qam1024-gray", BCM_SHAPE_GRAY_QAM, 10, NULL},
    {"qam32-cross", BCM_SHAPE_CROSS_QAM, 5, NULL},
    {"qam16-sp", BCM_SHAPE_GRID, 4, qam16_sp},
    {"qam16-msp", BCM_SHAPE_GRID, 4, qam16_msp},
    {"qam16-mixed", BCM_SHAPE_GRID, 4, qam16_mixed},
    {"qam16-msew", BCM_SHAPE_GRID, 4, qam16_msew},
    {"qam16-m16a", BCM_SHAPE_GRID, 4, qam16_m16a},
    {"qam16-m16r", BCM_SHAPE_GRID, 4, qam16_m16r},
    {"qam16-antigray", BCM_SHAPE_GRID, 4, qam16_antigray},
    {"qam4-antigray", BCM_SHAPE_GRID, 2, qam4_antigray},
    {"psk8-sp", BCM_SHAPE_RINGS, 3, psk8_sp},
    {"psk8-ssp", BCM_SHAPE_RINGS, 3, psk8_ssp},
    {"psk8-msew", BCM_SHAPE_RINGS, 3, psk8_msew},
    {"psk8-mixed", BCM_SHAPE_RINGS, 3, psk8_mixed},
    {"qam4-em3", BCM_SHAPE_GRID, 3, qam4_em3},
    {"qam4-em4", BCM_SHAPE_GRID, 4, qam4_em4},
    {"qam4-em5", BCM_SHAPE_GRID, 5, qam4_em5},
    {"qam4-em5-low", BCM_SHAPE_GRID, 5, qam4_em5_low},
    {"qam16-em5", BCM_SHAPE_GRID, 5, qam16_em5},
    {"qam16-em6", BCM_SHAPE_GRID, 6, qam16_em6},
    {"qam16-shaped6", BCM_SHAPE_GRID, 6, qam16_shaped6},
    {"qam32-id", BCM_SHAPE_GRID, 5, qam32_id},
    {"apsk16-dvbs2", BCM_SHAPE_RINGS, 4, apsk16_dvbs2},
    {"apsk32-dvbs2", BCM_SHAPE_RINGS, 5, apsk32_dvbs2},
    {"fsk2", BCM_SHAPE_ORTHOGONAL, 1, NULL},
    {"fsk4", BCM_SHAPE_ORTHOGONAL, 2, NULL},
    {"fsk8", BCM_SHAPE_ORTHOGONAL, 3, NULL},
    {"fsk16", BCM_SHAPE_ORTHOGONAL, 4, NULL},
    {"fsk32", BCM_SHAPE_ORTHOGONAL, 5, NULL},
    {"fsk64", BCM_SHAPE_ORTHOGONAL, 6, NULL},
    {"fsk128", BCM_SHAPE_ORTHOGONAL, 7, NULL},
    {"fsk256", BCM_SHAPE_ORTHOGONAL, 8, NULL},
    {"ppm2", BCM_SHAPE_ORTHOGONAL, 1, NULL},
    {"ppm4", BCM_SHAPE_ORTHOGONAL, 2, NULL},
    {"ppm8", BCM_SHAPE_ORTHOGONAL, 3, NULL},
    {"ppm16", BCM_SHAPE_ORTHOGONAL, 4, NULL},
    {"ppm32", BCM_SHAPE_ORTHOGONAL, 5, NULL},
    {"ppm64", BCM_SHAPE_ORTHOGONAL, 6, NULL},
    {"ppm128", BCM_SHAPE_ORTHOGONAL, 7, NULL},
    {"ppm256", BCM_SHAPE_ORTHOGONAL, 8, NULL},
};

const bcm_labeling *bcm_labeling_at(size_t index)
{
    return index < BCM_COUNT(labelings) ? &labelings[index] : NULL;
}
