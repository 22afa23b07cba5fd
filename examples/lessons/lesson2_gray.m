% Lesson 2: without feedback Gray labels win, because their bits taken one by one keep most of the capacity.
names = {'qam16-gray', 'qam16-sp', 'qam16-m16a'};
capacity_db = (0:2:16)';
esn0_db = (5:12)';
frames = 20;

bicm = zeros(numel(capacity_db), numel(names));
ber = zeros(numel(esn0_db), numel(names));
for k = 1:numel(names)
    limits = bicmid.capacity(bicmid.Mapping(names{k}), capacity_db);
    bicm(:, k) = limits.bicm;

    % One iteration is plain BICM: the demapper never hears from the decoder.
    link = bicmid.Link('frame.bits', 10000, 'code.type', 'convolutional', 'code.constraint', 3, ...
                       'code.generators', [5 7], 'mapping.name', names{k}, 'receiver.iterations', 1);
    result = bicmid.sim(link, esn0_db, 'Frames', frames);
    ber(:, k) = result.ber;
end

fprintf('# Bits a symbol of 16QAM: the CM capacity, and the BICM capacity of each labeling\n');
fprintf('# esn0_db      cm    gray      sp    m16a\n');
fprintf('%9d %7.3f %7.3f %7.3f %7.3f\n', [capacity_db, limits.cm, bicm]');
fprintf('\n\n# The BER without feedback\n');
fprintf('# esn0_db      gray        sp      m16a\n');
fprintf('%9d %9.2e %9.2e %9.2e\n', [esn0_db, ber]');

if has_screen()
    figure;
    subplot(1, 2, 1);
    plot(capacity_db, bicm, 'o-', capacity_db, limits.cm, 'k--');
    grid on;
    xlabel('Es/N0 (dB)');
    ylabel('bits a symbol');
    legend([names, {'CM'}], 'Location', 'northwest');
    subplot(1, 2, 2);
    plot_ber(esn0_db, ber, 'Es/N0 (dB)', names);
end
