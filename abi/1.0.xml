<abi-corpus version='2.1' soname='libbicmid.so.1'>
  <elf-function-symbols>
    <elf-symbol name='bicmid_available_memory' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_bound_ber' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_bound_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_bound_default_method' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_bound_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_bound_pairwise' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_create_for_link' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_draw' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_gains' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_awgn' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_custom' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_fixed' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_from_settings' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_nakagami' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_paths' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_profile' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_rayleigh' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_rician' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_with_antennas' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_with_doppler' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_with_fades' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_create_with_pulse' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_receive' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_taps' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_model_transmit' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_received_samples' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_channel_sent_samples' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_chart_ber' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_chart_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_chart_crossing' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_chart_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_chart_iterations' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_chart_staircase' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_chart_tunnel' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_coded_bits' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_convolutional' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_convolutional_matrix' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_custom' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_from_settings' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_irregular' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_irregular_convolutional' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_ldpc' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_punctured' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_repetition' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_repetition_segments' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_subcode' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_trellis' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_turbo' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_create_uncoded' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_encode' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_info_bits' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_is_catastrophic' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_ldpc_info_columns' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_code_spectrum' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_cores' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_area' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_of_check' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_of_repetition' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_of_repetition_code' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_of_segment' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_create_for_link' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_create_measured' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_esn0_db' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_ia' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_ie' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_iterations' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_label_bits' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_mappings' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_points' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_predict' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_predict_link' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_curve_table_snrs' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_decoder_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_decoder_create_viterbi' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_decoder_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_decoder_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_deinterleave_bits' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_deinterleave_llrs' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_demapper_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_demapper_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_demapper_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_demapper_run_varying' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_demapper_soft_symbols' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_demodulator_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_demodulator_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_demodulator_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_demodulator_run_varying' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_choose' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_degrees' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_doping' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_doping_curve' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_doping_points' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_doping_share' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_fukawa' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_irregular' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_key' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_labeling' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_labeling_for_code' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_ldpc' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_link' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_result' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_result_link' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_set_ber' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_set_efficiency' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_set_esn0_db' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_set_frame_bits' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_set_iterations' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_set_outage' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_set_seconds' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_set_seed' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_set_threads' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_subcarriers' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_design_value' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_differential_blocks' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_differential_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_differential_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_differential_detector_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_differential_detector_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_differential_detector_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_differential_encode' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_differential_samples' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_equalizer_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_equalizer_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_equalizer_load' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_equalizer_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_equivalent_esn0_db' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_closed_probability' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_decoder_curve' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_detector_curve' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_draw_curves' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_meter_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_meter_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_meter_set_bits' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_meter_set_estimator' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_meter_set_priors' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_meter_set_seed' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_meter_set_threads' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_quantile' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_exit_trajectory' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_fast_fft_length' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_instruction_set' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_interleave_bits' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_interleave_llrs' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_interleaver_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_interleaver_create_block' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_interleaver_create_blockwise' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_interleaver_create_per_bit' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_interleaver_create_qpp' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_interleaver_create_random' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_interleaver_create_s_random' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_interleaver_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_interleaver_length' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_interleaver_permutation' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_j' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_j_inverse' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_joint_demapper_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_joint_demapper_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_joint_demapper_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_key_default' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_key_help' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_key_name' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_last_error' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_limits_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_limits_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_limits_frames' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_limits_outage' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_limits_rate' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_limits_rate_inverse' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_limits_set_frames' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_limits_set_seed' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_limits_set_threads' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_limits_singleton' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_apply_settings' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_accumulator' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_channel' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_code' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_detection' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_differential' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_doping' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_feedback' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_interleaver' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_iterations' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_mapping' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_metric' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_phase' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_prefix' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_stop' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_subcarriers' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_builder_set_waveform' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_code' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_coded_bits' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_create_from_file' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_create_from_settings' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_efficiency' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_feedback' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_gains' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_info_bits' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_is_fading' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_iterations' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_metric' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_received_samples' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_sent_samples' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_symbol_gains' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_link_symbols' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_capacity' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_capacity_inverse' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_create_from_file' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_create_from_settings' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_create_named' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_distinct_points' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_harmonic_means' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_label_bits' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_llr_density' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_llr_histogram' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_map' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_name' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_points' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_samples_per_symbol' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mapping_spectrum' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_matrix_columns' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_matrix_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_matrix_create_from_file' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_matrix_create_peg' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_matrix_create_quasi_cyclic' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_matrix_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_matrix_entries' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_matrix_entry_columns' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_matrix_punctured' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_matrix_row_starts' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_matrix_rows' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mimo_detector_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mimo_detector_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mimo_detector_load' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mimo_detector_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_modulation_bits' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_modulation_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_modulation_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_modulation_map' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_modulation_samples' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_modulation_symbols' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_mutual_information' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_ofdm_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_ofdm_demodulate' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_ofdm_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_ofdm_modulate' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_ofdm_response' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_orthogonal_detector_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_orthogonal_detector_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_orthogonal_detector_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_random_bits' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_random_gaussian' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_random_priors' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_receiver_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_receiver_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_receiver_memory' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_receiver_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_settings_apply_design' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_settings_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_settings_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_settings_get' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_settings_read_file' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_settings_read_text' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_settings_set' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_settings_text' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_shannon_limit_db' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_add_point' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_ber_by_iteration' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_count' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_histogram' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_histogram_bins' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_points' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_set_checkpoint' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_set_cluster' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_set_frame_errors' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_set_frames' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_set_seed' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_set_threads' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_simulation_statistic' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_subcode_rate' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_create_from_settings' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_result' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_result_link' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_sample' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_sample_frames' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_samples' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_set_ber' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_set_chart' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_set_seed' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_set_threads' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_threshold_set_tolerance_db' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_transmitter_create' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_transmitter_destroy' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_transmitter_run' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bicmid_version' version='BICMID_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='./api.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <enum-decl name='bicmid_approximation' id='3d03d7e8'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_APPROXIMATION_WEIGHTED' value='0'/>
      <enumerator name='BICMID_APPROXIMATION_EQUIVALENT' value='1'/>
      <enumerator name='BICMID_APPROXIMATION_FLAT' value='2'/>
    </enum-decl>
    <enum-decl name='bicmid_bound_method' id='536b946d'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_BOUND_INVERSION' value='0'/>
      <enumerator name='BICMID_BOUND_SADDLEPOINT' value='1'/>
      <enumerator name='BICMID_BOUND_CLOSED_FORM' value='2'/>
      <enumerator name='BICMID_BOUND_ASYMPTOTIC' value='3'/>
      <enumerator name='BICMID_BOUND_TRUNCATED' value='4'/>
    </enum-decl>
    <enum-decl name='bicmid_bound_prior' id='59f5f610'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_BOUND_NO_PRIOR' value='0'/>
      <enumerator name='BICMID_BOUND_PERFECT_PRIOR' value='1'/>
    </enum-decl>
    <enum-decl name='bicmid_count' id='4ec47cbc'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_COUNT_FRAMES' value='0'/>
      <enumerator name='BICMID_COUNT_BIT_ERRORS' value='1'/>
      <enumerator name='BICMID_COUNT_FRAME_ERRORS' value='2'/>
    </enum-decl>
    <enum-decl name='bicmid_design_figure' id='67094aa8'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_DESIGN_ESN0_DB' value='0'/>
      <enumerator name='BICMID_DESIGN_FRAMES' value='1'/>
      <enumerator name='BICMID_DESIGN_BER' value='2'/>
      <enumerator name='BICMID_DESIGN_FER' value='3'/>
      <enumerator name='BICMID_DESIGN_OUTAGE' value='4'/>
      <enumerator name='BICMID_DESIGN_CHART_EFFICIENCY' value='5'/>
    </enum-decl>
    <enum-decl name='bicmid_detection' id='fc84a7e4'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_DETECTION_MMSE' value='0'/>
      <enumerator name='BICMID_DETECTION_JOINT' value='1'/>
      <enumerator name='BICMID_DETECTION_SEQUENCE' value='2'/>
    </enum-decl>
    <enum-decl name='bicmid_doping_figure' id='ab0cd155'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_DOPING_SHARE' value='0'/>
      <enumerator name='BICMID_DOPING_ESN0_DB' value='1'/>
      <enumerator name='BICMID_DOPING_EBN0_DB' value='2'/>
    </enum-decl>
    <enum-decl name='bicmid_estimator' id='24b1e7ad'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_ESTIMATOR_HISTOGRAM' value='0'/>
      <enumerator name='BICMID_ESTIMATOR_AVERAGE' value='1'/>
      <enumerator name='BICMID_ESTIMATOR_MAGNITUDES' value='2'/>
    </enum-decl>
    <enum-decl name='bicmid_feedback' id='f44d46aa'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_FEEDBACK_SOFT' value='0'/>
      <enumerator name='BICMID_FEEDBACK_HARD' value='1'/>
    </enum-decl>
    <enum-decl name='bicmid_grouping' id='d84cff74'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_GROUPING_SEGMENTS' value='0'/>
      <enumerator name='BICMID_GROUPING_MIXED' value='1'/>
    </enum-decl>
    <enum-decl name='bicmid_limit' id='fd29717c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_LIMIT_GAUSSIAN' value='0'/>
      <enumerator name='BICMID_LIMIT_CM' value='1'/>
      <enumerator name='BICMID_LIMIT_BICM' value='2'/>
      <enumerator name='BICMID_LIMIT_CM_CUTOFF' value='3'/>
      <enumerator name='BICMID_LIMIT_BICM_CUTOFF' value='4'/>
    </enum-decl>
    <enum-decl name='bicmid_mapping_rule' id='05b160e0'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_MAPPING_RULE_FREE' value='0'/>
      <enumerator name='BICMID_MAPPING_RULE_THRESHOLD' value='1'/>
    </enum-decl>
    <enum-decl name='bicmid_metric' id='b9336419'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_METRIC_EXACT' value='0'/>
      <enumerator name='BICMID_METRIC_MAX_LOG' value='1'/>
    </enum-decl>
    <enum-decl name='bicmid_phase' id='60884910'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_PHASE_KNOWN' value='0'/>
      <enumerator name='BICMID_PHASE_UNKNOWN' value='1'/>
    </enum-decl>
    <enum-decl name='bicmid_power_rule' id='f4d87b4d'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_POWER_RULE_FREE' value='0'/>
      <enumerator name='BICMID_POWER_RULE_EQUAL' value='1'/>
    </enum-decl>
    <enum-decl name='bicmid_priors' id='0c7c5f24'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_PRIORS_GAUSSIAN' value='0'/>
      <enumerator name='BICMID_PRIORS_ERASURE' value='1'/>
    </enum-decl>
    <enum-decl name='bicmid_schedule' id='2dd54404'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_SCHEDULE_LAYERED' value='0'/>
      <enumerator name='BICMID_SCHEDULE_FLOODING' value='1'/>
    </enum-decl>
    <enum-decl name='bicmid_statistic' id='ac62f325'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_STATISTIC_ESN0_DB' value='0'/>
      <enumerator name='BICMID_STATISTIC_EBN0_DB' value='1'/>
      <enumerator name='BICMID_STATISTIC_BER' value='2'/>
      <enumerator name='BICMID_STATISTIC_BER_LOW' value='3'/>
      <enumerator name='BICMID_STATISTIC_BER_HIGH' value='4'/>
      <enumerator name='BICMID_STATISTIC_BER_MEDIAN' value='5'/>
      <enumerator name='BICMID_STATISTIC_FER' value='6'/>
      <enumerator name='BICMID_STATISTIC_FER_LOW' value='7'/>
      <enumerator name='BICMID_STATISTIC_FER_HIGH' value='8'/>
      <enumerator name='BICMID_STATISTIC_MEAN_ITERATIONS' value='9'/>
      <enumerator name='BICMID_STATISTIC_SECONDS' value='10'/>
    </enum-decl>
    <enum-decl name='bicmid_status' id='1da05307'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_OK' value='0'/>
      <enumerator name='BICMID_ERROR_ARGUMENT' value='1'/>
      <enumerator name='BICMID_ERROR_MEMORY' value='2'/>
      <enumerator name='BICMID_ERROR_FORMAT' value='3'/>
      <enumerator name='BICMID_ERROR_SYSTEM' value='4'/>
      <enumerator name='BICMID_ERROR_UNSUPPORTED' value='5'/>
      <enumerator name='BICMID_ERROR_CALLBACK' value='6'/>
      <enumerator name='BICMID_CANCELLED' value='7'/>
    </enum-decl>
    <enum-decl name='bicmid_stop' id='29f1fd8d'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_STOP_CONVERGED' value='0'/>
      <enumerator name='BICMID_STOP_NEVER' value='1'/>
    </enum-decl>
    <enum-decl name='bicmid_termination' id='274f8331'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_TERMINATION_NONE' value='0'/>
      <enumerator name='BICMID_TERMINATION_ZERO' value='1'/>
      <enumerator name='BICMID_TERMINATION_TAILBITING' value='2'/>
    </enum-decl>
    <enum-decl name='bicmid_threshold_figure' id='69b93d61'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_THRESHOLD_ESN0_DB' value='0'/>
      <enumerator name='BICMID_THRESHOLD_STANDARD_ERROR_DB' value='1'/>
      <enumerator name='BICMID_THRESHOLD_CHART_ESN0_DB' value='2'/>
    </enum-decl>
    <enum-decl name='bicmid_waveform' id='afe4366a'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='BICMID_WAVEFORM_SINGLE' value='0'/>
      <enumerator name='BICMID_WAVEFORM_OFDM' value='1'/>
    </enum-decl>
    <type-decl name='float' size-in-bits='32' id='a6c45d85'/>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__uint32_t' type-id='f0981eeb' id='62f1140c'/>
    <typedef-decl name='__uint64_t' type-id='f0981eec' id='8910171f'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='bicmid_approximation' type-id='3d03d7e8' id='11816004'/>
    <typedef-decl name='bicmid_bound' type-id='08fe6c4e' id='b6224567'/>
    <typedef-decl name='bicmid_bound_method' type-id='536b946d' id='2446c599'/>
    <typedef-decl name='bicmid_bound_prior' type-id='59f5f610' id='31573864'/>
    <typedef-decl name='bicmid_channel' type-id='7bcaa4e1' id='4ff2b510'/>
    <typedef-decl name='bicmid_channel_model' type-id='00b380b7' id='bb3cc852'/>
    <typedef-decl name='bicmid_chart' type-id='f27154fa' id='c26d3b8f'/>
    <typedef-decl name='bicmid_code' type-id='8046697b' id='8200a0f0'/>
    <typedef-decl name='bicmid_count' type-id='4ec47cbc' id='ee93e120'/>
    <typedef-decl name='bicmid_create_state_callback' type-id='5ad9edb6' id='a8147093'/>
    <typedef-decl name='bicmid_curve_table' type-id='dcdc4196' id='6106a77f'/>
    <typedef-decl name='bicmid_decode_callback' type-id='bae0049a' id='8e47dce7'/>
    <typedef-decl name='bicmid_decoder' type-id='fcd6db46' id='8ff7c88b'/>
    <typedef-decl name='bicmid_demapper' type-id='cba2f274' id='a223c727'/>
    <typedef-decl name='bicmid_demodulator' type-id='38ee48ca' id='31a6656b'/>
    <typedef-decl name='bicmid_design' type-id='aa0e26a8' id='8fd07a33'/>
    <typedef-decl name='bicmid_design_figure' type-id='67094aa8' id='bbff0c84'/>
    <typedef-decl name='bicmid_destroy_state_callback' type-id='debb4ee8' id='76ea313b'/>
    <typedef-decl name='bicmid_detection' type-id='fc84a7e4' id='7b190800'/>
    <typedef-decl name='bicmid_differential' type-id='98020653' id='57b66c48'/>
    <typedef-decl name='bicmid_differential_detector' type-id='2512812a' id='0b8925bf'/>
    <typedef-decl name='bicmid_doping_figure' type-id='ab0cd155' id='382a97d1'/>
    <typedef-decl name='bicmid_draw_gains_callback' type-id='08fb0cc5' id='e7847e16'/>
    <typedef-decl name='bicmid_encode_callback' type-id='93abaa00' id='1ca37a4f'/>
    <typedef-decl name='bicmid_equalizer' type-id='44093f52' id='d7b368ab'/>
    <typedef-decl name='bicmid_estimator' type-id='24b1e7ad' id='52d304f9'/>
    <typedef-decl name='bicmid_exit_meter' type-id='31b735c8' id='a991afd3'/>
    <typedef-decl name='bicmid_feedback' type-id='f44d46aa' id='5177b6b6'/>
    <typedef-decl name='bicmid_grouping' type-id='d84cff74' id='ae865cf8'/>
    <typedef-decl name='bicmid_interleaver' type-id='f2d10ae3' id='290df3de'/>
    <typedef-decl name='bicmid_joint_demapper' type-id='ee950dd9' id='8abc4f96'/>
    <typedef-decl name='bicmid_limit' type-id='fd29717c' id='b4ce3a08'/>
    <typedef-decl name='bicmid_limits' type-id='947af742' id='1ba60fa1'/>
    <typedef-decl name='bicmid_link' type-id='982f4ade' id='6720bc6d'/>
    <typedef-decl name='bicmid_link_builder' type-id='a4155db2' id='b4e81499'/>
    <typedef-decl name='bicmid_mapping' type-id='5cf93818' id='22457139'/>
    <typedef-decl name='bicmid_mapping_rule' type-id='05b160e0' id='88b49234'/>
    <typedef-decl name='bicmid_matrix' type-id='dea61d03' id='094f00e0'/>
    <typedef-decl name='bicmid_metric' type-id='b9336419' id='88e70fcd'/>
    <typedef-decl name='bicmid_mimo_detector' type-id='837bf637' id='42c8a712'/>
    <typedef-decl name='bicmid_modulation' type-id='99e84c38' id='63a19def'/>
    <typedef-decl name='bicmid_ofdm' type-id='b5434b0c' id='761a602f'/>
    <typedef-decl name='bicmid_orthogonal_detector' type-id='29510808' id='a27c8d29'/>
    <typedef-decl name='bicmid_phase' type-id='60884910' id='7f44f82c'/>
    <typedef-decl name='bicmid_power_rule' type-id='f4d87b4d' id='81f2c281'/>
    <typedef-decl name='bicmid_priors' type-id='0c7c5f24' id='72d320c8'/>
    <typedef-decl name='bicmid_progress_callback' type-id='4aacc700' id='5744b410'/>
    <typedef-decl name='bicmid_propagate_callback' type-id='0e07f337' id='eef54326'/>
    <typedef-decl name='bicmid_receive_callback' type-id='96e4e2cb' id='9e17fa0c'/>
    <typedef-decl name='bicmid_receiver' type-id='85de34b3' id='94a66664'/>
    <typedef-decl name='bicmid_release_callback' type-id='b7f9d8e6' id='fb134c28'/>
    <typedef-decl name='bicmid_schedule' type-id='2dd54404' id='e2273f28'/>
    <typedef-decl name='bicmid_send_callback' type-id='b55de369' id='229a8387'/>
    <typedef-decl name='bicmid_settings' type-id='5842f4d3' id='c2855ba4'/>
    <typedef-decl name='bicmid_simulation' type-id='8d1dabd9' id='95986f5a'/>
    <typedef-decl name='bicmid_statistic' type-id='ac62f325' id='1e0a10f1'/>
    <typedef-decl name='bicmid_status' type-id='1da05307' id='ea30b71b'/>
    <typedef-decl name='bicmid_stop' type-id='29f1fd8d' id='49bc08a9'/>
    <typedef-decl name='bicmid_termination' type-id='274f8331' id='7b865c4d'/>
    <typedef-decl name='bicmid_threshold' type-id='cca01b61' id='81561d3c'/>
    <typedef-decl name='bicmid_threshold_figure' type-id='69b93d61' id='a138a4ed'/>
    <typedef-decl name='bicmid_transmitter' type-id='41cdbe25' id='ea724f88'/>
    <typedef-decl name='bicmid_waveform' type-id='afe4366a' id='f1b078a6'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='size_t' type-id='f0981eec' id='b59d7dce'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eeb'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eec'/>
    <pointer-type-def type-id='b6224567' size-in-bits='64' id='d1979d84'/>
    <pointer-type-def type-id='d1979d84' size-in-bits='64' id='9fad38ea'/>
    <pointer-type-def type-id='4ff2b510' size-in-bits='64' id='e56f2a09'/>
    <pointer-type-def type-id='e56f2a09' size-in-bits='64' id='50ff5519'/>
    <pointer-type-def type-id='bb3cc852' size-in-bits='64' id='fa9a69df'/>
    <pointer-type-def type-id='fa9a69df' size-in-bits='64' id='7614ccaf'/>
    <pointer-type-def type-id='c26d3b8f' size-in-bits='64' id='cdd31658'/>
    <pointer-type-def type-id='cdd31658' size-in-bits='64' id='754c5576'/>
    <pointer-type-def type-id='8200a0f0' size-in-bits='64' id='63758dbb'/>
    <pointer-type-def type-id='63758dbb' size-in-bits='64' id='230ddb43'/>
    <pointer-type-def type-id='6106a77f' size-in-bits='64' id='07f36b4c'/>
    <pointer-type-def type-id='07f36b4c' size-in-bits='64' id='ea321192'/>
    <pointer-type-def type-id='8ff7c88b' size-in-bits='64' id='ceba070c'/>
    <pointer-type-def type-id='ceba070c' size-in-bits='64' id='94d940d2'/>
    <pointer-type-def type-id='a223c727' size-in-bits='64' id='f762f572'/>
    <pointer-type-def type-id='f762f572' size-in-bits='64' id='c8c83988'/>
    <pointer-type-def type-id='31a6656b' size-in-bits='64' id='6ec6c358'/>
    <pointer-type-def type-id='6ec6c358' size-in-bits='64' id='d4e5ac76'/>
    <pointer-type-def type-id='8fd07a33' size-in-bits='64' id='b758a0ee'/>
    <pointer-type-def type-id='b758a0ee' size-in-bits='64' id='6485148c'/>
    <pointer-type-def type-id='57b66c48' size-in-bits='64' id='b4a72d43'/>
    <pointer-type-def type-id='b4a72d43' size-in-bits='64' id='cc2c7c4b'/>
    <pointer-type-def type-id='0b8925bf' size-in-bits='64' id='34bf66f8'/>
    <pointer-type-def type-id='34bf66f8' size-in-bits='64' id='db4edc96'/>
    <pointer-type-def type-id='d7b368ab' size-in-bits='64' id='236c5830'/>
    <pointer-type-def type-id='236c5830' size-in-bits='64' id='dd8eb0ee'/>
    <pointer-type-def type-id='a991afd3' size-in-bits='64' id='367e35ce'/>
    <pointer-type-def type-id='367e35ce' size-in-bits='64' id='acaed5ec'/>
    <pointer-type-def type-id='290df3de' size-in-bits='64' id='f041c6b3'/>
    <pointer-type-def type-id='f041c6b3' size-in-bits='64' id='d08ba2db'/>
    <pointer-type-def type-id='8abc4f96' size-in-bits='64' id='a63fb371'/>
    <pointer-type-def type-id='a63fb371' size-in-bits='64' id='11475841'/>
    <pointer-type-def type-id='1ba60fa1' size-in-bits='64' id='36f638a0'/>
    <pointer-type-def type-id='36f638a0' size-in-bits='64' id='0f9b013e'/>
    <pointer-type-def type-id='6720bc6d' size-in-bits='64' id='7cdfcbe4'/>
    <pointer-type-def type-id='7cdfcbe4' size-in-bits='64' id='624dd54a'/>
    <pointer-type-def type-id='b4e81499' size-in-bits='64' id='bdccc020'/>
    <pointer-type-def type-id='bdccc020' size-in-bits='64' id='d3524fbe'/>
    <pointer-type-def type-id='22457139' size-in-bits='64' id='fa0fd1fe'/>
    <pointer-type-def type-id='fa0fd1fe' size-in-bits='64' id='7ae750bc'/>
    <pointer-type-def type-id='094f00e0' size-in-bits='64' id='3ed119e3'/>
    <pointer-type-def type-id='3ed119e3' size-in-bits='64' id='ac2b976b'/>
    <pointer-type-def type-id='42c8a712' size-in-bits='64' id='ad27393f'/>
    <pointer-type-def type-id='ad27393f' size-in-bits='64' id='a9bedc0f'/>
    <pointer-type-def type-id='63a19def' size-in-bits='64' id='ae23c3de'/>
    <pointer-type-def type-id='ae23c3de' size-in-bits='64' id='164d791c'/>
    <pointer-type-def type-id='761a602f' size-in-bits='64' id='3491d05a'/>
    <pointer-type-def type-id='3491d05a' size-in-bits='64' id='318b2050'/>
    <pointer-type-def type-id='a27c8d29' size-in-bits='64' id='ffc0165e'/>
    <pointer-type-def type-id='ffc0165e' size-in-bits='64' id='0f63589c'/>
    <pointer-type-def type-id='94a66664' size-in-bits='64' id='cdc69b53'/>
    <pointer-type-def type-id='cdc69b53' size-in-bits='64' id='68a6bf7b'/>
    <pointer-type-def type-id='c2855ba4' size-in-bits='64' id='c2f8dbe3'/>
    <pointer-type-def type-id='c2f8dbe3' size-in-bits='64' id='b6c1fd6b'/>
    <pointer-type-def type-id='95986f5a' size-in-bits='64' id='3b3a2d51'/>
    <pointer-type-def type-id='3b3a2d51' size-in-bits='64' id='b79598a1'/>
    <pointer-type-def type-id='81561d3c' size-in-bits='64' id='dc9ce929'/>
    <pointer-type-def type-id='dc9ce929' size-in-bits='64' id='4e02cfb9'/>
    <pointer-type-def type-id='ea724f88' size-in-bits='64' id='4e0ac145'/>
    <pointer-type-def type-id='4e0ac145' size-in-bits='64' id='49ee81bd'/>
    <qualified-type-def type-id='b6224567' const='yes' id='de79a9f7'/>
    <pointer-type-def type-id='de79a9f7' size-in-bits='64' id='168666e7'/>
    <qualified-type-def type-id='4ff2b510' const='yes' id='42e25140'/>
    <pointer-type-def type-id='42e25140' size-in-bits='64' id='b44629de'/>
    <qualified-type-def type-id='bb3cc852' const='yes' id='fc4b6162'/>
    <pointer-type-def type-id='fc4b6162' size-in-bits='64' id='72aa2458'/>
    <qualified-type-def type-id='c26d3b8f' const='yes' id='2775853f'/>
    <pointer-type-def type-id='2775853f' size-in-bits='64' id='3300800f'/>
    <qualified-type-def type-id='8200a0f0' const='yes' id='18d7cc00'/>
    <pointer-type-def type-id='18d7cc00' size-in-bits='64' id='45b6661e'/>
    <qualified-type-def type-id='45b6661e' const='yes' id='75ebed91'/>
    <pointer-type-def type-id='75ebed91' size-in-bits='64' id='5d673d61'/>
    <qualified-type-def type-id='6106a77f' const='yes' id='9884a34f'/>
    <pointer-type-def type-id='9884a34f' size-in-bits='64' id='7dcd37ff'/>
    <qualified-type-def type-id='8fd07a33' const='yes' id='28d57fe3'/>
    <pointer-type-def type-id='28d57fe3' size-in-bits='64' id='1118296b'/>
    <qualified-type-def type-id='57b66c48' const='yes' id='0b7cab98'/>
    <pointer-type-def type-id='0b7cab98' size-in-bits='64' id='c7424936'/>
    <qualified-type-def type-id='a991afd3' const='yes' id='1b0783c3'/>
    <pointer-type-def type-id='1b0783c3' size-in-bits='64' id='75d4a7cb'/>
    <qualified-type-def type-id='290df3de' const='yes' id='3fed280e'/>
    <pointer-type-def type-id='3fed280e' size-in-bits='64' id='c65630ac'/>
    <qualified-type-def type-id='1ba60fa1' const='yes' id='b9f43af1'/>
    <pointer-type-def type-id='b9f43af1' size-in-bits='64' id='9678a6c1'/>
    <qualified-type-def type-id='6720bc6d' const='yes' id='e4ab327d'/>
    <pointer-type-def type-id='e4ab327d' size-in-bits='64' id='50803ef5'/>
    <qualified-type-def type-id='50803ef5' const='yes' id='fd70a26a'/>
    <pointer-type-def type-id='fd70a26a' size-in-bits='64' id='384f6ac0'/>
    <qualified-type-def type-id='b4e81499' const='yes' id='57bc2c09'/>
    <pointer-type-def type-id='57bc2c09' size-in-bits='64' id='40397b19'/>
    <qualified-type-def type-id='22457139' const='yes' id='063346e9'/>
    <pointer-type-def type-id='063346e9' size-in-bits='64' id='85b864f9'/>
    <qualified-type-def type-id='85b864f9' const='yes' id='1c8e4416'/>
    <pointer-type-def type-id='1c8e4416' size-in-bits='64' id='2ff56a74'/>
    <qualified-type-def type-id='094f00e0' const='yes' id='d83e08d0'/>
    <pointer-type-def type-id='d83e08d0' size-in-bits='64' id='63a8218e'/>
    <qualified-type-def type-id='63a19def' const='yes' id='69c698bf'/>
    <pointer-type-def type-id='69c698bf' size-in-bits='64' id='18a2328f'/>
    <qualified-type-def type-id='94a66664' const='yes' id='d9c80554'/>
    <pointer-type-def type-id='d9c80554' size-in-bits='64' id='53e0a55a'/>
    <qualified-type-def type-id='c2855ba4' const='yes' id='c97f5e74'/>
    <pointer-type-def type-id='c97f5e74' size-in-bits='64' id='91818dfa'/>
    <qualified-type-def type-id='95986f5a' const='yes' id='2326a20a'/>
    <pointer-type-def type-id='2326a20a' size-in-bits='64' id='75d13860'/>
    <qualified-type-def type-id='81561d3c' const='yes' id='b3d0cd4c'/>
    <pointer-type-def type-id='b3d0cd4c' size-in-bits='64' id='77b35792'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <qualified-type-def type-id='80f4b756' const='yes' id='b99c00c9'/>
    <pointer-type-def type-id='b99c00c9' size-in-bits='64' id='13956559'/>
    <pointer-type-def type-id='80f4b756' size-in-bits='64' id='7d3cd834'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <qualified-type-def type-id='a6c45d85' const='yes' id='73f3791e'/>
    <pointer-type-def type-id='73f3791e' size-in-bits='64' id='bc47ccdc'/>
    <qualified-type-def type-id='3ff5601b' const='yes' id='922df12b'/>
    <pointer-type-def type-id='922df12b' size-in-bits='64' id='1f526493'/>
    <qualified-type-def type-id='8f92235e' const='yes' id='b9930aae'/>
    <pointer-type-def type-id='b9930aae' size-in-bits='64' id='a6798dcc'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <qualified-type-def type-id='f0981eeb' const='yes' id='20f5f452'/>
    <pointer-type-def type-id='20f5f452' size-in-bits='64' id='5b2fd8e8'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <pointer-type-def type-id='a6c45d85' size-in-bits='64' id='361f7a7d'/>
    <pointer-type-def type-id='e70a60f6' size-in-bits='64' id='93abaa00'/>
    <pointer-type-def type-id='662663be' size-in-bits='64' id='4aacc700'/>
    <pointer-type-def type-id='cab05139' size-in-bits='64' id='08fb0cc5'/>
    <pointer-type-def type-id='67713d53' size-in-bits='64' id='0e07f337'/>
    <pointer-type-def type-id='129c847f' size-in-bits='64' id='96e4e2cb'/>
    <pointer-type-def type-id='9750b835' size-in-bits='64' id='b55de369'/>
    <pointer-type-def type-id='17866100' size-in-bits='64' id='bae0049a'/>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <pointer-type-def type-id='9c313c2d' size-in-bits='64' id='5d6479ae'/>
    <pointer-type-def type-id='b96825af' size-in-bits='64' id='ae3e8ca6'/>
    <pointer-type-def type-id='f0981eeb' size-in-bits='64' id='807869d3'/>
    <pointer-type-def type-id='c5c76c9c' size-in-bits='64' id='b7f9d8e6'/>
    <pointer-type-def type-id='c039af2e' size-in-bits='64' id='debb4ee8'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <pointer-type-def type-id='cd5d79f4' size-in-bits='64' id='5ad9edb6'/>
    <pointer-type-def type-id='eaa32e2f' size-in-bits='64' id='63e171df'/>
    <class-decl name='bicmid_bound' is-struct='yes' visibility='default' is-declaration-only='yes' id='08fe6c4e'/>
    <class-decl name='bicmid_channel' is-struct='yes' visibility='default' is-declaration-only='yes' id='7bcaa4e1'/>
    <class-decl name='bicmid_channel_model' is-struct='yes' visibility='default' is-declaration-only='yes' id='00b380b7'/>
    <class-decl name='bicmid_chart' is-struct='yes' visibility='default' is-declaration-only='yes' id='f27154fa'/>
    <class-decl name='bicmid_code' is-struct='yes' visibility='default' is-declaration-only='yes' id='8046697b'/>
    <class-decl name='bicmid_curve_table' is-struct='yes' visibility='default' is-declaration-only='yes' id='dcdc4196'/>
    <class-decl name='bicmid_decoder' is-struct='yes' visibility='default' is-declaration-only='yes' id='fcd6db46'/>
    <class-decl name='bicmid_demapper' is-struct='yes' visibility='default' is-declaration-only='yes' id='cba2f274'/>
    <class-decl name='bicmid_demodulator' is-struct='yes' visibility='default' is-declaration-only='yes' id='38ee48ca'/>
    <class-decl name='bicmid_design' is-struct='yes' visibility='default' is-declaration-only='yes' id='aa0e26a8'/>
    <class-decl name='bicmid_differential' is-struct='yes' visibility='default' is-declaration-only='yes' id='98020653'/>
    <class-decl name='bicmid_differential_detector' is-struct='yes' visibility='default' is-declaration-only='yes' id='2512812a'/>
    <class-decl name='bicmid_equalizer' is-struct='yes' visibility='default' is-declaration-only='yes' id='44093f52'/>
    <class-decl name='bicmid_exit_meter' is-struct='yes' visibility='default' is-declaration-only='yes' id='31b735c8'/>
    <class-decl name='bicmid_interleaver' is-struct='yes' visibility='default' is-declaration-only='yes' id='f2d10ae3'/>
    <class-decl name='bicmid_joint_demapper' is-struct='yes' visibility='default' is-declaration-only='yes' id='ee950dd9'/>
    <class-decl name='bicmid_limits' is-struct='yes' visibility='default' is-declaration-only='yes' id='947af742'/>
    <class-decl name='bicmid_link' is-struct='yes' visibility='default' is-declaration-only='yes' id='982f4ade'/>
    <class-decl name='bicmid_link_builder' is-struct='yes' visibility='default' is-declaration-only='yes' id='a4155db2'/>
    <class-decl name='bicmid_mapping' is-struct='yes' visibility='default' is-declaration-only='yes' id='5cf93818'/>
    <class-decl name='bicmid_matrix' is-struct='yes' visibility='default' is-declaration-only='yes' id='dea61d03'/>
    <class-decl name='bicmid_mimo_detector' is-struct='yes' visibility='default' is-declaration-only='yes' id='837bf637'/>
    <class-decl name='bicmid_modulation' is-struct='yes' visibility='default' is-declaration-only='yes' id='99e84c38'/>
    <class-decl name='bicmid_ofdm' is-struct='yes' visibility='default' is-declaration-only='yes' id='b5434b0c'/>
    <class-decl name='bicmid_orthogonal_detector' is-struct='yes' visibility='default' is-declaration-only='yes' id='29510808'/>
    <class-decl name='bicmid_receiver' is-struct='yes' visibility='default' is-declaration-only='yes' id='85de34b3'/>
    <class-decl name='bicmid_settings' is-struct='yes' visibility='default' is-declaration-only='yes' id='5842f4d3'/>
    <class-decl name='bicmid_simulation' is-struct='yes' visibility='default' is-declaration-only='yes' id='8d1dabd9'/>
    <class-decl name='bicmid_threshold' is-struct='yes' visibility='default' is-declaration-only='yes' id='cca01b61'/>
    <class-decl name='bicmid_transmitter' is-struct='yes' visibility='default' is-declaration-only='yes' id='41cdbe25'/>
    <type-decl name='void' id='48b5725f'/>
    <function-decl name='bicmid_bound_default_method' mangled-name='bicmid_bound_default_method' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_bound_default_method@@BICMID_1.0'>
      <parameter type-id='168666e7' name='bound'/>
      <return type-id='2446c599'/>
    </function-decl>
    <function-decl name='bicmid_bound_ber' mangled-name='bicmid_bound_ber' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_bound_ber@@BICMID_1.0'>
      <parameter type-id='d1979d84' name='bound'/>
      <parameter type-id='2446c599' name='method'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='7408d286' name='ber'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_bound_create' mangled-name='bicmid_bound_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_bound_create@@BICMID_1.0'>
      <parameter type-id='9fad38ea' name='out'/>
      <parameter type-id='50803ef5' name='link'/>
      <parameter type-id='31573864' name='prior'/>
      <parameter type-id='b59d7dce' name='terms'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_bound_pairwise' mangled-name='bicmid_bound_pairwise' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_bound_pairwise@@BICMID_1.0'>
      <parameter type-id='d1979d84' name='bound'/>
      <parameter type-id='2446c599' name='method'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='b59d7dce' name='distance'/>
      <parameter type-id='7408d286' name='probability'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_bound_destroy' mangled-name='bicmid_bound_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_bound_destroy@@BICMID_1.0'>
      <parameter type-id='d1979d84' name='bound'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_mapping_capacity' mangled-name='bicmid_mapping_capacity' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_capacity@@BICMID_1.0'>
      <parameter type-id='85b864f9' name='mapping'/>
      <parameter type-id='b4ce3a08' name='limit'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='7408d286' name='rate'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mapping_capacity_inverse' mangled-name='bicmid_mapping_capacity_inverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_capacity_inverse@@BICMID_1.0'>
      <parameter type-id='85b864f9' name='mapping'/>
      <parameter type-id='b4ce3a08' name='limit'/>
      <parameter type-id='a0eb0f08' name='rate'/>
      <parameter type-id='7408d286' name='esn0_db'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_shannon_limit_db' mangled-name='bicmid_shannon_limit_db' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_shannon_limit_db@@BICMID_1.0'>
      <parameter type-id='a0eb0f08' name='efficiency'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bicmid_channel_create' mangled-name='bicmid_channel_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_create@@BICMID_1.0'>
      <parameter type-id='50ff5519' name='out'/>
      <parameter type-id='72aa2458' name='model'/>
      <parameter type-id='b59d7dce' name='blocks'/>
      <parameter type-id='b59d7dce' name='block_length'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_draw' mangled-name='bicmid_channel_draw' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_draw@@BICMID_1.0'>
      <parameter type-id='e56f2a09' name='channel'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <parameter type-id='9c313c2d' name='frame'/>
      <parameter type-id='a6c45d85' name='n0'/>
      <parameter type-id='361f7a7d' name='gains'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_awgn' mangled-name='bicmid_channel_model_create_awgn' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_awgn@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_run' mangled-name='bicmid_channel_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_run@@BICMID_1.0'>
      <parameter type-id='e56f2a09' name='channel'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <parameter type-id='9c313c2d' name='frame'/>
      <parameter type-id='a6c45d85' name='n0'/>
      <parameter type-id='bc47ccdc' name='sent'/>
      <parameter type-id='361f7a7d' name='received'/>
      <parameter type-id='361f7a7d' name='gains'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_gains' mangled-name='bicmid_channel_gains' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_gains@@BICMID_1.0'>
      <parameter type-id='b44629de' name='channel'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_taps' mangled-name='bicmid_channel_model_taps' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_taps@@BICMID_1.0'>
      <parameter type-id='72aa2458' name='model'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_channel_received_samples' mangled-name='bicmid_channel_received_samples' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_received_samples@@BICMID_1.0'>
      <parameter type-id='b44629de' name='channel'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_channel_sent_samples' mangled-name='bicmid_channel_sent_samples' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_sent_samples@@BICMID_1.0'>
      <parameter type-id='b44629de' name='channel'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_receive' mangled-name='bicmid_channel_model_receive' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_receive@@BICMID_1.0'>
      <parameter type-id='72aa2458' name='model'/>
      <return type-id='f0981eeb'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_transmit' mangled-name='bicmid_channel_model_transmit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_transmit@@BICMID_1.0'>
      <parameter type-id='72aa2458' name='model'/>
      <return type-id='f0981eeb'/>
    </function-decl>
    <function-decl name='bicmid_channel_destroy' mangled-name='bicmid_channel_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_destroy@@BICMID_1.0'>
      <parameter type-id='e56f2a09' name='channel'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_destroy' mangled-name='bicmid_channel_model_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_destroy@@BICMID_1.0'>
      <parameter type-id='fa9a69df' name='model'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_chart_ber' mangled-name='bicmid_chart_ber' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_chart_ber@@BICMID_1.0'>
      <parameter type-id='3300800f' name='chart'/>
      <parameter type-id='a6370261' name='outer_ber'/>
      <parameter type-id='7408d286' name='ber'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_chart_create' mangled-name='bicmid_chart_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_chart_create@@BICMID_1.0'>
      <parameter type-id='754c5576' name='out'/>
      <parameter type-id='a6370261' name='inner_ia'/>
      <parameter type-id='a6370261' name='inner_ie'/>
      <parameter type-id='b59d7dce' name='inner_count'/>
      <parameter type-id='a6370261' name='outer_ia'/>
      <parameter type-id='a6370261' name='outer_ie'/>
      <parameter type-id='b59d7dce' name='outer_count'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_chart_crossing' mangled-name='bicmid_chart_crossing' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_chart_crossing@@BICMID_1.0'>
      <parameter type-id='3300800f' name='chart'/>
      <parameter type-id='7408d286' name='ia'/>
      <parameter type-id='7408d286' name='ie'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_chart_iterations' mangled-name='bicmid_chart_iterations' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_chart_iterations@@BICMID_1.0'>
      <parameter type-id='3300800f' name='chart'/>
      <parameter type-id='a0eb0f08' name='goal'/>
      <parameter type-id='807869d3' name='iterations'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_chart_staircase' mangled-name='bicmid_chart_staircase' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_chart_staircase@@BICMID_1.0'>
      <parameter type-id='3300800f' name='chart'/>
      <parameter type-id='f0981eeb' name='iterations'/>
      <parameter type-id='7408d286' name='inner_ie'/>
      <parameter type-id='7408d286' name='outer_ie'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_chart_tunnel' mangled-name='bicmid_chart_tunnel' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_chart_tunnel@@BICMID_1.0'>
      <parameter type-id='3300800f' name='chart'/>
      <parameter type-id='a0eb0f08' name='goal'/>
      <parameter type-id='7408d286' name='width'/>
      <parameter type-id='7408d286' name='position'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_curve_area' mangled-name='bicmid_curve_area' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_area@@BICMID_1.0'>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='ia'/>
      <parameter type-id='a6370261' name='ie'/>
      <parameter type-id='7408d286' name='area'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_curve_of_check' mangled-name='bicmid_curve_of_check' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_of_check@@BICMID_1.0'>
      <parameter type-id='f0981eeb' name='check'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='ia'/>
      <parameter type-id='7408d286' name='ie'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_curve_of_repetition' mangled-name='bicmid_curve_of_repetition' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_of_repetition@@BICMID_1.0'>
      <parameter type-id='f0981eeb' name='degree'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='ia'/>
      <parameter type-id='7408d286' name='ie'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_curve_of_repetition_code' mangled-name='bicmid_curve_of_repetition_code' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_of_repetition_code@@BICMID_1.0'>
      <parameter type-id='45b6661e' name='code'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='ia'/>
      <parameter type-id='7408d286' name='ie'/>
      <parameter type-id='7408d286' name='ber'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_curve_of_segment' mangled-name='bicmid_curve_of_segment' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_of_segment@@BICMID_1.0'>
      <parameter type-id='f0981eeb' name='degree'/>
      <parameter type-id='f0981eeb' name='check'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='ia'/>
      <parameter type-id='7408d286' name='ie'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_chart_destroy' mangled-name='bicmid_chart_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_chart_destroy@@BICMID_1.0'>
      <parameter type-id='cdd31658' name='chart'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_simulation_set_cluster' mangled-name='bicmid_simulation_set_cluster' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_set_cluster@@BICMID_1.0'>
      <parameter type-id='3b3a2d51' name='simulation'/>
      <parameter type-id='f0981eeb' name='rank'/>
      <parameter type-id='f0981eeb' name='ranks'/>
      <parameter type-id='229a8387' name='send'/>
      <parameter type-id='9e17fa0c' name='receive'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_create_uncoded' mangled-name='bicmid_code_create_uncoded' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_uncoded@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='b59d7dce' name='info_bits'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_encode' mangled-name='bicmid_code_encode' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_encode@@BICMID_1.0'>
      <parameter type-id='45b6661e' name='code'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='9f7200cf' name='info'/>
      <parameter type-id='ae3e8ca6' name='coded'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_decoder_create' mangled-name='bicmid_decoder_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_decoder_create@@BICMID_1.0'>
      <parameter type-id='94d940d2' name='out'/>
      <parameter type-id='45b6661e' name='code'/>
      <parameter type-id='88e70fcd' name='metric'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_decoder_run' mangled-name='bicmid_decoder_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_decoder_run@@BICMID_1.0'>
      <parameter type-id='ceba070c' name='decoder'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='bc47ccdc' name='coded_llr'/>
      <parameter type-id='361f7a7d' name='coded_extrinsic'/>
      <parameter type-id='361f7a7d' name='info_llr'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_coded_bits' mangled-name='bicmid_code_coded_bits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_coded_bits@@BICMID_1.0'>
      <parameter type-id='45b6661e' name='code'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_code_info_bits' mangled-name='bicmid_code_info_bits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_info_bits@@BICMID_1.0'>
      <parameter type-id='45b6661e' name='code'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_code_destroy' mangled-name='bicmid_code_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_destroy@@BICMID_1.0'>
      <parameter type-id='63758dbb' name='code'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_decoder_destroy' mangled-name='bicmid_decoder_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_decoder_destroy@@BICMID_1.0'>
      <parameter type-id='ceba070c' name='decoder'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_instruction_set' mangled-name='bicmid_instruction_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_instruction_set@@BICMID_1.0'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bicmid_last_error' mangled-name='bicmid_last_error' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_last_error@@BICMID_1.0'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bicmid_version' mangled-name='bicmid_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_version@@BICMID_1.0'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bicmid_available_memory' mangled-name='bicmid_available_memory' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_available_memory@@BICMID_1.0'>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_cores' mangled-name='bicmid_cores' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_cores@@BICMID_1.0'>
      <return type-id='f0981eeb'/>
    </function-decl>
    <function-decl name='bicmid_code_create_convolutional' mangled-name='bicmid_code_create_convolutional' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_convolutional@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='b59d7dce' name='info_bits'/>
      <parameter type-id='f0981eeb' name='constraint'/>
      <parameter type-id='5b2fd8e8' name='generators'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='f0981eeb' name='feedback'/>
      <parameter type-id='7b865c4d' name='termination'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_create_convolutional_matrix' mangled-name='bicmid_code_create_convolutional_matrix' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_convolutional_matrix@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='b59d7dce' name='info_bits'/>
      <parameter type-id='5b2fd8e8' name='constraints'/>
      <parameter type-id='b59d7dce' name='inputs'/>
      <parameter type-id='5b2fd8e8' name='generators'/>
      <parameter type-id='b59d7dce' name='outputs'/>
      <parameter type-id='5b2fd8e8' name='feedback'/>
      <parameter type-id='7b865c4d' name='termination'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_create_punctured' mangled-name='bicmid_code_create_punctured' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_punctured@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='45b6661e' name='mother'/>
      <parameter type-id='9f7200cf' name='pattern'/>
      <parameter type-id='b59d7dce' name='rows'/>
      <parameter type-id='b59d7dce' name='period'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_create_trellis' mangled-name='bicmid_code_create_trellis' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_trellis@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='b59d7dce' name='info_bits'/>
      <parameter type-id='b59d7dce' name='states'/>
      <parameter type-id='b59d7dce' name='inputs'/>
      <parameter type-id='b59d7dce' name='outputs'/>
      <parameter type-id='5b2fd8e8' name='next_states'/>
      <parameter type-id='5b2fd8e8' name='symbols'/>
      <parameter type-id='7b865c4d' name='termination'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_decoder_create_viterbi' mangled-name='bicmid_decoder_create_viterbi' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_decoder_create_viterbi@@BICMID_1.0'>
      <parameter type-id='94d940d2' name='out'/>
      <parameter type-id='45b6661e' name='code'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_is_catastrophic' mangled-name='bicmid_code_is_catastrophic' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_is_catastrophic@@BICMID_1.0'>
      <parameter type-id='45b6661e' name='code'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_create' mangled-name='bicmid_curve_table_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_create@@BICMID_1.0'>
      <parameter type-id='ea321192' name='out'/>
      <parameter type-id='5b2fd8e8' name='label_bits'/>
      <parameter type-id='b59d7dce' name='mappings'/>
      <parameter type-id='a6370261' name='esn0_db'/>
      <parameter type-id='b59d7dce' name='snrs'/>
      <parameter type-id='a6370261' name='ia'/>
      <parameter type-id='b59d7dce' name='points'/>
      <parameter type-id='a6370261' name='ie'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_create_for_link' mangled-name='bicmid_curve_table_create_for_link' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_create_for_link@@BICMID_1.0'>
      <parameter type-id='ea321192' name='out'/>
      <parameter type-id='75d4a7cb' name='meter'/>
      <parameter type-id='50803ef5' name='link'/>
      <parameter type-id='a6370261' name='esn0_db'/>
      <parameter type-id='b59d7dce' name='snrs'/>
      <parameter type-id='a6370261' name='ia'/>
      <parameter type-id='b59d7dce' name='points'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_create_measured' mangled-name='bicmid_curve_table_create_measured' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_create_measured@@BICMID_1.0'>
      <parameter type-id='ea321192' name='out'/>
      <parameter type-id='75d4a7cb' name='meter'/>
      <parameter type-id='88e70fcd' name='metric'/>
      <parameter type-id='2ff56a74' name='mappings'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='esn0_db'/>
      <parameter type-id='b59d7dce' name='snrs'/>
      <parameter type-id='a6370261' name='ia'/>
      <parameter type-id='b59d7dce' name='points'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_iterations' mangled-name='bicmid_curve_table_iterations' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_iterations@@BICMID_1.0'>
      <parameter type-id='7dcd37ff' name='table'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='gains'/>
      <parameter type-id='5b2fd8e8' name='mappings'/>
      <parameter type-id='a6370261' name='powers'/>
      <parameter type-id='a6370261' name='outer_ie'/>
      <parameter type-id='a0eb0f08' name='goal'/>
      <parameter type-id='807869d3' name='iterations'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_predict' mangled-name='bicmid_curve_table_predict' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_predict@@BICMID_1.0'>
      <parameter type-id='7dcd37ff' name='table'/>
      <parameter type-id='11816004' name='approximation'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='gains'/>
      <parameter type-id='5b2fd8e8' name='mappings'/>
      <parameter type-id='a6370261' name='powers'/>
      <parameter type-id='7408d286' name='ie'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_predict_link' mangled-name='bicmid_curve_table_predict_link' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_predict_link@@BICMID_1.0'>
      <parameter type-id='7dcd37ff' name='table'/>
      <parameter type-id='11816004' name='approximation'/>
      <parameter type-id='50803ef5' name='link'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <parameter type-id='9c313c2d' name='frame'/>
      <parameter type-id='7408d286' name='ie'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_equivalent_esn0_db' mangled-name='bicmid_equivalent_esn0_db' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_equivalent_esn0_db@@BICMID_1.0'>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='gains'/>
      <parameter type-id='a6370261' name='powers'/>
      <parameter type-id='7408d286' name='equivalent_esn0_db'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_symbol_gains' mangled-name='bicmid_link_symbol_gains' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_symbol_gains@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <parameter type-id='9c313c2d' name='frame'/>
      <parameter type-id='7408d286' name='gains'/>
      <parameter type-id='807869d3' name='mappings'/>
      <parameter type-id='7408d286' name='powers'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_esn0_db' mangled-name='bicmid_curve_table_esn0_db' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_esn0_db@@BICMID_1.0'>
      <parameter type-id='7dcd37ff' name='table'/>
      <return type-id='a6370261'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_ia' mangled-name='bicmid_curve_table_ia' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_ia@@BICMID_1.0'>
      <parameter type-id='7dcd37ff' name='table'/>
      <return type-id='a6370261'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_ie' mangled-name='bicmid_curve_table_ie' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_ie@@BICMID_1.0'>
      <parameter type-id='7dcd37ff' name='table'/>
      <return type-id='a6370261'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_label_bits' mangled-name='bicmid_curve_table_label_bits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_label_bits@@BICMID_1.0'>
      <parameter type-id='7dcd37ff' name='table'/>
      <return type-id='5b2fd8e8'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_mappings' mangled-name='bicmid_curve_table_mappings' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_mappings@@BICMID_1.0'>
      <parameter type-id='7dcd37ff' name='table'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_points' mangled-name='bicmid_curve_table_points' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_points@@BICMID_1.0'>
      <parameter type-id='7dcd37ff' name='table'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_snrs' mangled-name='bicmid_curve_table_snrs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_snrs@@BICMID_1.0'>
      <parameter type-id='7dcd37ff' name='table'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_curve_table_destroy' mangled-name='bicmid_curve_table_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_curve_table_destroy@@BICMID_1.0'>
      <parameter type-id='07f36b4c' name='table'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_custom' mangled-name='bicmid_channel_model_create_custom' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_custom@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <parameter type-id='f0981eeb' name='transmit'/>
      <parameter type-id='f0981eeb' name='receive'/>
      <parameter type-id='b59d7dce' name='taps'/>
      <parameter type-id='e7847e16' name='draw'/>
      <parameter type-id='eef54326' name='propagate'/>
      <parameter type-id='fb134c28' name='release'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_create_custom' mangled-name='bicmid_code_create_custom' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_custom@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='b59d7dce' name='info_bits'/>
      <parameter type-id='b59d7dce' name='coded_bits'/>
      <parameter type-id='1ca37a4f' name='encode'/>
      <parameter type-id='8e47dce7' name='decode'/>
      <parameter type-id='a8147093' name='create_state'/>
      <parameter type-id='76ea313b' name='destroy_state'/>
      <parameter type-id='fb134c28' name='release'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_demapper_create' mangled-name='bicmid_demapper_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_demapper_create@@BICMID_1.0'>
      <parameter type-id='c8c83988' name='out'/>
      <parameter type-id='85b864f9' name='mapping'/>
      <parameter type-id='88e70fcd' name='metric'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_demapper_run' mangled-name='bicmid_demapper_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_demapper_run@@BICMID_1.0'>
      <parameter type-id='f762f572' name='demapper'/>
      <parameter type-id='b59d7dce' name='symbols'/>
      <parameter type-id='bc47ccdc' name='received'/>
      <parameter type-id='bc47ccdc' name='gains'/>
      <parameter type-id='a6c45d85' name='n0'/>
      <parameter type-id='bc47ccdc' name='prior'/>
      <parameter type-id='361f7a7d' name='extrinsic'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_demapper_run_varying' mangled-name='bicmid_demapper_run_varying' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_demapper_run_varying@@BICMID_1.0'>
      <parameter type-id='f762f572' name='demapper'/>
      <parameter type-id='b59d7dce' name='symbols'/>
      <parameter type-id='bc47ccdc' name='received'/>
      <parameter type-id='bc47ccdc' name='gains'/>
      <parameter type-id='bc47ccdc' name='n0'/>
      <parameter type-id='bc47ccdc' name='prior'/>
      <parameter type-id='361f7a7d' name='extrinsic'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_demapper_soft_symbols' mangled-name='bicmid_demapper_soft_symbols' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_demapper_soft_symbols@@BICMID_1.0'>
      <parameter type-id='f762f572' name='demapper'/>
      <parameter type-id='b59d7dce' name='symbols'/>
      <parameter type-id='bc47ccdc' name='prior'/>
      <parameter type-id='361f7a7d' name='mean'/>
      <parameter type-id='361f7a7d' name='variance'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_demapper_destroy' mangled-name='bicmid_demapper_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_demapper_destroy@@BICMID_1.0'>
      <parameter type-id='f762f572' name='demapper'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_design_create' mangled-name='bicmid_design_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_create@@BICMID_1.0'>
      <parameter type-id='6485148c' name='out'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_degrees' mangled-name='bicmid_design_degrees' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_degrees@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='40397b19' name='base'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_link' mangled-name='bicmid_design_link' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_link@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='40397b19' name='base'/>
      <parameter type-id='85b864f9' name='constellation'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_set_ber' mangled-name='bicmid_design_set_ber' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_set_ber@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='a0eb0f08' name='ber'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_set_efficiency' mangled-name='bicmid_design_set_efficiency' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_set_efficiency@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='a0eb0f08' name='efficiency'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_set_esn0_db' mangled-name='bicmid_design_set_esn0_db' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_set_esn0_db@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_set_frame_bits' mangled-name='bicmid_design_set_frame_bits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_set_frame_bits@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='b59d7dce' name='info_bits'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_set_iterations' mangled-name='bicmid_design_set_iterations' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_set_iterations@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='f0981eeb' name='iterations'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_set_outage' mangled-name='bicmid_design_set_outage' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_set_outage@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='a0eb0f08' name='outage'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_set_seconds' mangled-name='bicmid_design_set_seconds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_set_seconds@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='a0eb0f08' name='seconds'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_set_seed' mangled-name='bicmid_design_set_seed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_set_seed@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_set_threads' mangled-name='bicmid_design_set_threads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_set_threads@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='f0981eeb' name='threads'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_settings_apply_design' mangled-name='bicmid_settings_apply_design' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_settings_apply_design@@BICMID_1.0'>
      <parameter type-id='c2f8dbe3' name='settings'/>
      <parameter type-id='1118296b' name='design'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_result_link' mangled-name='bicmid_design_result_link' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_result_link@@BICMID_1.0'>
      <parameter type-id='1118296b' name='design'/>
      <return type-id='50803ef5'/>
    </function-decl>
    <function-decl name='bicmid_design_key' mangled-name='bicmid_design_key' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_key@@BICMID_1.0'>
      <parameter type-id='1118296b' name='design'/>
      <parameter type-id='b59d7dce' name='index'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bicmid_design_value' mangled-name='bicmid_design_value' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_value@@BICMID_1.0'>
      <parameter type-id='1118296b' name='design'/>
      <parameter type-id='b59d7dce' name='index'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bicmid_design_result' mangled-name='bicmid_design_result' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_result@@BICMID_1.0'>
      <parameter type-id='1118296b' name='design'/>
      <parameter type-id='bbff0c84' name='figure'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bicmid_design_destroy' mangled-name='bicmid_design_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_destroy@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_design_choose' mangled-name='bicmid_design_choose' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_choose@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='384f6ac0' name='links'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='9c313c2d' name='frames'/>
      <parameter type-id='78c01427' name='chosen'/>
      <parameter type-id='7408d286' name='outage'/>
      <parameter type-id='7408d286' name='low'/>
      <parameter type-id='7408d286' name='high'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_fukawa' mangled-name='bicmid_design_fukawa' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_fukawa@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='40397b19' name='base'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_irregular' mangled-name='bicmid_design_irregular' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_irregular@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='40397b19' name='base'/>
      <parameter type-id='80f4b756' name='subcodes'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_ldpc' mangled-name='bicmid_design_ldpc' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_ldpc@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='40397b19' name='base'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_doping' mangled-name='bicmid_design_doping' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_doping@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='40397b19' name='base'/>
      <parameter type-id='a0eb0f08' name='fer'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_doping_curve' mangled-name='bicmid_design_doping_curve' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_doping_curve@@BICMID_1.0'>
      <parameter type-id='1118296b' name='design'/>
      <parameter type-id='b59d7dce' name='point'/>
      <parameter type-id='382a97d1' name='figure'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bicmid_design_doping_share' mangled-name='bicmid_design_doping_share' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_doping_share@@BICMID_1.0'>
      <parameter type-id='1118296b' name='design'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bicmid_design_doping_points' mangled-name='bicmid_design_doping_points' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_doping_points@@BICMID_1.0'>
      <parameter type-id='1118296b' name='design'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_design_labeling' mangled-name='bicmid_design_labeling' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_labeling@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='40397b19' name='base'/>
      <parameter type-id='f0981eeb' name='label_bits'/>
      <parameter type-id='f0981eeb' name='starts'/>
      <parameter type-id='a6370261' name='weights'/>
      <parameter type-id='b59d7dce' name='weight_count'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_labeling_for_code' mangled-name='bicmid_design_labeling_for_code' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_labeling_for_code@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='40397b19' name='base'/>
      <parameter type-id='f0981eeb' name='label_bits'/>
      <parameter type-id='f0981eeb' name='starts'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_design_subcarriers' mangled-name='bicmid_design_subcarriers' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_design_subcarriers@@BICMID_1.0'>
      <parameter type-id='b758a0ee' name='design'/>
      <parameter type-id='40397b19' name='base'/>
      <parameter type-id='2ff56a74' name='mappings'/>
      <parameter type-id='13956559' name='names'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='88b49234' name='mapping_rule'/>
      <parameter type-id='81f2c281' name='power_rule'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_differential_create' mangled-name='bicmid_differential_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_differential_create@@BICMID_1.0'>
      <parameter type-id='cc2c7c4b' name='out'/>
      <parameter type-id='18a2328f' name='modulation'/>
      <parameter type-id='b59d7dce' name='block_length'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_differential_detector_create' mangled-name='bicmid_differential_detector_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_differential_detector_create@@BICMID_1.0'>
      <parameter type-id='db4edc96' name='out'/>
      <parameter type-id='c7424936' name='differential'/>
      <parameter type-id='88e70fcd' name='metric'/>
      <parameter type-id='7f44f82c' name='phase'/>
      <parameter type-id='f0981eeb' name='receive'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_differential_detector_run' mangled-name='bicmid_differential_detector_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_differential_detector_run@@BICMID_1.0'>
      <parameter type-id='34bf66f8' name='detector'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='bc47ccdc' name='received'/>
      <parameter type-id='bc47ccdc' name='gains'/>
      <parameter type-id='a6c45d85' name='n0'/>
      <parameter type-id='bc47ccdc' name='prior'/>
      <parameter type-id='361f7a7d' name='extrinsic'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_differential_encode' mangled-name='bicmid_differential_encode' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_differential_encode@@BICMID_1.0'>
      <parameter type-id='c7424936' name='differential'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='bc47ccdc' name='symbols'/>
      <parameter type-id='361f7a7d' name='samples'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_differential_blocks' mangled-name='bicmid_differential_blocks' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_differential_blocks@@BICMID_1.0'>
      <parameter type-id='c7424936' name='differential'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_differential_samples' mangled-name='bicmid_differential_samples' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_differential_samples@@BICMID_1.0'>
      <parameter type-id='c7424936' name='differential'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_differential_destroy' mangled-name='bicmid_differential_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_differential_destroy@@BICMID_1.0'>
      <parameter type-id='b4a72d43' name='differential'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_differential_detector_destroy' mangled-name='bicmid_differential_detector_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_differential_detector_destroy@@BICMID_1.0'>
      <parameter type-id='34bf66f8' name='detector'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_equalizer_create' mangled-name='bicmid_equalizer_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_equalizer_create@@BICMID_1.0'>
      <parameter type-id='dd8eb0ee' name='out'/>
      <parameter type-id='b59d7dce' name='blocks'/>
      <parameter type-id='b59d7dce' name='block_length'/>
      <parameter type-id='b59d7dce' name='prefix'/>
      <parameter type-id='b59d7dce' name='taps'/>
      <parameter type-id='f0981eeb' name='transmit'/>
      <parameter type-id='f0981eeb' name='receive'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_equalizer_load' mangled-name='bicmid_equalizer_load' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_equalizer_load@@BICMID_1.0'>
      <parameter type-id='236c5830' name='equalizer'/>
      <parameter type-id='b59d7dce' name='blocks'/>
      <parameter type-id='bc47ccdc' name='received'/>
      <parameter type-id='bc47ccdc' name='gains'/>
      <parameter type-id='a6c45d85' name='n0'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_equalizer_run' mangled-name='bicmid_equalizer_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_equalizer_run@@BICMID_1.0'>
      <parameter type-id='236c5830' name='equalizer'/>
      <parameter type-id='bc47ccdc' name='mean'/>
      <parameter type-id='bc47ccdc' name='variance'/>
      <parameter type-id='361f7a7d' name='estimate'/>
      <parameter type-id='361f7a7d' name='noise'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_fast_fft_length' mangled-name='bicmid_fast_fft_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_fast_fft_length@@BICMID_1.0'>
      <parameter type-id='b59d7dce' name='length'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_equalizer_destroy' mangled-name='bicmid_equalizer_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_equalizer_destroy@@BICMID_1.0'>
      <parameter type-id='236c5830' name='equalizer'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_exit_closed_probability' mangled-name='bicmid_exit_closed_probability' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_closed_probability@@BICMID_1.0'>
      <parameter type-id='b59d7dce' name='draws'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='ia'/>
      <parameter type-id='a6370261' name='curves'/>
      <parameter type-id='a6370261' name='outer_ie'/>
      <parameter type-id='a0eb0f08' name='goal'/>
      <parameter type-id='7408d286' name='probability'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_exit_decoder_curve' mangled-name='bicmid_exit_decoder_curve' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_decoder_curve@@BICMID_1.0'>
      <parameter type-id='75d4a7cb' name='meter'/>
      <parameter type-id='45b6661e' name='code'/>
      <parameter type-id='88e70fcd' name='metric'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='ia'/>
      <parameter type-id='7408d286' name='ie'/>
      <parameter type-id='7408d286' name='ber'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_exit_detector_curve' mangled-name='bicmid_exit_detector_curve' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_detector_curve@@BICMID_1.0'>
      <parameter type-id='75d4a7cb' name='meter'/>
      <parameter type-id='50803ef5' name='link'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='bc47ccdc' name='gains'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='ia'/>
      <parameter type-id='7408d286' name='ie'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_exit_draw_curves' mangled-name='bicmid_exit_draw_curves' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_draw_curves@@BICMID_1.0'>
      <parameter type-id='75d4a7cb' name='meter'/>
      <parameter type-id='50803ef5' name='link'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='b59d7dce' name='draws'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='ia'/>
      <parameter type-id='7408d286' name='curves'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_exit_meter_create' mangled-name='bicmid_exit_meter_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_meter_create@@BICMID_1.0'>
      <parameter type-id='acaed5ec' name='out'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_exit_meter_set_bits' mangled-name='bicmid_exit_meter_set_bits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_meter_set_bits@@BICMID_1.0'>
      <parameter type-id='367e35ce' name='meter'/>
      <parameter type-id='9c313c2d' name='bits'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_exit_meter_set_estimator' mangled-name='bicmid_exit_meter_set_estimator' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_meter_set_estimator@@BICMID_1.0'>
      <parameter type-id='367e35ce' name='meter'/>
      <parameter type-id='52d304f9' name='estimator'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_exit_meter_set_priors' mangled-name='bicmid_exit_meter_set_priors' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_meter_set_priors@@BICMID_1.0'>
      <parameter type-id='367e35ce' name='meter'/>
      <parameter type-id='72d320c8' name='priors'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_exit_meter_set_seed' mangled-name='bicmid_exit_meter_set_seed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_meter_set_seed@@BICMID_1.0'>
      <parameter type-id='367e35ce' name='meter'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_exit_meter_set_threads' mangled-name='bicmid_exit_meter_set_threads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_meter_set_threads@@BICMID_1.0'>
      <parameter type-id='367e35ce' name='meter'/>
      <parameter type-id='f0981eeb' name='threads'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_exit_quantile' mangled-name='bicmid_exit_quantile' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_quantile@@BICMID_1.0'>
      <parameter type-id='b59d7dce' name='draws'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='curves'/>
      <parameter type-id='a0eb0f08' name='share'/>
      <parameter type-id='7408d286' name='ie'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_exit_trajectory' mangled-name='bicmid_exit_trajectory' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_trajectory@@BICMID_1.0'>
      <parameter type-id='75d4a7cb' name='meter'/>
      <parameter type-id='50803ef5' name='link'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='bc47ccdc' name='gains'/>
      <parameter type-id='807869d3' name='iterations'/>
      <parameter type-id='7408d286' name='inner_ie'/>
      <parameter type-id='7408d286' name='outer_ie'/>
      <parameter type-id='7408d286' name='ber'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_exit_meter_destroy' mangled-name='bicmid_exit_meter_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_exit_meter_destroy@@BICMID_1.0'>
      <parameter type-id='367e35ce' name='meter'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_fixed' mangled-name='bicmid_channel_model_create_fixed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_fixed@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <parameter type-id='bc47ccdc' name='taps'/>
      <parameter type-id='b59d7dce' name='count'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_nakagami' mangled-name='bicmid_channel_model_create_nakagami' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_nakagami@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <parameter type-id='a0eb0f08' name='m'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_paths' mangled-name='bicmid_channel_model_create_paths' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_paths@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <parameter type-id='a6370261' name='delays'/>
      <parameter type-id='a6370261' name='powers'/>
      <parameter type-id='b59d7dce' name='count'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_profile' mangled-name='bicmid_channel_model_create_profile' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_profile@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='a0eb0f08' name='symbol_rate'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_rayleigh' mangled-name='bicmid_channel_model_create_rayleigh' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_rayleigh@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_rician' mangled-name='bicmid_channel_model_create_rician' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_rician@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <parameter type-id='a0eb0f08' name='k'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_with_antennas' mangled-name='bicmid_channel_model_create_with_antennas' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_with_antennas@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <parameter type-id='72aa2458' name='model'/>
      <parameter type-id='f0981eeb' name='transmit'/>
      <parameter type-id='f0981eeb' name='receive'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_with_doppler' mangled-name='bicmid_channel_model_create_with_doppler' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_with_doppler@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <parameter type-id='72aa2458' name='model'/>
      <parameter type-id='a0eb0f08' name='doppler'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_with_fades' mangled-name='bicmid_channel_model_create_with_fades' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_with_fades@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <parameter type-id='72aa2458' name='model'/>
      <parameter type-id='b59d7dce' name='fades'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_with_pulse' mangled-name='bicmid_channel_model_create_with_pulse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_with_pulse@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <parameter type-id='72aa2458' name='model'/>
      <parameter type-id='a0eb0f08' name='rolloff'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mutual_information' mangled-name='bicmid_mutual_information' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mutual_information@@BICMID_1.0'>
      <parameter type-id='52d304f9' name='estimator'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='bc47ccdc' name='llrs'/>
      <parameter type-id='9f7200cf' name='bits'/>
      <parameter type-id='7408d286' name='information'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_random_priors' mangled-name='bicmid_random_priors' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_random_priors@@BICMID_1.0'>
      <parameter type-id='9c313c2d' name='seed'/>
      <parameter type-id='9c313c2d' name='stream'/>
      <parameter type-id='72d320c8' name='kind'/>
      <parameter type-id='a0eb0f08' name='information'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='9f7200cf' name='bits'/>
      <parameter type-id='361f7a7d' name='llrs'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_j' mangled-name='bicmid_j' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_j@@BICMID_1.0'>
      <parameter type-id='a0eb0f08' name='sigma'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bicmid_j_inverse' mangled-name='bicmid_j_inverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_j_inverse@@BICMID_1.0'>
      <parameter type-id='a0eb0f08' name='information'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bicmid_deinterleave_bits' mangled-name='bicmid_deinterleave_bits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_deinterleave_bits@@BICMID_1.0'>
      <parameter type-id='c65630ac' name='interleaver'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='9f7200cf' name='input'/>
      <parameter type-id='ae3e8ca6' name='output'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_deinterleave_llrs' mangled-name='bicmid_deinterleave_llrs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_deinterleave_llrs@@BICMID_1.0'>
      <parameter type-id='c65630ac' name='interleaver'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='bc47ccdc' name='input'/>
      <parameter type-id='361f7a7d' name='output'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_interleave_bits' mangled-name='bicmid_interleave_bits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_interleave_bits@@BICMID_1.0'>
      <parameter type-id='c65630ac' name='interleaver'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='9f7200cf' name='input'/>
      <parameter type-id='ae3e8ca6' name='output'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_interleave_llrs' mangled-name='bicmid_interleave_llrs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_interleave_llrs@@BICMID_1.0'>
      <parameter type-id='c65630ac' name='interleaver'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='bc47ccdc' name='input'/>
      <parameter type-id='361f7a7d' name='output'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_interleaver_create' mangled-name='bicmid_interleaver_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_interleaver_create@@BICMID_1.0'>
      <parameter type-id='d08ba2db' name='out'/>
      <parameter type-id='b59d7dce' name='length'/>
      <parameter type-id='a6798dcc' name='permutation'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_interleaver_create_block' mangled-name='bicmid_interleaver_create_block' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_interleaver_create_block@@BICMID_1.0'>
      <parameter type-id='d08ba2db' name='out'/>
      <parameter type-id='b59d7dce' name='length'/>
      <parameter type-id='b59d7dce' name='rows'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_interleaver_create_blockwise' mangled-name='bicmid_interleaver_create_blockwise' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_interleaver_create_blockwise@@BICMID_1.0'>
      <parameter type-id='d08ba2db' name='out'/>
      <parameter type-id='b59d7dce' name='length'/>
      <parameter type-id='b59d7dce' name='blocks'/>
      <parameter type-id='b59d7dce' name='instant_bits'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_interleaver_create_per_bit' mangled-name='bicmid_interleaver_create_per_bit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_interleaver_create_per_bit@@BICMID_1.0'>
      <parameter type-id='d08ba2db' name='out'/>
      <parameter type-id='b59d7dce' name='length'/>
      <parameter type-id='f0981eeb' name='label_bits'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_interleaver_create_qpp' mangled-name='bicmid_interleaver_create_qpp' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_interleaver_create_qpp@@BICMID_1.0'>
      <parameter type-id='d08ba2db' name='out'/>
      <parameter type-id='b59d7dce' name='length'/>
      <parameter type-id='b59d7dce' name='f1'/>
      <parameter type-id='b59d7dce' name='f2'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_interleaver_create_random' mangled-name='bicmid_interleaver_create_random' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_interleaver_create_random@@BICMID_1.0'>
      <parameter type-id='d08ba2db' name='out'/>
      <parameter type-id='b59d7dce' name='length'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_interleaver_create_s_random' mangled-name='bicmid_interleaver_create_s_random' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_interleaver_create_s_random@@BICMID_1.0'>
      <parameter type-id='d08ba2db' name='out'/>
      <parameter type-id='b59d7dce' name='length'/>
      <parameter type-id='b59d7dce' name='spread'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_interleaver_permutation' mangled-name='bicmid_interleaver_permutation' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_interleaver_permutation@@BICMID_1.0'>
      <parameter type-id='c65630ac' name='interleaver'/>
      <return type-id='a6798dcc'/>
    </function-decl>
    <function-decl name='bicmid_interleaver_length' mangled-name='bicmid_interleaver_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_interleaver_length@@BICMID_1.0'>
      <parameter type-id='c65630ac' name='interleaver'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_interleaver_destroy' mangled-name='bicmid_interleaver_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_interleaver_destroy@@BICMID_1.0'>
      <parameter type-id='f041c6b3' name='interleaver'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_code_create_irregular' mangled-name='bicmid_code_create_irregular' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_irregular@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='5d673d61' name='subcodes'/>
      <parameter type-id='b59d7dce' name='count'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_create_irregular_convolutional' mangled-name='bicmid_code_create_irregular_convolutional' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_irregular_convolutional@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='b59d7dce' name='info_bits'/>
      <parameter type-id='a6370261' name='rates'/>
      <parameter type-id='a6370261' name='shares'/>
      <parameter type-id='b59d7dce' name='count'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_create_subcode' mangled-name='bicmid_code_create_subcode' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_subcode@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='b59d7dce' name='info_bits'/>
      <parameter type-id='a0eb0f08' name='rate'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_subcode_rate' mangled-name='bicmid_subcode_rate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_subcode_rate@@BICMID_1.0'>
      <parameter type-id='b59d7dce' name='index'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bicmid_code_create_ldpc' mangled-name='bicmid_code_create_ldpc' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_ldpc@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='63a8218e' name='matrix'/>
      <parameter type-id='e2273f28' name='schedule'/>
      <parameter type-id='f0981eeb' name='iterations'/>
      <parameter type-id='a0eb0f08' name='scale'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_ldpc_info_columns' mangled-name='bicmid_code_ldpc_info_columns' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_ldpc_info_columns@@BICMID_1.0'>
      <parameter type-id='45b6661e' name='code'/>
      <parameter type-id='78c01427' name='columns'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_feedback' mangled-name='bicmid_link_feedback' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_feedback@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='5177b6b6'/>
    </function-decl>
    <function-decl name='bicmid_link_metric' mangled-name='bicmid_link_metric' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_metric@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='88e70fcd'/>
    </function-decl>
    <function-decl name='bicmid_channel_create_for_link' mangled-name='bicmid_channel_create_for_link' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_create_for_link@@BICMID_1.0'>
      <parameter type-id='50ff5519' name='out'/>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_create' mangled-name='bicmid_link_builder_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_create@@BICMID_1.0'>
      <parameter type-id='d3524fbe' name='out'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_accumulator' mangled-name='bicmid_link_builder_set_accumulator' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_accumulator@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='f0981eeb' name='period'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_channel' mangled-name='bicmid_link_builder_set_channel' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_channel@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='72aa2458' name='model'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_code' mangled-name='bicmid_link_builder_set_code' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_code@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='45b6661e' name='code'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_detection' mangled-name='bicmid_link_builder_set_detection' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_detection@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='7b190800' name='detection'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_differential' mangled-name='bicmid_link_builder_set_differential' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_differential@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='95e97e5e' name='differential'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_doping' mangled-name='bicmid_link_builder_set_doping' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_doping@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='2ff56a74' name='mappings'/>
      <parameter type-id='a6370261' name='shares'/>
      <parameter type-id='b59d7dce' name='count'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_feedback' mangled-name='bicmid_link_builder_set_feedback' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_feedback@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='5177b6b6' name='feedback'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_interleaver' mangled-name='bicmid_link_builder_set_interleaver' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_interleaver@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='c65630ac' name='interleaver'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_iterations' mangled-name='bicmid_link_builder_set_iterations' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_iterations@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='f0981eeb' name='iterations'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_mapping' mangled-name='bicmid_link_builder_set_mapping' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_mapping@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='85b864f9' name='mapping'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_metric' mangled-name='bicmid_link_builder_set_metric' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_metric@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='88e70fcd' name='metric'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_phase' mangled-name='bicmid_link_builder_set_phase' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_phase@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='7f44f82c' name='phase'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_prefix' mangled-name='bicmid_link_builder_set_prefix' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_prefix@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='b59d7dce' name='prefix'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_stop' mangled-name='bicmid_link_builder_set_stop' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_stop@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='49bc08a9' name='stop'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_subcarriers' mangled-name='bicmid_link_builder_set_subcarriers' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_subcarriers@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='2ff56a74' name='mappings'/>
      <parameter type-id='a6370261' name='powers'/>
      <parameter type-id='b59d7dce' name='count'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_set_waveform' mangled-name='bicmid_link_builder_set_waveform' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_set_waveform@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='f1b078a6' name='waveform'/>
      <parameter type-id='b59d7dce' name='block_length'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_create' mangled-name='bicmid_link_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_create@@BICMID_1.0'>
      <parameter type-id='624dd54a' name='out'/>
      <parameter type-id='40397b19' name='builder'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_code' mangled-name='bicmid_link_code' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_code@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='45b6661e'/>
    </function-decl>
    <function-decl name='bicmid_link_efficiency' mangled-name='bicmid_link_efficiency' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_efficiency@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bicmid_link_is_fading' mangled-name='bicmid_link_is_fading' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_is_fading@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='bicmid_link_coded_bits' mangled-name='bicmid_link_coded_bits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_coded_bits@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_link_gains' mangled-name='bicmid_link_gains' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_gains@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_link_info_bits' mangled-name='bicmid_link_info_bits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_info_bits@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_link_received_samples' mangled-name='bicmid_link_received_samples' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_received_samples@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_link_sent_samples' mangled-name='bicmid_link_sent_samples' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_sent_samples@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_link_symbols' mangled-name='bicmid_link_symbols' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_symbols@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_link_iterations' mangled-name='bicmid_link_iterations' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_iterations@@BICMID_1.0'>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='f0981eeb'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_destroy' mangled-name='bicmid_link_builder_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_destroy@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_link_destroy' mangled-name='bicmid_link_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_destroy@@BICMID_1.0'>
      <parameter type-id='7cdfcbe4' name='link'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_limits_create' mangled-name='bicmid_limits_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_limits_create@@BICMID_1.0'>
      <parameter type-id='0f9b013e' name='out'/>
      <parameter type-id='40397b19' name='builder'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_limits_outage' mangled-name='bicmid_limits_outage' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_limits_outage@@BICMID_1.0'>
      <parameter type-id='36f638a0' name='limits'/>
      <parameter type-id='b4ce3a08' name='limit'/>
      <parameter type-id='a0eb0f08' name='rate'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='esn0_db'/>
      <parameter type-id='7408d286' name='probability'/>
      <parameter type-id='7408d286' name='low'/>
      <parameter type-id='7408d286' name='high'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_limits_rate' mangled-name='bicmid_limits_rate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_limits_rate@@BICMID_1.0'>
      <parameter type-id='36f638a0' name='limits'/>
      <parameter type-id='b4ce3a08' name='limit'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='7408d286' name='rate'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_limits_rate_inverse' mangled-name='bicmid_limits_rate_inverse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_limits_rate_inverse@@BICMID_1.0'>
      <parameter type-id='36f638a0' name='limits'/>
      <parameter type-id='b4ce3a08' name='limit'/>
      <parameter type-id='a0eb0f08' name='rate'/>
      <parameter type-id='7408d286' name='esn0_db'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_limits_set_frames' mangled-name='bicmid_limits_set_frames' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_limits_set_frames@@BICMID_1.0'>
      <parameter type-id='36f638a0' name='limits'/>
      <parameter type-id='9c313c2d' name='frames'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_limits_set_seed' mangled-name='bicmid_limits_set_seed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_limits_set_seed@@BICMID_1.0'>
      <parameter type-id='36f638a0' name='limits'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_limits_set_threads' mangled-name='bicmid_limits_set_threads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_limits_set_threads@@BICMID_1.0'>
      <parameter type-id='36f638a0' name='limits'/>
      <parameter type-id='f0981eeb' name='threads'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_limits_singleton' mangled-name='bicmid_limits_singleton' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_limits_singleton@@BICMID_1.0'>
      <parameter type-id='36f638a0' name='limits'/>
      <parameter type-id='a0eb0f08' name='rate'/>
      <parameter type-id='78c01427' name='diversity'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_limits_frames' mangled-name='bicmid_limits_frames' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_limits_frames@@BICMID_1.0'>
      <parameter type-id='9678a6c1' name='limits'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <function-decl name='bicmid_limits_destroy' mangled-name='bicmid_limits_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_limits_destroy@@BICMID_1.0'>
      <parameter type-id='36f638a0' name='limits'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_mapping_create' mangled-name='bicmid_mapping_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_create@@BICMID_1.0'>
      <parameter type-id='7ae750bc' name='out'/>
      <parameter type-id='bc47ccdc' name='points'/>
      <parameter type-id='b59d7dce' name='labels'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mapping_create_named' mangled-name='bicmid_mapping_create_named' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_create_named@@BICMID_1.0'>
      <parameter type-id='7ae750bc' name='out'/>
      <parameter type-id='80f4b756' name='name'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mapping_map' mangled-name='bicmid_mapping_map' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_map@@BICMID_1.0'>
      <parameter type-id='85b864f9' name='mapping'/>
      <parameter type-id='b59d7dce' name='symbols'/>
      <parameter type-id='9f7200cf' name='bits'/>
      <parameter type-id='361f7a7d' name='samples'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mapping_name' mangled-name='bicmid_mapping_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_name@@BICMID_1.0'>
      <parameter type-id='b59d7dce' name='index'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bicmid_mapping_points' mangled-name='bicmid_mapping_points' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_points@@BICMID_1.0'>
      <parameter type-id='85b864f9' name='mapping'/>
      <return type-id='bc47ccdc'/>
    </function-decl>
    <function-decl name='bicmid_mapping_distinct_points' mangled-name='bicmid_mapping_distinct_points' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_distinct_points@@BICMID_1.0'>
      <parameter type-id='85b864f9' name='mapping'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_mapping_samples_per_symbol' mangled-name='bicmid_mapping_samples_per_symbol' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_samples_per_symbol@@BICMID_1.0'>
      <parameter type-id='85b864f9' name='mapping'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_mapping_label_bits' mangled-name='bicmid_mapping_label_bits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_label_bits@@BICMID_1.0'>
      <parameter type-id='85b864f9' name='mapping'/>
      <return type-id='f0981eeb'/>
    </function-decl>
    <function-decl name='bicmid_mapping_destroy' mangled-name='bicmid_mapping_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_destroy@@BICMID_1.0'>
      <parameter type-id='fa0fd1fe' name='mapping'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_mapping_harmonic_means' mangled-name='bicmid_mapping_harmonic_means' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_harmonic_means@@BICMID_1.0'>
      <parameter type-id='85b864f9' name='mapping'/>
      <parameter type-id='7408d286' name='before'/>
      <parameter type-id='7408d286' name='after'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mapping_llr_density' mangled-name='bicmid_mapping_llr_density' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_llr_density@@BICMID_1.0'>
      <parameter type-id='85b864f9' name='mapping'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='a6370261' name='llr'/>
      <parameter type-id='7408d286' name='density'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mapping_llr_histogram' mangled-name='bicmid_mapping_llr_histogram' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_llr_histogram@@BICMID_1.0'>
      <parameter type-id='85b864f9' name='mapping'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <parameter type-id='b59d7dce' name='symbols'/>
      <parameter type-id='a0eb0f08' name='low'/>
      <parameter type-id='a0eb0f08' name='high'/>
      <parameter type-id='b59d7dce' name='bins'/>
      <parameter type-id='7408d286' name='density'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mapping_spectrum' mangled-name='bicmid_mapping_spectrum' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_spectrum@@BICMID_1.0'>
      <parameter type-id='85b864f9' name='mapping'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='7408d286' name='distance2'/>
      <parameter type-id='7408d286' name='without_prior'/>
      <parameter type-id='7408d286' name='with_prior'/>
      <parameter type-id='78c01427' name='count'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_matrix_create' mangled-name='bicmid_matrix_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_matrix_create@@BICMID_1.0'>
      <parameter type-id='ac2b976b' name='out'/>
      <parameter type-id='b59d7dce' name='rows'/>
      <parameter type-id='b59d7dce' name='columns'/>
      <parameter type-id='a6798dcc' name='row_of_entry'/>
      <parameter type-id='a6798dcc' name='column_of_entry'/>
      <parameter type-id='b59d7dce' name='entries'/>
      <parameter type-id='9f7200cf' name='punctured'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_matrix_create_from_file' mangled-name='bicmid_matrix_create_from_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_matrix_create_from_file@@BICMID_1.0'>
      <parameter type-id='ac2b976b' name='out'/>
      <parameter type-id='80f4b756' name='path'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_matrix_create_peg' mangled-name='bicmid_matrix_create_peg' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_matrix_create_peg@@BICMID_1.0'>
      <parameter type-id='ac2b976b' name='out'/>
      <parameter type-id='b59d7dce' name='rows'/>
      <parameter type-id='b59d7dce' name='columns'/>
      <parameter type-id='5b2fd8e8' name='degrees'/>
      <parameter type-id='a6370261' name='shares'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_matrix_create_quasi_cyclic' mangled-name='bicmid_matrix_create_quasi_cyclic' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_matrix_create_quasi_cyclic@@BICMID_1.0'>
      <parameter type-id='ac2b976b' name='out'/>
      <parameter type-id='b59d7dce' name='block_rows'/>
      <parameter type-id='b59d7dce' name='block_columns'/>
      <parameter type-id='b59d7dce' name='lifting'/>
      <parameter type-id='1f526493' name='shifts'/>
      <parameter type-id='9f7200cf' name='punctured'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_matrix_entry_columns' mangled-name='bicmid_matrix_entry_columns' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_matrix_entry_columns@@BICMID_1.0'>
      <parameter type-id='63a8218e' name='matrix'/>
      <return type-id='a6798dcc'/>
    </function-decl>
    <function-decl name='bicmid_matrix_row_starts' mangled-name='bicmid_matrix_row_starts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_matrix_row_starts@@BICMID_1.0'>
      <parameter type-id='63a8218e' name='matrix'/>
      <return type-id='a6798dcc'/>
    </function-decl>
    <function-decl name='bicmid_matrix_punctured' mangled-name='bicmid_matrix_punctured' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_matrix_punctured@@BICMID_1.0'>
      <parameter type-id='63a8218e' name='matrix'/>
      <return type-id='9f7200cf'/>
    </function-decl>
    <function-decl name='bicmid_matrix_columns' mangled-name='bicmid_matrix_columns' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_matrix_columns@@BICMID_1.0'>
      <parameter type-id='63a8218e' name='matrix'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_matrix_entries' mangled-name='bicmid_matrix_entries' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_matrix_entries@@BICMID_1.0'>
      <parameter type-id='63a8218e' name='matrix'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_matrix_rows' mangled-name='bicmid_matrix_rows' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_matrix_rows@@BICMID_1.0'>
      <parameter type-id='63a8218e' name='matrix'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_matrix_destroy' mangled-name='bicmid_matrix_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_matrix_destroy@@BICMID_1.0'>
      <parameter type-id='3ed119e3' name='matrix'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_joint_demapper_create' mangled-name='bicmid_joint_demapper_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_joint_demapper_create@@BICMID_1.0'>
      <parameter type-id='11475841' name='out'/>
      <parameter type-id='85b864f9' name='mapping'/>
      <parameter type-id='88e70fcd' name='metric'/>
      <parameter type-id='f0981eeb' name='transmit'/>
      <parameter type-id='f0981eeb' name='receive'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_joint_demapper_run' mangled-name='bicmid_joint_demapper_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_joint_demapper_run@@BICMID_1.0'>
      <parameter type-id='a63fb371' name='demapper'/>
      <parameter type-id='b59d7dce' name='vectors'/>
      <parameter type-id='bc47ccdc' name='received'/>
      <parameter type-id='bc47ccdc' name='gains'/>
      <parameter type-id='a6c45d85' name='n0'/>
      <parameter type-id='bc47ccdc' name='prior'/>
      <parameter type-id='361f7a7d' name='extrinsic'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mimo_detector_create' mangled-name='bicmid_mimo_detector_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mimo_detector_create@@BICMID_1.0'>
      <parameter type-id='a9bedc0f' name='out'/>
      <parameter type-id='b59d7dce' name='vectors'/>
      <parameter type-id='f0981eeb' name='transmit'/>
      <parameter type-id='f0981eeb' name='receive'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mimo_detector_load' mangled-name='bicmid_mimo_detector_load' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mimo_detector_load@@BICMID_1.0'>
      <parameter type-id='ad27393f' name='detector'/>
      <parameter type-id='b59d7dce' name='vectors'/>
      <parameter type-id='bc47ccdc' name='received'/>
      <parameter type-id='bc47ccdc' name='gains'/>
      <parameter type-id='a6c45d85' name='n0'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mimo_detector_run' mangled-name='bicmid_mimo_detector_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mimo_detector_run@@BICMID_1.0'>
      <parameter type-id='ad27393f' name='detector'/>
      <parameter type-id='bc47ccdc' name='mean'/>
      <parameter type-id='bc47ccdc' name='variance'/>
      <parameter type-id='361f7a7d' name='estimate'/>
      <parameter type-id='361f7a7d' name='noise'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_joint_demapper_destroy' mangled-name='bicmid_joint_demapper_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_joint_demapper_destroy@@BICMID_1.0'>
      <parameter type-id='a63fb371' name='demapper'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_mimo_detector_destroy' mangled-name='bicmid_mimo_detector_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mimo_detector_destroy@@BICMID_1.0'>
      <parameter type-id='ad27393f' name='detector'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_demodulator_create' mangled-name='bicmid_demodulator_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_demodulator_create@@BICMID_1.0'>
      <parameter type-id='d4e5ac76' name='out'/>
      <parameter type-id='18a2328f' name='modulation'/>
      <parameter type-id='88e70fcd' name='metric'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_demodulator_run' mangled-name='bicmid_demodulator_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_demodulator_run@@BICMID_1.0'>
      <parameter type-id='6ec6c358' name='demodulator'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='bc47ccdc' name='received'/>
      <parameter type-id='bc47ccdc' name='gains'/>
      <parameter type-id='a6c45d85' name='n0'/>
      <parameter type-id='bc47ccdc' name='prior'/>
      <parameter type-id='361f7a7d' name='extrinsic'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_demodulator_run_varying' mangled-name='bicmid_demodulator_run_varying' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_demodulator_run_varying@@BICMID_1.0'>
      <parameter type-id='6ec6c358' name='demodulator'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='bc47ccdc' name='received'/>
      <parameter type-id='bc47ccdc' name='gains'/>
      <parameter type-id='bc47ccdc' name='n0'/>
      <parameter type-id='bc47ccdc' name='prior'/>
      <parameter type-id='361f7a7d' name='extrinsic'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_modulation_create' mangled-name='bicmid_modulation_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_modulation_create@@BICMID_1.0'>
      <parameter type-id='164d791c' name='out'/>
      <parameter type-id='b59d7dce' name='bits'/>
      <parameter type-id='85b864f9' name='mapping'/>
      <parameter type-id='2ff56a74' name='doping'/>
      <parameter type-id='a6370261' name='doping_shares'/>
      <parameter type-id='b59d7dce' name='doping_count'/>
      <parameter type-id='f0981eeb' name='accumulator'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_modulation_map' mangled-name='bicmid_modulation_map' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_modulation_map@@BICMID_1.0'>
      <parameter type-id='18a2328f' name='modulation'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='9f7200cf' name='bits'/>
      <parameter type-id='361f7a7d' name='samples'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_modulation_bits' mangled-name='bicmid_modulation_bits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_modulation_bits@@BICMID_1.0'>
      <parameter type-id='18a2328f' name='modulation'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_modulation_samples' mangled-name='bicmid_modulation_samples' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_modulation_samples@@BICMID_1.0'>
      <parameter type-id='18a2328f' name='modulation'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_modulation_symbols' mangled-name='bicmid_modulation_symbols' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_modulation_symbols@@BICMID_1.0'>
      <parameter type-id='18a2328f' name='modulation'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_demodulator_destroy' mangled-name='bicmid_demodulator_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_demodulator_destroy@@BICMID_1.0'>
      <parameter type-id='6ec6c358' name='demodulator'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_modulation_destroy' mangled-name='bicmid_modulation_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_modulation_destroy@@BICMID_1.0'>
      <parameter type-id='ae23c3de' name='modulation'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_ofdm_create' mangled-name='bicmid_ofdm_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_ofdm_create@@BICMID_1.0'>
      <parameter type-id='318b2050' name='out'/>
      <parameter type-id='b59d7dce' name='subcarriers'/>
      <parameter type-id='b59d7dce' name='prefix'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_ofdm_demodulate' mangled-name='bicmid_ofdm_demodulate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_ofdm_demodulate@@BICMID_1.0'>
      <parameter type-id='3491d05a' name='ofdm'/>
      <parameter type-id='b59d7dce' name='blocks'/>
      <parameter type-id='f0981eeb' name='antennas'/>
      <parameter type-id='bc47ccdc' name='samples'/>
      <parameter type-id='361f7a7d' name='symbols'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_ofdm_modulate' mangled-name='bicmid_ofdm_modulate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_ofdm_modulate@@BICMID_1.0'>
      <parameter type-id='3491d05a' name='ofdm'/>
      <parameter type-id='b59d7dce' name='blocks'/>
      <parameter type-id='f0981eeb' name='antennas'/>
      <parameter type-id='bc47ccdc' name='symbols'/>
      <parameter type-id='361f7a7d' name='samples'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_ofdm_response' mangled-name='bicmid_ofdm_response' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_ofdm_response@@BICMID_1.0'>
      <parameter type-id='3491d05a' name='ofdm'/>
      <parameter type-id='b59d7dce' name='blocks'/>
      <parameter type-id='b59d7dce' name='taps'/>
      <parameter type-id='f0981eeb' name='pairs'/>
      <parameter type-id='bc47ccdc' name='impulse_response'/>
      <parameter type-id='361f7a7d' name='gains'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_ofdm_destroy' mangled-name='bicmid_ofdm_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_ofdm_destroy@@BICMID_1.0'>
      <parameter type-id='3491d05a' name='ofdm'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_orthogonal_detector_create' mangled-name='bicmid_orthogonal_detector_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_orthogonal_detector_create@@BICMID_1.0'>
      <parameter type-id='0f63589c' name='out'/>
      <parameter type-id='18a2328f' name='modulation'/>
      <parameter type-id='88e70fcd' name='metric'/>
      <parameter type-id='7f44f82c' name='phase'/>
      <parameter type-id='f0981eeb' name='receive'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_orthogonal_detector_run' mangled-name='bicmid_orthogonal_detector_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_orthogonal_detector_run@@BICMID_1.0'>
      <parameter type-id='ffc0165e' name='detector'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='bc47ccdc' name='received'/>
      <parameter type-id='bc47ccdc' name='gains'/>
      <parameter type-id='a6c45d85' name='n0'/>
      <parameter type-id='bc47ccdc' name='prior'/>
      <parameter type-id='361f7a7d' name='extrinsic'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_orthogonal_detector_destroy' mangled-name='bicmid_orthogonal_detector_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_orthogonal_detector_destroy@@BICMID_1.0'>
      <parameter type-id='ffc0165e' name='detector'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_random_bits' mangled-name='bicmid_random_bits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_random_bits@@BICMID_1.0'>
      <parameter type-id='9c313c2d' name='seed'/>
      <parameter type-id='9c313c2d' name='stream'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='ae3e8ca6' name='bits'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_random_gaussian' mangled-name='bicmid_random_gaussian' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_random_gaussian@@BICMID_1.0'>
      <parameter type-id='9c313c2d' name='seed'/>
      <parameter type-id='9c313c2d' name='stream'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='361f7a7d' name='values'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_create_repetition' mangled-name='bicmid_code_create_repetition' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_repetition@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='b59d7dce' name='info_bits'/>
      <parameter type-id='5b2fd8e8' name='degrees'/>
      <parameter type-id='a6370261' name='shares'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='f0981eeb' name='check'/>
      <parameter type-id='ae865cf8' name='grouping'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_create_repetition_segments' mangled-name='bicmid_code_create_repetition_segments' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_repetition_segments@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='b59d7dce' name='info_bits'/>
      <parameter type-id='5b2fd8e8' name='degrees'/>
      <parameter type-id='5b2fd8e8' name='checks'/>
      <parameter type-id='a6370261' name='shares'/>
      <parameter type-id='b59d7dce' name='count'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_channel_model_create_from_settings' mangled-name='bicmid_channel_model_create_from_settings' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_channel_model_create_from_settings@@BICMID_1.0'>
      <parameter type-id='7614ccaf' name='out'/>
      <parameter type-id='91818dfa' name='settings'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_code_create_from_settings' mangled-name='bicmid_code_create_from_settings' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_from_settings@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='91818dfa' name='settings'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_builder_apply_settings' mangled-name='bicmid_link_builder_apply_settings' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_builder_apply_settings@@BICMID_1.0'>
      <parameter type-id='bdccc020' name='builder'/>
      <parameter type-id='91818dfa' name='settings'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_create_from_file' mangled-name='bicmid_link_create_from_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_create_from_file@@BICMID_1.0'>
      <parameter type-id='624dd54a' name='out'/>
      <parameter type-id='80f4b756' name='path'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_link_create_from_settings' mangled-name='bicmid_link_create_from_settings' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_link_create_from_settings@@BICMID_1.0'>
      <parameter type-id='624dd54a' name='out'/>
      <parameter type-id='91818dfa' name='settings'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mapping_create_from_file' mangled-name='bicmid_mapping_create_from_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_create_from_file@@BICMID_1.0'>
      <parameter type-id='7ae750bc' name='out'/>
      <parameter type-id='80f4b756' name='path'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_mapping_create_from_settings' mangled-name='bicmid_mapping_create_from_settings' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_mapping_create_from_settings@@BICMID_1.0'>
      <parameter type-id='7ae750bc' name='out'/>
      <parameter type-id='91818dfa' name='settings'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_settings_create' mangled-name='bicmid_settings_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_settings_create@@BICMID_1.0'>
      <parameter type-id='b6c1fd6b' name='out'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_settings_read_file' mangled-name='bicmid_settings_read_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_settings_read_file@@BICMID_1.0'>
      <parameter type-id='c2f8dbe3' name='settings'/>
      <parameter type-id='80f4b756' name='path'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_settings_read_text' mangled-name='bicmid_settings_read_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_settings_read_text@@BICMID_1.0'>
      <parameter type-id='c2f8dbe3' name='settings'/>
      <parameter type-id='80f4b756' name='text'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_settings_set' mangled-name='bicmid_settings_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_settings_set@@BICMID_1.0'>
      <parameter type-id='c2f8dbe3' name='settings'/>
      <parameter type-id='80f4b756' name='key'/>
      <parameter type-id='80f4b756' name='value'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_settings_text' mangled-name='bicmid_settings_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_settings_text@@BICMID_1.0'>
      <parameter type-id='c2f8dbe3' name='settings'/>
      <parameter type-id='7d3cd834' name='text'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_key_default' mangled-name='bicmid_key_default' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_key_default@@BICMID_1.0'>
      <parameter type-id='b59d7dce' name='index'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bicmid_key_help' mangled-name='bicmid_key_help' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_key_help@@BICMID_1.0'>
      <parameter type-id='b59d7dce' name='index'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bicmid_key_name' mangled-name='bicmid_key_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_key_name@@BICMID_1.0'>
      <parameter type-id='b59d7dce' name='index'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bicmid_settings_get' mangled-name='bicmid_settings_get' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_settings_get@@BICMID_1.0'>
      <parameter type-id='91818dfa' name='settings'/>
      <parameter type-id='80f4b756' name='key'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bicmid_settings_destroy' mangled-name='bicmid_settings_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_settings_destroy@@BICMID_1.0'>
      <parameter type-id='c2f8dbe3' name='settings'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_simulation_add_point' mangled-name='bicmid_simulation_add_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_add_point@@BICMID_1.0'>
      <parameter type-id='3b3a2d51' name='simulation'/>
      <parameter type-id='a0eb0f08' name='esn0_db'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_simulation_ber_by_iteration' mangled-name='bicmid_simulation_ber_by_iteration' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_ber_by_iteration@@BICMID_1.0'>
      <parameter type-id='75d13860' name='simulation'/>
      <parameter type-id='b59d7dce' name='point'/>
      <parameter type-id='7408d286' name='ber'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_simulation_create' mangled-name='bicmid_simulation_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_create@@BICMID_1.0'>
      <parameter type-id='b79598a1' name='out'/>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_simulation_histogram' mangled-name='bicmid_simulation_histogram' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_histogram@@BICMID_1.0'>
      <parameter type-id='75d13860' name='simulation'/>
      <parameter type-id='b59d7dce' name='point'/>
      <parameter type-id='5d6479ae' name='bit_errors'/>
      <parameter type-id='5d6479ae' name='frames'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_simulation_run' mangled-name='bicmid_simulation_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_run@@BICMID_1.0'>
      <parameter type-id='3b3a2d51' name='simulation'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_simulation_set_checkpoint' mangled-name='bicmid_simulation_set_checkpoint' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_set_checkpoint@@BICMID_1.0'>
      <parameter type-id='3b3a2d51' name='simulation'/>
      <parameter type-id='80f4b756' name='path'/>
      <parameter type-id='a0eb0f08' name='seconds'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_simulation_set_frame_errors' mangled-name='bicmid_simulation_set_frame_errors' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_set_frame_errors@@BICMID_1.0'>
      <parameter type-id='3b3a2d51' name='simulation'/>
      <parameter type-id='9c313c2d' name='frame_errors'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_simulation_set_frames' mangled-name='bicmid_simulation_set_frames' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_set_frames@@BICMID_1.0'>
      <parameter type-id='3b3a2d51' name='simulation'/>
      <parameter type-id='9c313c2d' name='frames'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_simulation_set_seed' mangled-name='bicmid_simulation_set_seed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_set_seed@@BICMID_1.0'>
      <parameter type-id='3b3a2d51' name='simulation'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_simulation_set_threads' mangled-name='bicmid_simulation_set_threads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_set_threads@@BICMID_1.0'>
      <parameter type-id='3b3a2d51' name='simulation'/>
      <parameter type-id='f0981eeb' name='threads'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_simulation_statistic' mangled-name='bicmid_simulation_statistic' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_statistic@@BICMID_1.0'>
      <parameter type-id='75d13860' name='simulation'/>
      <parameter type-id='b59d7dce' name='point'/>
      <parameter type-id='1e0a10f1' name='statistic'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bicmid_simulation_histogram_bins' mangled-name='bicmid_simulation_histogram_bins' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_histogram_bins@@BICMID_1.0'>
      <parameter type-id='75d13860' name='simulation'/>
      <parameter type-id='b59d7dce' name='point'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_simulation_points' mangled-name='bicmid_simulation_points' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_points@@BICMID_1.0'>
      <parameter type-id='75d13860' name='simulation'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_simulation_count' mangled-name='bicmid_simulation_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_count@@BICMID_1.0'>
      <parameter type-id='75d13860' name='simulation'/>
      <parameter type-id='b59d7dce' name='point'/>
      <parameter type-id='ee93e120' name='count'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <function-decl name='bicmid_simulation_destroy' mangled-name='bicmid_simulation_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_simulation_destroy@@BICMID_1.0'>
      <parameter type-id='3b3a2d51' name='simulation'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_code_spectrum' mangled-name='bicmid_code_spectrum' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_spectrum@@BICMID_1.0'>
      <parameter type-id='45b6661e' name='code'/>
      <parameter type-id='b59d7dce' name='terms'/>
      <parameter type-id='78c01427' name='free_distance'/>
      <parameter type-id='7408d286' name='paths'/>
      <parameter type-id='7408d286' name='info_weights'/>
      <parameter type-id='78c01427' name='info_bits'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_threshold_create' mangled-name='bicmid_threshold_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_create@@BICMID_1.0'>
      <parameter type-id='4e02cfb9' name='out'/>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_threshold_create_from_settings' mangled-name='bicmid_threshold_create_from_settings' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_create_from_settings@@BICMID_1.0'>
      <parameter type-id='4e02cfb9' name='out'/>
      <parameter type-id='91818dfa' name='settings'/>
      <parameter type-id='b59d7dce' name='frame_bits'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_threshold_run' mangled-name='bicmid_threshold_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_run@@BICMID_1.0'>
      <parameter type-id='dc9ce929' name='threshold'/>
      <parameter type-id='5744b410' name='progress'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_threshold_sample' mangled-name='bicmid_threshold_sample' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_sample@@BICMID_1.0'>
      <parameter type-id='77b35792' name='threshold'/>
      <parameter type-id='b59d7dce' name='sample'/>
      <parameter type-id='7408d286' name='missed_db'/>
      <parameter type-id='7408d286' name='reached_db'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_threshold_set_ber' mangled-name='bicmid_threshold_set_ber' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_set_ber@@BICMID_1.0'>
      <parameter type-id='dc9ce929' name='threshold'/>
      <parameter type-id='a0eb0f08' name='ber'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_threshold_set_chart' mangled-name='bicmid_threshold_set_chart' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_set_chart@@BICMID_1.0'>
      <parameter type-id='dc9ce929' name='threshold'/>
      <parameter type-id='95e97e5e' name='chart'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_threshold_set_seed' mangled-name='bicmid_threshold_set_seed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_set_seed@@BICMID_1.0'>
      <parameter type-id='dc9ce929' name='threshold'/>
      <parameter type-id='9c313c2d' name='seed'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_threshold_set_threads' mangled-name='bicmid_threshold_set_threads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_set_threads@@BICMID_1.0'>
      <parameter type-id='dc9ce929' name='threshold'/>
      <parameter type-id='f0981eeb' name='threads'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_threshold_set_tolerance_db' mangled-name='bicmid_threshold_set_tolerance_db' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_set_tolerance_db@@BICMID_1.0'>
      <parameter type-id='dc9ce929' name='threshold'/>
      <parameter type-id='a0eb0f08' name='tolerance_db'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_threshold_result_link' mangled-name='bicmid_threshold_result_link' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_result_link@@BICMID_1.0'>
      <parameter type-id='77b35792' name='threshold'/>
      <return type-id='50803ef5'/>
    </function-decl>
    <function-decl name='bicmid_threshold_result' mangled-name='bicmid_threshold_result' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_result@@BICMID_1.0'>
      <parameter type-id='77b35792' name='threshold'/>
      <parameter type-id='a138a4ed' name='figure'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bicmid_threshold_sample_frames' mangled-name='bicmid_threshold_sample_frames' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_sample_frames@@BICMID_1.0'>
      <parameter type-id='77b35792' name='threshold'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_threshold_samples' mangled-name='bicmid_threshold_samples' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_samples@@BICMID_1.0'>
      <parameter type-id='77b35792' name='threshold'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_threshold_destroy' mangled-name='bicmid_threshold_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_threshold_destroy@@BICMID_1.0'>
      <parameter type-id='dc9ce929' name='threshold'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_receiver_create' mangled-name='bicmid_receiver_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_receiver_create@@BICMID_1.0'>
      <parameter type-id='68a6bf7b' name='out'/>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_receiver_run' mangled-name='bicmid_receiver_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_receiver_run@@BICMID_1.0'>
      <parameter type-id='cdc69b53' name='receiver'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='bc47ccdc' name='received'/>
      <parameter type-id='bc47ccdc' name='gains'/>
      <parameter type-id='a6c45d85' name='n0'/>
      <parameter type-id='ae3e8ca6' name='info'/>
      <parameter type-id='361f7a7d' name='info_llr'/>
      <parameter type-id='807869d3' name='iterations'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_transmitter_create' mangled-name='bicmid_transmitter_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_transmitter_create@@BICMID_1.0'>
      <parameter type-id='49ee81bd' name='out'/>
      <parameter type-id='50803ef5' name='link'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_transmitter_run' mangled-name='bicmid_transmitter_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_transmitter_run@@BICMID_1.0'>
      <parameter type-id='4e0ac145' name='transmitter'/>
      <parameter type-id='b59d7dce' name='frames'/>
      <parameter type-id='9f7200cf' name='info'/>
      <parameter type-id='361f7a7d' name='samples'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-decl name='bicmid_receiver_memory' mangled-name='bicmid_receiver_memory' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_receiver_memory@@BICMID_1.0'>
      <parameter type-id='53e0a55a' name='receiver'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bicmid_receiver_destroy' mangled-name='bicmid_receiver_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_receiver_destroy@@BICMID_1.0'>
      <parameter type-id='cdc69b53' name='receiver'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_transmitter_destroy' mangled-name='bicmid_transmitter_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_transmitter_destroy@@BICMID_1.0'>
      <parameter type-id='4e0ac145' name='transmitter'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bicmid_code_create_turbo' mangled-name='bicmid_code_create_turbo' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bicmid_code_create_turbo@@BICMID_1.0'>
      <parameter type-id='230ddb43' name='out'/>
      <parameter type-id='45b6661e' name='first'/>
      <parameter type-id='45b6661e' name='second'/>
      <parameter type-id='c65630ac' name='permutation'/>
      <parameter type-id='f0981eeb' name='iterations'/>
      <parameter type-id='a0eb0f08' name='scale'/>
      <return type-id='ea30b71b'/>
    </function-decl>
    <function-type size-in-bits='64' id='e70a60f6'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='ae3e8ca6'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='662663be'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='129c847f'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='807869d3'/>
      <parameter type-id='63e171df'/>
      <parameter type-id='78c01427'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='cab05139'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='361f7a7d'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='67713d53'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='a6c45d85'/>
      <parameter type-id='bc47ccdc'/>
      <parameter type-id='bc47ccdc'/>
      <parameter type-id='361f7a7d'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='9750b835'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='f0981eeb'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='17866100'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='88e70fcd'/>
      <parameter type-id='f0981eeb'/>
      <parameter type-id='bc47ccdc'/>
      <parameter type-id='361f7a7d'/>
      <parameter type-id='361f7a7d'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='c5c76c9c'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='c039af2e'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='cd5d79f4'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='eaa32e2f'/>
    </function-type>
  </abi-instr>
</abi-corpus>
