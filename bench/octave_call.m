% Prints the microseconds of the best demapper call on 100000 single-precision symbols, and its first LLR.
symbols = 100000;
noise = bicmid.randomGaussian(2, symbols, 'Stream', 0, 'Class', 'single');
received = complex(noise(1, :), noise(2, :)).';
prior = bicmid.randomGaussian(4 * symbols, 1, 'Stream', 1, 'Class', 'single');
demapper = bicmid.Demapper('qam16-gray');
best = Inf;
for attempt = 1:20
    start = cputime();
    for call = 1:10
        extrinsic = demapper.run(received, 0.25, 'Prior', prior);
    end
    best = min(best, (cputime() - start) / 10);
end
printf('%.1f %.9g\n', 1e6 * best, extrinsic(1));
