%!shared noise
%! noise = @(rows, columns, stream) complex(bicmid.randomGaussian(rows, columns, 'Stream', stream), ...
%!                                          bicmid.randomGaussian(rows, columns, 'Stream', stream, 'Seed', 2));

%!test % noise_has_the_variance_n0_and_each_frame_its_own_draw
%! c = bicmid.Channel('awgn');
%! [y, gains] = c.run(ones(10000, 2), 0.5);
%! assert(mean(abs(y(:) - 1).^2), 0.5, 0.02);
%! assert(gains, []);
%! assert(c.Frame, 2);
%! c.Frame = 1;
%! assert(c.run(ones(10000, 1), 0.5), y(:, 2));
%! assert(~isequal(y(:, 1), y(:, 2)));

%!test % the_gains_explain_what_is_received
%! x = noise(12, 2, 0);
%! for given = {{'rayleigh', 'Doppler', 0.1}, {'rician', 'K', 2}, {'nakagami', 'M', 2, 'Fades', 3}}
%!   [y, g] = run(bicmid.Channel(given{1}{:}), x, 0);
%!   assert(y, g .* x, 1e-5);
%! end
%! for given = {{'paths', 'Powers', [2 1], 'Delays', [0 3]}, {'profile', 'Name', 'epa', 'SymbolRate', 1e7}}
%!   [y, g] = run(bicmid.Channel(given{1}{:}), x, 0);
%!   assert(y(:, 2), filter(g(:, 2), 1, x(:, 2)), 1e-5);
%! end
%! assert(bicmid.Channel('paths', 'Powers', [1 2], 'Delays', [0 1.25], 'Rolloff', 0.4).Taps, 5);
%! [y, g] = run(bicmid.Channel('rayleigh', 'Transmit', 2, 'Receive', 3, 'BlockLength', 6), x, 0);
%! assert(reshape(y(:, 2), 3, 6), reshape(g(:, 2), 2, 3).' * reshape(x(:, 2), 2, 6), 1e-5);

%!test % ofdm_is_a_unitary_fft
%! o = bicmid.Ofdm(6, 2);
%! x = noise(6, 3, 0);
%! samples = ifft(x) * sqrt(6);
%! assert(o.modulate(x), samples([5 6 1:6], :), 1e-5);
%! assert(o.demodulate(o.modulate(x(:), 'Antennas', 3), 'Antennas', 3), x(:), 1e-5);
%! assert(o.response(x(1:4, 1), 'Taps', 2), reshape(fft(reshape(x(1:4), 2, 2), 6), [], 1), 1e-5);

%!test % the_equalizer_follows_its_formula_over_several_batches
%! y = noise(65, 70, 0); taps = noise(2, 70, 1); m = noise(64, 70, 2); v = abs(noise(64, 70, 3)) / 2;
%! [z, variance] = run(bicmid.Equalizer(64, 1, 2), y, taps, 0.3, 'Mean', m, 'Variance', v);
%! H = fft(taps, 64);
%! F = conj(H) ./ (mean(v) .* abs(H).^2 + 0.3);
%! g = real(mean(F .* H));
%! assert(z, m + ifft(F .* (fft(y(2:end, :)) - H .* fft(m))) ./ g, 1e-3);
%! assert(variance, repmat(1 ./ g - mean(v), 64, 1), 1e-3);

%!test % mimo_detectors_recover_what_was_sent_over_several_batches
%! m = bicmid.Mapping('qam16-gray');
%! bits = bicmid.randomBits(8 * 1500, 2);
%! [y, g] = run(bicmid.Channel('rayleigh', 'Transmit', 2, 'Receive', 4), m.map(bits), 0);
%! assert(run(bicmid.MimoDetector(2, 4), y, g, 1e-4), m.map(bits), 1e-2);
%! assert(double(run(bicmid.JointDemapper(m, 2, 4), y, g, 0.01) < 0), bits);

%!test % every_detector_of_a_modulation_recovers_what_was_sent
%! bits = bicmid.randomBits(24, 2);
%! m = bicmid.Modulation(24, 'qam16-gray', 'Doping', {'bpsk'}, 'DopingShares', 0.5, 'Accumulator', 3);
%! assert(double(run(bicmid.Demodulator(m), 2i * m.map(bits), 0.01 * ones(m.Symbols, 2), 'Gains', 2i) < 0), bits);
%! m = bicmid.Modulation(24, 'fsk8');
%! d = bicmid.OrthogonalDetector(m, 'Phase', 'unknown', 'Receive', 2);
%! assert(double(d.run(kron(m.map(bits), [1i; -1]), 0.1) < 0), bits);
%! m = bicmid.Modulation(24, 'bpsk');
%! dpsk = bicmid.Differential(m, 'BlockLength', 8);
%! assert([dpsk.Blocks dpsk.Samples], [3 27]);
%! d = bicmid.DifferentialDetector(dpsk, 'Receive', 2);
%! assert(double(d.run(kron(dpsk.encode(m.map(bits)), [1i; -1]), 0.1, 'Gains', repmat([1i; -1], 3, 2)) < 0), bits);
