function plot_chart(ia, detectors, decoders, names)
%PLOT_CHART Draws an EXIT chart with a curve for each column. The decoders' curves have their axes swapped.
plot(ia, detectors, '-', decoders, ia, '--');
axis([0 1 0 1]);
grid on;
xlabel('into the detector, out of the decoder (bits)');
ylabel('out of the detector, into the decoder (bits)');
legend(names, 'Location', 'southeast');
end
