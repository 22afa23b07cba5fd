% Lesson 7: with the equalizer inside the loop, iterating removes nearly all intersymbol interference.
chart_db = 4;
esn0_db = (1:0.5:4.5)';
frames = 15;

flat = bicmid.Link('frame.bits', 10000, 'code.type', 'convolutional', 'code.constraint', 3, ...
                   'code.generators', [5 7], 'mapping.name', 'qam4-gray', 'receiver.iterations', 10);
% Proakis's channel B, which all but erases the edge of the band.
multipath = bicmid.Link(flat, 'channel.type', 'multipath', 'channel.taps', [0.407 0.815 0.407]);

ia = (0:20)' / 20;
detector = [bicmid.detectorCurve(multipath, chart_db, ia, 'Bits', 200000), ...
            bicmid.detectorCurve(flat, chart_db, ia, 'Bits', 200000)];
decoder = bicmid.decoderCurve(flat, ia, 'Bits', 200000);
fprintf('# EXIT curves at Es/N0 = %g dB\n', chart_db);
fprintf('#   ia multipath    awgn decoder\n');
fprintf('%6.2f %9.3f %7.3f %7.3f\n', [ia, detector, decoder]');

equalized = bicmid.sim(multipath, esn0_db, 'Frames', frames);
reference = bicmid.sim(flat, esn0_db, 'Frames', frames);
ber = [equalized.ber_by_iteration(:, [1 2 end]), reference.ber];
fprintf('\n\n# The BER in multipath after the first, second and last iteration, and without multipath\n');
fprintf('# esn0_db     first    second      last      awgn\n');
fprintf('%9.1f %9.2e %9.2e %9.2e %9.2e\n', [esn0_db, ber]');

if has_screen()
    figure;
    subplot(1, 2, 1);
    plot_chart(ia, detector, decoder, {'multipath', 'no multipath', 'decoder'});
    subplot(1, 2, 2);
    plot_ber(esn0_db, ber, 'Es/N0 (dB)', {'first', 'second', 'last', 'no multipath'});
end
