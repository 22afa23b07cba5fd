/*
 * From keys to handles, one file for each section and each type of code or channel. A type only reads its keys: the
 * section refuses those that it leaves unread.
 */
#ifndef BCM_FORMAT_SECTIONS_H
#define BCM_FORMAT_SECTIONS_H

#include "format/reader.h"

/* Each type with the function that reads its keys. */
extern const bcm_choice bcm_code_types[];
extern const bcm_choice bcm_interleaver_types[];
extern const bcm_choice bcm_channel_types[];

/* `*out` starts as NULL, and stays so when these fail. */
bicmid_status bcm_read_code(bicmid_code **out, bcm_reader *reader);
bicmid_status bcm_read_interleaver(bicmid_interleaver **out, bcm_reader *reader, size_t length, unsigned label_bits);
bicmid_status bcm_read_mapping(bicmid_mapping **out, bcm_reader *reader);
bicmid_status bcm_read_channel(bicmid_channel_model **out, bcm_reader *reader);

/* These change only what a key is set for. */
bicmid_status bcm_apply_doping(bicmid_link_builder *builder, bcm_reader *reader);
bicmid_status bcm_apply_differential(bicmid_link_builder *builder, bcm_reader *reader);
bicmid_status bcm_apply_subcarriers(bicmid_link_builder *builder, bcm_reader *reader);
bicmid_status bcm_apply_waveform(bicmid_link_builder *builder, bcm_reader *reader);
bicmid_status bcm_apply_receiver(bicmid_link_builder *builder, bcm_reader *reader);

/* Keeps the keys of the waveform from being refused by a type of channel, which does not read them. */
void bcm_skip_waveform(bcm_reader *reader);

/* Returns the key that gives the main mapping, or NULL if none is set. */
const char *bcm_main_mapping_key(const bcm_reader *reader);

/* The impulse response, for one antenna at each end. */
bicmid_status bcm_read_multipath(bicmid_channel_model **out, bcm_reader *reader);

/* Gives 1 if the key is not set, so that times are in symbols. */
bicmid_status bcm_get_symbol_rate(bcm_reader *reader, double *rate);

/* One share for each of the `count` values of `other`. They add up to 1, so a lone one may be left out. */
bicmid_status bcm_get_shares(bcm_reader *reader, const char *other, size_t count, double **shares);

/* Reads code.iterations and code.scale. The iterations keep the type's own default unless the key is set. */
bicmid_status bcm_get_inner_loop(bcm_reader *reader, uint64_t *iterations, double *scale);

/* The types of code. */
bicmid_status bcm_read_repetition_code(bicmid_code **out, bcm_reader *reader);
bicmid_status bcm_read_convolutional_code(bicmid_code **out, bcm_reader *reader);
bicmid_status bcm_read_irregular_code(bicmid_code **out, bcm_reader *reader);
bicmid_status bcm_read_turbo_code(bicmid_code **out, bcm_reader *reader);
bicmid_status bcm_read_ldpc_code(bicmid_code **out, bcm_reader *reader);

#endif
