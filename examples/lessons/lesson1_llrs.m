% Lesson 1: an LLR's sign is the decision, and its magnitude says how often that decision is wrong.
n0 = 0.5; % Es/N0 = 3 dB
symbols = 200000;

mapping = bicmid.Mapping('pam4-gray');
exact = bicmid.Demapper(mapping);
max_log = bicmid.Demapper(mapping, 'Metric', 'max-log');

% A demapper gives both LLRs of one symbol, then the next.
y = (-10:10)' / 5;
curves = [reshape(exact.run(y, n0), 2, [])', reshape(max_log.run(y, n0), 2, [])'];
fprintf('# The LLRs of the two bits of a 4-PAM label\n');
fprintf('#     y     first    second  first_maxlog second_maxlog\n');
fprintf('%7.1f %9.3f %9.3f %13.3f %13.3f\n', [y, curves]');

bits = bicmid.randomBits(2 * symbols, 1);
noise = bicmid.randomGaussian(2, symbols, 'Stream', 1);
samples = mapping.map(bits) + sqrt(n0 / 2) * complex(noise(1, :), noise(2, :)).'; % Half of N0 is on each axis.
llr = exact.run(samples, n0);

% Sort the bits by |LLR|, and compare each bin's errors with what its LLRs promised.
magnitude = (0.5:6.5)';
promised = zeros(size(magnitude));
measured = zeros(size(magnitude));
for k = 1:numel(magnitude)
    in_bin = floor(abs(llr)) == k - 1;
    promised(k) = mean(1 ./ (1 + exp(abs(llr(in_bin)))));
    measured(k) = mean((llr(in_bin) < 0) ~= bits(in_bin));
end
fprintf('\n\n# The error rate of the bits whose |LLR| is within 0.5 of a magnitude\n');
fprintf('# magnitude   promised   measured\n');
fprintf('%11.1f %10.4f %10.4f\n', [magnitude, promised, measured]');

if has_screen()
    figure;
    subplot(1, 2, 1);
    plot(y, curves(:, 1:2), '-', y, curves(:, 3:4), '--');
    grid on;
    xlabel('received value y');
    ylabel('LLR');
    legend({'first bit', 'second bit', 'first, max-log', 'second, max-log'}, 'Location', 'northwest');
    subplot(1, 2, 2);
    plot_ber(magnitude, [promised, measured], '|LLR|', {'promised', 'measured'});
end
