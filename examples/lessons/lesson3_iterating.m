% Lesson 3: the BICM-ID loop from its blocks. Feedback does little for Gray labels, and much for M16a.
names = {'qam16-gray', 'qam16-sp', 'qam16-m16a'};
esn0_db = 7;
iterations = 12;
info_bits = 99998; % Two tail bits follow.

n0 = 10^(-esn0_db / 10);
code = bicmid.ConvolutionalCode(info_bits, 3, [5 7]);
interleaver = bicmid.Interleaver('random', code.CodedBits);
decoder = bicmid.Decoder(code);
bits = bicmid.randomBits(info_bits, 1);
labels = interleaver.interleave(code.encode(bits));

ber = zeros(iterations, numel(names));
for k = 1:numel(names)
    mapping = bicmid.Mapping(names{k});
    demapper = bicmid.Demapper(mapping);
    sent = mapping.map(labels);
    noise = bicmid.randomGaussian(2, numel(sent), 'Stream', 1);
    samples = sent + sqrt(n0 / 2) * complex(noise(1, :), noise(2, :)).';

    prior = zeros(code.CodedBits, 1);
    for pass = 1:iterations
        extrinsic = demapper.run(samples, n0, 'Prior', prior);
        coded_llr = interleaver.deinterleave(extrinsic);
        [feedback, info_llr] = decoder.run(coded_llr);
        prior = interleaver.interleave(feedback);
        ber(pass, k) = mean((info_llr < 0) ~= bits);
    end
end

fprintf('# The BER at Es/N0 = %g dB\n', esn0_db);
fprintf('# iteration      gray        sp      m16a\n');
fprintf('%11d %9.2e %9.2e %9.2e\n', [(1:iterations)', ber]');

if has_screen()
    figure;
    plot_ber(1:iterations, ber, 'iteration', names);
end
