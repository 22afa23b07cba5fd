% Lesson 8: the library fits a code to the detector's curve, and a simulation of our own checks the result.
target_db = 2;
target_ber = 1e-4;
frames = 4;

base = {'mapping.name', 'qam4-em5', 'mapping.accumulator', 50};
link = bicmid.designDegrees(base, 'EsN0', target_db, 'Ber', target_ber, 'FrameBits', 10000, 'Iterations', 60);
segments = regexp(link.Text, 'segments = ([^\n]*)', 'tokens', 'once');
fprintf('# The code''s segments, each degree:check:share\n# %s\n', segments{1});
fprintf('# target_db efficiency shannon_db\n');
fprintf('%11.2f %10.3f %10.2f\n', target_db, link.Efficiency, bicmid.shannonLimit(link.Efficiency));

ia = (0:20)' / 20;
detector = bicmid.detectorCurve(link, target_db, ia, 'Bits', 200000);
decoder = bicmid.decoderCurve(link, ia, 'Bits', 200000);
fprintf('\n\n# EXIT curves at Es/N0 = %g dB\n', target_db);
fprintf('#   ia detector decoder\n');
fprintf('%6.2f %8.3f %7.3f\n', [ia, detector, decoder]');

result = bicmid.sim(link, target_db + 0.2 * (-5:1), 'Frames', frames);
fprintf('\n\n# The BER around the target\n');
fprintf('# esn0_db       ber\n');
fprintf('%9.2f %9.2e\n', [result.esn0_db, result.ber]');

if has_screen()
    figure;
    subplot(1, 2, 1);
    plot_chart(ia, detector, decoder, {'detector', 'decoder'});
    subplot(1, 2, 2);
    plot_ber(result.esn0_db, result.ber, 'Es/N0 (dB)', {'the designed link'});
end
