function plot_ber(x, ber, x_label, names)
%PLOT_BER Draws each column of BER against X on a logarithmic axis. A point without errors lies below the plot.
semilogy(x, max(ber, 1e-7), 'o-');
ylim([1e-5 1]);
grid on;
xlabel(x_label);
ylabel('bit error rate');
legend(names, 'Location', 'southwest');
end
