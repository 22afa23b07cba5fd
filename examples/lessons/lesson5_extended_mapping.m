% Lesson 5: more labels than points bend the demapper's curve until plain repetition fits under it.
chart_db = 2;
esn0_db = (0:0.5:3)';
frames = 2;

% Both send one information bit on each 4QAM symbol.
gray = bicmid.Link('frame.bits', 20000, 'code.type', 'repetition', 'code.degrees', 2, ...
                   'mapping.name', 'qam4-gray', 'receiver.iterations', 50);
links = {gray, bicmid.Link(gray, 'mapping.name', 'qam4-em5', 'code.degrees', 5)};

ia = (0:20)' / 20;
demapper = zeros(numel(ia), 2);
decoder = zeros(numel(ia), 2);
ber = zeros(numel(esn0_db), 2);
for k = 1:2
    demapper(:, k) = bicmid.detectorCurve(links{k}, chart_db, ia, 'Bits', 200000);
    decoder(:, k) = bicmid.decoderCurve(links{k}, ia, 'Bits', 200000);
    result = bicmid.sim(links{k}, esn0_db, 'Frames', frames);
    ber(:, k) = result.ber;
end

fprintf('# EXIT curves at Es/N0 = %g dB\n', chart_db);
fprintf('#   ia    gray repeat2 extended repeat5\n');
fprintf('%6.2f %7.3f %7.3f %8.3f %7.3f\n', [ia, demapper(:, 1), decoder(:, 1), demapper(:, 2), decoder(:, 2)]');
fprintf('\n\n# The BER at one bit a symbol\n');
fprintf('# esn0_db      gray  extended\n');
fprintf('%9.1f %9.2e %9.2e\n', [esn0_db, ber]');

if has_screen()
    figure;
    subplot(1, 2, 1);
    plot_chart(ia, demapper, decoder, {'Gray', 'extended', '2 copies', '5 copies'});
    subplot(1, 2, 2);
    plot_ber(esn0_db, ber, 'Es/N0 (dB)', {'Gray', 'extended'});
end
