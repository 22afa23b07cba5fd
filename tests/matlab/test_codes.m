%!shared bits
%! pkg load communications
%! bits = bicmid.randomBits(24, 2);

%!test % encoders_match_convenc_from_a_trellis_and_from_generators
%! for shape = {{7, [171 133]}, {4, [13 15 17 11]}, {[5 4], [23 35 0; 0 5 13]}, {4, [13 15], 13}}
%!   given = shape{1};
%!   trellis = poly2trellis(given{:});
%!   expected = [convenc(bits(:, 1), trellis), convenc(bits(:, 2), trellis)];
%!   assert(encode(bicmid.ConvolutionalCode(24, trellis, 'Termination', 'none'), bits), expected);
%!   if numel(given) == 3
%!     given = [given(1:2) {'Feedback'} given(3)];
%!   end
%!   code = bicmid.ConvolutionalCode(24, given{:}, 'Termination', 'none');
%!   assert(code.encode(bits), expected);
%! end

%!test % a_puncturing_vector_is_in_the_order_of_sending
%! whole = encode(bicmid.ConvolutionalCode(24, 7, [171 133]), bits);
%! expected = whole(logical(repmat([1 1 0 1 1 0], 1, 10)), :);
%! assert(encode(bicmid.ConvolutionalCode(24, 7, [171 133], 'Puncture', [1 1 0 1 1 0]), bits), expected);
%! assert(encode(bicmid.ConvolutionalCode(24, 7, [171 133], 'Puncture', [1 0 1; 1 1 0]), bits), expected);
%! assert(isCatastrophic(bicmid.ConvolutionalCode(24, 3, [6 5])));

%!test % decoders_match_a_search_of_all_codewords
%! code = bicmid.ConvolutionalCode(5, poly2trellis(3, [7 5]));
%! info = (dec2bin(0:31) - '0')';
%! words = code.encode(info);
%! llr = bicmid.randomGaussian(code.CodedBits, 3);
%! w = exp(-words' * llr);
%! [extrinsic, posterior] = run(bicmid.Decoder(code), llr);
%! assert(posterior, log(((1 - info) * w) ./ (info * w)), 1e-3);
%! assert(extrinsic, log(((1 - words) * w) ./ (words * w)) - llr, 1e-3);
%! [~, best] = max(w);
%! assert(decode(bicmid.Decoder(code, 'Metric', 'viterbi'), llr), info(:, best));

%!test % every_code_corrects_a_weak_error
%! first = bicmid.ConvolutionalCode(40, 4, [13 15], 'Feedback', 13);
%! qpp = bicmid.Interleaver('qpp', 40, 'F1', 3, 'F2', 10);
%! codes = {bicmid.TurboCode(first, qpp), bicmid.TurboCode(first, qpp, 'Puncture', [1 1; 1 0; 0 1]), ...
%!          bicmid.RepetitionCode(40, [2 3], 'Shares', [0.5 0.5], 'Check', 5, 'Grouping', 'mixed'), ...
%!          bicmid.RepetitionCode(40, [2 3], 'CodedShares', [0.5 0.5], 'Check', [5 0]), ...
%!          bicmid.IrregularCode({first, bicmid.Uncoded(3)}), bicmid.IrregularCode(40, 1, 'Rates', 0.5), ...
%!          bicmid.LdpcCode(bicmid.Matrix([24 48], 'Degrees', 3), 'Schedule', 'flooding')};
%! assert([codes{1}.CodedBits codes{2}.CodedBits], [132 92]);
%! for code = codes
%!   info = bicmid.randomBits(code{1}.InfoBits, 2);
%!   llr = 4 - 8 * code{1}.encode(info);
%!   llr(1, :) = -llr(1, :) / 4;
%!   assert(decode(bicmid.Decoder(code{1}), llr), info);
%! end

%!test % ldpc_words_satisfy_the_checks_of_a_hamming_code
%! H = hammgen(4);
%! code = bicmid.LdpcCode(sparse(H));
%! words = code.encode(bits(1:11, :));
%! assert(mod(H * words, 2), zeros(4, 2));
%! assert(words(code.infoColumns(), :), bits(1:11, :));

%!test % a_quasi_cyclic_matrix_shifts_its_blocks
%! [H, punctured] = toSparse(bicmid.Matrix([0 1 -1; 2 -1 0], 'Lifting', 3, 'Punctured', [0 1 0]));
%! block = @(shift) circshift(eye(3), shift, 2);
%! assert(full(H), [block(0) block(1) zeros(3); block(2) zeros(3) block(0)]);
%! assert(find(punctured), 4:6);

%!test % interleavers_match_intrlv_and_matintrlv
%! values = pi * reshape(1:24, 12, 2);
%! p = bicmid.Interleaver('random', 12, 'Seed', 3);
%! assert(p.interleave(values), intrlv(values, p.Permutation'));
%! assert(p.deinterleave(p.interleave(values)), values);
%! assert(interleave(bicmid.Interleaver('block', 12, 'Rows', 3), values), matintrlv(values, 3, 4));
%! assert(interleave(bicmid.Interleaver([3 1 2]), [true false false]), [false true false]);
%! p = bicmid.Interleaver('per-bit', 12, 'LabelBits', 3);
%! assert(mod(p.Permutation, 3), mod(1:12, 3)');

%!test % hard_decisions_match_qamdemod
%! points = qammod(0:15, 16);
%! y = 2 * complex(bicmid.randomGaussian(50, 1), bicmid.randomGaussian(50, 1, 'Stream', 1));
%! llr = run(bicmid.Demapper(points, 'Metric', 'max-log'), y, 1);
%! assert(bi2de(double(reshape(llr, 4, [])' < 0), 'left-msb'), qamdemod(y, 16));
