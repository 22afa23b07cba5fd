%!test % demapper_matches_the_definition
%! randn('seed', 1);
%! points = complex(randn(8, 1), randn(8, 1));
%! labels = dec2bin(0:7) - '0';
%! y = complex(randn(5, 2), randn(5, 2)); g = complex(randn(5, 2), randn(5, 2));
%! prior = randn(15, 2); n0 = 0.5 + abs(randn(5, 2));
%! expected = reshape(prior, 3, []);
%! for k = 1:10
%!   w = exp(-abs(y(k) - g(k) * points).^2 / n0(k) - labels * expected(:, k));
%!   expected(:, k) = log(((1 - labels)' * w) ./ (labels' * w)) - expected(:, k);
%! end
%! d = bicmid.Demapper(points);
%! assert(d.run(y, n0, 'Prior', prior, 'gains', g), reshape(expected, 15, 2), 1e-3);
%! assert(d.run(single(y), n0, 'Prior', single(prior), 'Gains', single(g)), single(reshape(expected, 15, 2)), 1e-3);

%!test % results_follow_the_class_and_the_shape_of_the_input
%! d = bicmid.Demapper('bpsk');
%! assert(d.run([1 -2 3], 2), [2 -4 6], 1e-4);
%! assert(d.run(int8([1; -2]), 2, 'Gains', -1), [-2; 4], 1e-4);
%! assert(class(d.run(single(1i), 1)), 'single');
%! assert(class(d.run(1i, single(1))), 'double');

%!test % the_first_bit_of_a_label_is_its_most_significant
%! m = bicmid.Mapping([1 2i 3 4i]);
%! assert(m.map([0 1 1 0; 1 1 0 0]'), [2i 4i; 3 1]);
%! assert(m.map(single([0 1])), single(2i));
%! assert(m.points(), [1; 2i; 3; 4i]);
%! assert([m.LabelBits m.SamplesPerSymbol m.DistinctPoints], [2 1 4]);
%! assert(any(strcmp(bicmid.Mapping.names(), 'qam16-gray')));

%!test % soft_bpsk_is_a_hyperbolic_tangent
%! d = bicmid.Demapper('bpsk');
%! [average, variance] = d.softSymbols([0; 1; -Inf]);
%! assert([average variance], [tanh([0; 0.5; -Inf]), sech([0; 0.5; Inf]).^2], 1e-5);

%!test % a_handle_frees_itself_and_a_freed_one_is_refused
%! before = bicmid_mex('count_live');
%! m = bicmid.Mapping('bpsk'); d = bicmid.Demapper(m);
%! delete(m);
%! refuses('handle', 'mapping', @() m.map(1));
%! assert(d.run(1, 1), 4, 1e-4);
%! clear d
%! assert(bicmid_mex('count_live'), before);
