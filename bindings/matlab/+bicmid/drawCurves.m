function result = drawCurves(link, esn0, ia, draws, varargin)
%DRAWCURVES Measure the detector's EXIT curve for each of many draws of a fading channel.
%   result = bicmid.drawCurves(link, esn0, ia, draws) has ia, ie with a column for each draw, and the spread ie_low,
%   ie_median and ie_high. Column k is the channel of frame k - 1 of bicmid.sim.
%     'Quantiles'  the shares of those three; [0.1 0.5 0.9] by default
%     'OuterIe'    the decoder's curve at ia; adds closed_probability, the share of the tunnels that are closed
%     'Goal'       the decoder's output at which a tunnel ends; 0.99
%     'Bits'       the coded bits behind each point of each draw; 40000
%     'Priors', 'Estimator', 'Seed', 'Threads'  as in bicmid.detectorCurve
%
%   Example:
%     link = bicmid.Link('convolutional', 'channel.type', 'rayleigh', 'channel.blocks', 2);
%     result = bicmid.drawCurves(link, 10, [0 0.5 1], 10);
%     result.ie_median
%
%   See also bicmid.detectorCurve, bicmid.outage.
bicmid.internal.required(nargin, 'link', 'esn0', 'ia', 'draws');
[meter, options] = bicmid.internal.meter([{'Bits', 4e4} varargin], 'Quantiles', [0.1 0.5 0.9], 'OuterIe', [], ...
                                         'Goal', 0.99);
link = bicmid.internal.detectorLink(link);
result = bicmid_mex('draw_curves', meter{:}, link.Id, esn0, ia, draws, options.Quantiles, options.OuterIe, ...
                    options.Goal);
end
