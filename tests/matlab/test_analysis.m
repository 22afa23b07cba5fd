%!shared q
%! q = @(x) erfc(x / sqrt(2)) / 2;

%!test % j_is_its_integral_and_keeps_the_shape
%! lost = quad(@(l) exp(-(l - 2)^2 / 8) / sqrt(8 * pi) * log2(1 + exp(-l)), -30, 30);
%! assert(bicmid.jFunction([0 2; Inf 2]), [0 1 - lost; 1 1 - lost], 1e-6);
%! assert(bicmid.jInverse(bicmid.jFunction(ones(2, 1, 2))), ones(2, 1, 2), 1e-5);

%!test % priors_carry_their_information
%! bits = bicmid.randomBits(30000, 2);
%! assert(bicmid.mutualInformation(bicmid.priors(bits, 0.6), bits), 0.6, 0.01);
%! erased = bicmid.priors(bits, 0.3, 'Priors', 'erasure');
%! assert(bicmid.mutualInformation(erased, [], 'Estimator', 'magnitudes'), mean(isinf(erased(:))), 1e-6);

%!test % measured_curves_meet_their_closed_forms
%! ia = 0:0.25:1;
%! assert(bicmid.detectorCurve('bpsk', 0, ia', 'Bits', 1e5), bicmid.jFunction(sqrt(8)) * ones(5, 1), 0.01);
%! code = {'frame.bits', 10000, 'code.degrees', 3};
%! [ie, ber] = bicmid.decoderCurve(code, ia, 'Bits', 1e5);
%! assert(ie, bicmid.jFunction(sqrt(2) * bicmid.jInverse(ia)), 0.01);
%! for form = {3, code, bicmid.RepetitionCode(100, 3)}
%!   [closed, closed_ber] = bicmid.repetitionCurve(form{1}, ia);
%!   assert([closed closed_ber], [ie ber], 0.01);
%! end
%! assert(bicmid.checkCurve(3, ia), 1 - bicmid.segmentCurve(3, 0, 1 - ia), 1e-9);

%!test % straight_curves_are_read_as_by_hand
%! closed = bicmid.readChart([0 1], [0.2 0.7], [0 1]);
%! assert([closed.open closed.iterations closed.crossing_ia closed.inner_area], [0 Inf 0.4 0.45], 1e-6);
%! opened = bicmid.readChart([0 1], [0.5 1], [0 0.5 1], 'OuterIa', [0 0.5 1], 'Goal', 0.7);
%! assert(opened.staircase, [0 0; 0 0.5; 0.5 0.5; 0.5 0.75; 0.75 0.75], 1e-12);

%!test % the_chart_and_the_trajectory_are_the_programs
%! expected = program('exit EXAMPLES/convolutional.ini --esn0 7 --bits 40000 --trajectory');
%! chart = bicmid.exitChart('convolutional', 7, 'Bits', 4e4);
%! assert([chart.inner_ie chart.outer_ie], [expected.inner.ie; expected.outer.ie]', 1e-6);
%! for name = {'narrowest_width', 'narrowest_ia', 'crossing_ia', 'crossing_ie', 'crossing_ber', 'outer_area'}
%!   assert(chart.(name{1}), expected.(name{1}), 1e-6);
%! end
%! loop = bicmid.trajectory('convolutional', 7, 'Bits', 4e4);
%! assert([loop.inner_ie loop.outer_ie], [expected.trajectory.inner_ie; expected.trajectory.outer_ie]', 1e-6);

%!test % each_draws_curve_is_that_of_its_gain
%! link = bicmid.Link('uncoded', 'channel.type', 'rayleigh', 'channel.blocks', 1, 'receiver.metric', 'exact');
%! result = bicmid.drawCurves(link, 0, [0 1], 3, 'OuterIe', [0 1]);
%! gains = draw(bicmid.LinkChannel(link), 1, 2);
%! assert(result.ie(1, 3), bicmid.jFunction(sqrt(8) * abs(gains(1))), 0.015);
%! assert(result.ie_median, median(result.ie, 2), 1e-12);
%! assert(bicmid.detectorCurve(link, 0, 0, 'Gains', 0.5, 'Bits', 1e5), bicmid.jFunction(sqrt(2)), 0.01);

%!test % stored_curves_predict_the_weighted_sum
%! set = bicmid.CurveTable({'bpsk', 'qam4-gray'}, -6:3:6, [0 1], 'Bits', 1e5);
%! again = bicmid.CurveTable(set.stored());
%! expected = (bicmid.jFunction(sqrt(8 * 0.5)) + 2 * bicmid.jFunction(sqrt(4 * 2))) / 3;
%! assert(again.predict(0, [0.5 2], 'Mappings', [1 2]), [expected; expected], 0.01);
%! assert(again.iterations(0, 1, [0 1], 'Goal', 0.5), 1);
%! assert(bicmid.equivalentEsN0(0, [1 7]), 10 * log10(3), 1e-9);
%! set = bicmid.CurveTable('ofdm', -3:3:12, [0 1], 'Bits', 3e4);
%! [gains, mappings, powers] = bicmid.symbolGains('ofdm', 6);
%! assert(set.predictLink('ofdm', 6), set.predict(6, gains, 'Mappings', mappings, 'Powers', powers), 1e-9);

%!test % the_uncoded_threshold_inverts_the_q_function
%! for link = {'uncoded', {'uncoded', 'Code', bicmid.Uncoded(1e5)}}
%!   result = bicmid.threshold(link{1}, 'Ber', 0.01, 'Chart', false);
%!   assert(result.esn0_db, 20 * log10(erfcinv(0.02)), 0.08);
%! end

%!test % capacity_and_outage_meet_their_closed_forms
%! result = bicmid.capacity('bpsk', [0 3]);
%! snr = 10 .^ ([0; 3] / 10);
%! assert([result.gaussian result.cm result.cm_cutoff], ...
%!        [log2(1 + snr) bicmid.jFunction(sqrt(8 * snr)) 1 - log2(1 + exp(-snr))], 2e-4);
%! assert(bicmid.capacityInverse([1 -1], result.cm), [0; 3], 0.01);
%! assert(bicmid.shannonLimit(2), 10 * log10(3), 1e-12);
%! assert(isnan(getfield(bicmid.capacity('multipath', 0), 'cm')));
%! result = bicmid.outage({'Mapping', 'qam4-gray', 'channel.type', 'rayleigh', 'channel.blocks', 1}, 1, 5, 'Frames', 5e4);
%! assert([result.gaussian result.singleton], [1 - exp(-10^-0.5) 1], 0.01);

%!test % the_5_7_code_has_its_published_spectrum_and_bound
%! spectrum = bicmid.distanceSpectrum(bicmid.ConvolutionalCode(100, 3, [5 7]), 'Terms', 4);
%! assert([spectrum.distance spectrum.paths spectrum.info_weight], [5 1 1; 6 2 4; 7 4 12; 8 8 32]);
%! link = bicmid.Link('convolutional', 'mapping.name', 'bpsk');
%! result = bicmid.bound(link, 0, 'Terms', 4);
%! assert([result.ber result.floor], [1 4 12 32] * q(sqrt(2 * (5:8)')) * [1 1], -0.01);
%! assert(bicmid.pairwiseError(link, 0, 5), q(sqrt(10)), -0.01);

%!test % mappings_have_their_distances_and_densities
%! result = bicmid.mappingProperties('qam4-gray');
%! assert([result.distance2 result.without_prior result.with_prior], [2 1 1; 4 1 0], 1e-6);
%! [measured, llr] = bicmid.llrHistogram('bpsk', 0, [0 8], 'Bins', 16, 'Symbols', 2e5);
%! gaussian = exp(-(llr - 4) .^ 2 / 16) / sqrt(16 * pi);
%! assert(bicmid.llrDensity('bpsk', 0, llr), gaussian, 1e-6);
%! assert(measured, gaussian, 0.005);

%!test % bad_numbers_are_refused_by_name
%! link = bicmid.Link('convolutional', 'frame.bits', 100);
%! calls = {'sigma', @(x) bicmid.jFunction(x); 'ia', @(x) bicmid.detectorCurve(link, 0, x)
%!          'esn0', @(x) bicmid.trajectory(link, x); 'Bits', @(x) bicmid.decoderCurve(link, 0, 'Bits', x)
%!          'snr', @(x) bicmid.sim(link, x); 'Frames', @(x) bicmid.sim(link, 0, 'Frames', x)
%!          'Threads', @(x) bicmid.sim(link, 0, 'Threads', x); 'Ber', @(x) bicmid.threshold(link, 'Ber', x)
%!          'esn0', @(x) bicmid.capacity(link, x); 'rate', @(x) bicmid.capacityInverse(link, x)
%!          'Terms', @(x) bicmid.bound(link, 0, 'Terms', x); 'outerIe', @(x) bicmid.readChart([0 1], [0 1], x)
%!          'information', @(x) bicmid.priors(1, x); 'powerGains', @(x) bicmid.equivalentEsN0(0, x)
%!          'draws', @(x) bicmid.drawCurves(link, 0, 0, x); 'range', @(x) bicmid.llrHistogram('bpsk', 0, x)
%!          'EsN0', @(x) bicmid.designLink('EsN0', x); 'fer', @(x) bicmid.designDoping(link, x)};
%! for k = 1:rows(calls)
%!   for bad = {NaN, -1000, 1i, 'text', {1}, sparse(1), zeros(0, 3), link}
%!     refuses('', calls{k, 1}, @() calls{k, 2}(bad{1}));
%!   end
%! end
