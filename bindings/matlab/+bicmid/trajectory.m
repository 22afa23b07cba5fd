function result = trajectory(link, esn0, varargin)
%TRAJECTORY Measure the information in the real loop after each pass.
%   result = bicmid.trajectory(link, esn0) has a row for each pass in inner_ie (the detector's output), outer_ie (the
%   decoder's) and ber. plot(result.staircase(:, 1), result.staircase(:, 2)) draws it on the chart. It takes the options
%   of bicmid.detectorCurve.
%
%   Example:
%     result = bicmid.trajectory('convolutional', 7, 'Bits', 4e4);
%     [result.inner_ie result.outer_ie result.ber]
%
%   See also bicmid.exitChart.
bicmid.internal.required(nargin, 'link', 'esn0');
[meter, options] = bicmid.internal.meter(varargin, 'Gains', []);
link = bicmid.internal.linkOf(link);
result = bicmid_mex('trajectory', meter{:}, link.Id, esn0, options.Gains);
result.staircase = bicmid.internal.staircase(result.inner_ie, result.outer_ie);
end
