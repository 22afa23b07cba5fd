% Lesson 4: two curves, each measured on one block alone, foretell what the loop of lesson 3 does.
esn0_db = [5 7];
link = bicmid.Link('frame.bits', 99998, 'code.type', 'convolutional', 'code.constraint', 3, ...
                   'code.generators', [5 7], 'mapping.name', 'qam16-m16a', ...
                   'receiver.iterations', 12, 'receiver.stop', 'never');

ia = (0:20)' / 20;
demapper = [bicmid.detectorCurve(link, esn0_db(1), ia, 'Bits', 200000), ...
            bicmid.detectorCurve(link, esn0_db(2), ia, 'Bits', 200000)];
decoder = bicmid.decoderCurve(link, ia, 'Bits', 200000);
fprintf('# The information out of each block, for the information ia into it\n');
fprintf('#   ia demapper_low demapper_high decoder\n');
fprintf('%6.2f %12.3f %13.3f %7.3f\n', [ia, demapper, decoder]');

if has_screen()
    figure;
end
for k = 1:2
    % The staircase: each block's output is the other's input.
    steps = zeros(link.Iterations, 2);
    prior = 0;
    for pass = 1:link.Iterations
        extrinsic = interp1(ia, demapper(:, k), prior);
        prior = interp1(ia, decoder, extrinsic);
        steps(pass, :) = [extrinsic, prior];
    end
    chart = bicmid.readChart(ia, demapper(:, k), decoder, 'Goal', 0.95);
    loop = bicmid.trajectory(link, esn0_db(k), 'Bits', 200000);

    states = {'closed', 'open'};
    fprintf('\n\n# At Es/N0 = %g dB the tunnel is %s\n', esn0_db(k), states{1 + chart.open});
    fprintf('# iteration chart_demapper chart_decoder real_demapper real_decoder       ber\n');
    fprintf('%11d %14.3f %13.3f %13.3f %12.3f %9.2e\n', ...
            [(1:link.Iterations)', steps, loop.inner_ie, loop.outer_ie, loop.ber]');

    if has_screen()
        subplot(1, 2, k);
        plot_chart(ia, demapper(:, k), decoder, {'demapper', 'decoder'});
        hold on;
        stairs([0; loop.outer_ie], loop.inner_ie([1:end, end]), 'DisplayName', 'the real receiver');
        title(sprintf('Es/N0 = %g dB', esn0_db(k)));
    end
end
