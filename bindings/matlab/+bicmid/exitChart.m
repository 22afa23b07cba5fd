function chart = exitChart(link, esn0, varargin)
%EXITCHART Measure both EXIT curves of a link, and read the chart.
%   chart = bicmid.exitChart(link, esn0) has the columns ia, inner_ie, outer_ie and outer_ber, and the fields of
%   bicmid.readChart. It takes the options of bicmid.detectorCurve, and:
%     'Ia'    the prior informations, rising from 0 to 1; 0:0.05:1 by default
%     'Goal'  the decoder's output at which the tunnel ends; 0.99
%
%   plot(chart.ia, chart.inner_ie, chart.outer_ie, chart.ia, chart.staircase(:, 1), chart.staircase(:, 2)) draws it.
%
%   Example:
%     chart = bicmid.exitChart('convolutional', 7, 'Bits', 4e4);
%     [chart.open chart.iterations]
%
%   See also bicmid.readChart, bicmid.trajectory, bicmid.threshold.
bicmid.internal.required(nargin, 'link', 'esn0');
[meter, options] = bicmid.internal.meter(varargin, 'Ia', 0:0.05:1, 'Goal', 0.99, 'Gains', []);
link = bicmid.internal.linkOf(link);
inner = bicmid_mex('detector_curve', meter{:}, link.Id, esn0, options.Ia, options.Gains);
[outer, ber] = bicmid_mex('decoder_curve', meter{:}, link.Id, [], options.Ia, link.Metric);
chart = bicmid.readChart(options.Ia, inner, outer, 'OuterBer', ber, 'Goal', options.Goal);
chart.ia = double(options.Ia(:));
chart.inner_ie = inner(:);
chart.outer_ie = outer(:);
chart.outer_ber = ber(:);
end
