% Lesson 6: Gray symbols lift the start of the detector's curve, and the accumulator lifts its end.
chart_db = 6;
esn0_db = (5:0.25:7)';
frames = 2;

plain = bicmid.Link('frame.bits', 30000, 'code.type', 'convolutional', 'code.constraint', 3, ...
                    'code.generators', [5 7], 'mapping.name', 'qam16-m16a', 'receiver.iterations', 40);
doped = bicmid.Link(plain, 'mapping.doping', 'qam16-gray', 'mapping.doping_share', 0.5);
links = {plain, doped, bicmid.Link(doped, 'mapping.accumulator', 50)};

ia = (0:20)' / 20;
decoder = bicmid.decoderCurve(plain, ia, 'Bits', 200000);
detector = zeros(numel(ia), 3);
ber = zeros(numel(esn0_db), 3);
for k = 1:3
    detector(:, k) = bicmid.detectorCurve(links{k}, chart_db, ia, 'Bits', 200000);
    result = bicmid.sim(links{k}, esn0_db, 'Frames', frames);
    ber(:, k) = result.ber;
end

fprintf('# EXIT curves at Es/N0 = %g dB\n', chart_db);
fprintf('#   ia   plain   doped accumulator decoder\n');
fprintf('%6.2f %7.3f %7.3f %11.3f %7.3f\n', [ia, detector, decoder]');
fprintf('\n\n# The BER at two bits a symbol\n');
fprintf('# esn0_db     plain     doped accumulator\n');
fprintf('%9.2f %9.2e %9.2e %11.2e\n', [esn0_db, ber]');

if has_screen()
    names = {'plain', 'doped', 'accumulator'};
    figure;
    subplot(1, 2, 1);
    plot_chart(ia, detector, decoder, [names, {'decoder'}]);
    subplot(1, 2, 2);
    plot_ber(esn0_db, ber, 'Es/N0 (dB)', names);
end
