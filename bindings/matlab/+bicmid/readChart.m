function reading = readChart(ia, innerIe, outerIe, varargin)
%READCHART Read the tunnel between a detector's EXIT curve and a decoder's.
%   reading = bicmid.readChart(ia, innerIe, outerIe) takes each block's output at its own input ia, which rises from 0
%   to 1.
%     'OuterIa'   the decoder's inputs, if they are not ia
%     'OuterBer'  the decoder's bit error rates there, for crossing_ber
%     'Goal'      the decoder's output at which the tunnel ends; 0.99 by default
%
%   The reading has open, narrowest_width, narrowest_ia, iterations (Inf in a closed tunnel), crossing_ia, crossing_ie,
%   crossing_ber, inner_area and outer_area. staircase has the corners of the iterations, as x and y columns.
%
%   Example:
%     ia = 0:0.05:1;
%     reading = bicmid.readChart(ia, 0.3 + 0.7 * ia, bicmid.repetitionCurve(3, ia));
%     reading.iterations
%
%   See also bicmid.exitChart.
bicmid.internal.required(nargin, 'ia', 'innerIe', 'outerIe');
options = bicmid.internal.options(varargin, 'OuterIa', ia, 'OuterBer', [], 'Goal', 0.99);
[reading, inner, outer] = bicmid_mex('read_chart', ia, innerIe, options.OuterIa, outerIe, options.OuterBer, ...
                                     options.Goal);
reading.staircase = bicmid.internal.staircase(inner, outer);
end
