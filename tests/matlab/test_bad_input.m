%!function refuses_each(make, good, names)
%! % Spoils one argument at a time. A named argument must be refused by its name.
%! make(good{:});
%! for k = find(~cellfun(@isempty, names))
%!   spoiled = {{1}, struct('a', 1), @sin, zeros(0, 3), ones(2, 2, 2) / 2, bicmid.Uncoded(1)};
%!   if isnumeric(good{k})
%!     with_nan = good{k};
%!     with_nan(end) = NaN;
%!     spoiled = [spoiled {'text', sparse(good{k}), with_nan, single(with_nan)}];
%!   end
%!   for bad = spoiled
%!     given = good;
%!     given(k) = bad;
%!     refuses('', names{k}, @() make(given{:}));
%!   end
%! end
%!endfunction

%!test % constructors_name_the_bad_argument
%! m = bicmid.Modulation(4, 'bpsk');
%! refuses_each(@(varargin) bicmid.Modulation(varargin{:}), {4, 'bpsk', 'Accumulator', 2}, ...
%!              {'bits', '', '', 'Accumulator'});
%! refuses_each(@(varargin) bicmid.Demodulator(varargin{:}), {m, 'Metric', 'exact'}, {'modulation', '', 'Metric'});
%! refuses_each(@(varargin) bicmid.ConvolutionalCode(varargin{:}), {4, 3, [7 5], 'Puncture', [1 1 1 0]}, ...
%!              {'infoBits', '', 'generators', '', 'Puncture'});
%! refuses_each(@(varargin) bicmid.RepetitionCode(varargin{:}), {8, [2 3], 'Shares', [0.5 0.5]}, ...
%!              {'infoBits', 'degrees', '', 'Shares'});
%! refuses_each(@(varargin) bicmid.Interleaver(varargin{:}), {'block', 4, 'Rows', 2}, {'type', 'length', '', 'Rows'});
%! refuses_each(@(varargin) bicmid.Channel(varargin{:}), {'fixed', 'Taps', [1 2], 'Seed', 2}, ...
%!              {'type', '', 'Taps', '', 'Seed'});
%! refuses_each(@(varargin) bicmid.Equalizer(varargin{:}), {4, 1, 2}, {'blockLength', 'prefix', 'taps'});

%!test % calls_name_the_bad_argument
%! x = [1; 0];
%! d = bicmid.Demapper('bpsk');
%! refuses_each(@(varargin) d.run(varargin{:}), {x, 1, 'Prior', x, 'Gains', x}, ...
%!              {'received', 'n0', '', 'Prior', '', 'Gains'});
%! code = bicmid.Uncoded(2);
%! refuses_each(@(bits) code.encode(bits), {x}, {'bits'});
%! refuses_each(@(llr) run(bicmid.Decoder(code), llr), {x}, {'llr'});
%! refuses_each(@(values) interleave(bicmid.Interleaver([2 1]), values), {x}, {'values'});
%! refuses_each(@(varargin) run(bicmid.Channel('awgn'), varargin{:}), {x, 1}, {'sent', 'n0'});
%! refuses_each(@(varargin) run(bicmid.MimoDetector(1, 1), varargin{:}), {x, x, 1, 'Mean', x, 'Variance', x}, ...
%!              {'received', 'gains', 'n0', '', 'Mean', '', 'Variance'});
%! refuses_each(@(symbols) modulate(bicmid.Ofdm(2, 1), symbols), {x}, {'symbols'});

%!test % each_kind_of_mistake_has_its_identifier
%! d = bicmid.Demapper('qam16-gray');
%! refuses('shape', 'Prior', @() d.run([1; 1], 1, 'Prior', zeros(7, 1)));
%! refuses('shape', 'received', @() d.run([], 1));
%! refuses('type', 'Prior', @() d.run(1, 1, 'Prior', 1i * ones(4, 1)));
%! refuses('value', 'received(2)', @() d.run([1 1e300i], 1));
%! refuses('value', 'n0', @() d.run(1, 0));
%! refuses('option', 'Priors', @() d.run(1, 1, 'Priors', 1));
%! refuses('option', 'Gains', @() d.run(1, 1, 'Gains'));
%! refuses('usage', 'n0', @() d.run(1));
%! refuses('value', 'bits(2)', @() encode(bicmid.Uncoded(2), [0 2]));
%! refuses('value', 'octal', @() bicmid.ConvolutionalCode(4, 4, [19 5]));
%! refuses('type', 'trellis', @() bicmid.ConvolutionalCode(4, struct('numStates', 2)));
%! refuses('value', 'permutation(2)', @() bicmid.Interleaver([1 1]));
%! refuses('value', 'H', @() bicmid.Matrix([1 NaN]));
%! refuses('', 'qam16-grey', @() bicmid.Mapping('qam16-grey'));
%! refuses('', 'no%sfile', @() bicmid.Matrix('no%sfile'));
%! refuses('memory', 'too large', @() bicmid.randomBits(2^50, 2^50));
%! fail('bicmid.randomBits(2^25, 2^25)', 'memory');
%! code = bicmid.Uncoded(2);
%! delete(code);
%! refuses('handle', 'code', @() bicmid.Decoder(code));
%! refuses('handle', 'subcodes', @() bicmid.IrregularCode({code}));

%!test % an_empty_option_is_refused_and_not_taken_for_its_default
%! d = bicmid.Demapper('bpsk');
%! calls = {@bicmid.sim, {'uncoded', 5}, {'Frames', 'FrameErrors', 'Unit', 'Seed', 'Threads', 'Checkpoint'}
%!          @bicmid.exitChart, {'uncoded', 5}, {'Bits', 'Ia', 'Goal'}
%!          @bicmid.designLink, {'EsN0', 3}, {'Rate', 'Ber', 'Seconds', 'Base', 'Constellation'}
%!          @bicmid.Channel, {'paths', 'Powers', [1 1]}, {'Delays', 'Fades', 'Doppler'}
%!          @bicmid.ConvolutionalCode, {4, 3, [7 5]}, {'Feedback', 'Puncture'}
%!          @bicmid.Link, {'uncoded'}, {'Code', 'Mapping', 'Doping', 'DopingShares'}
%!          @(varargin) d.run(varargin{:}), {1, 1}, {'Prior'}};
%! for row = calls'
%!   [action, given, names] = row{:};
%!   for name = names
%!     for empty = {[], '', {}}
%!       refuses('shape', [name{1} ' must not be empty'], @() action(given{:}, name{1}, empty{1}));
%!     end
%!   end
%! end

%!test % the_empty_gains_of_awgn_are_taken
%! [received, gains] = run(bicmid.Channel('awgn'), 1, 0);
%! assert(run(bicmid.Demapper('bpsk'), received, 1, 'Gains', gains), 4, 1e-5);

%!test % a_shorthand_is_refused_as_what_it_stands_for
%! refuses('shape', 'mapping: ', @() bicmid.Demapper([]));
%! refuses('value', 'Doping: ', @() bicmid.Modulation(4, 'bpsk', 'Doping', [1 NaN], 'DopingShares', 0.5));
%! refuses('type', 'Mapping: ', @() bicmid.capacity(sparse([1 -1]), 3));
%! refuses('', 'no link file or example is named "convolutionl"', @() bicmid.distanceSpectrum('convolutionl'));
