function [ie, ber] = decoderCurve(code, ia, varargin)
%DECODERCURVE Measure the EXIT curve of a decoder.
%   [ie, ber] = bicmid.decoderCurve(linkOrCode, ia) gives the extrinsic information about the coded bits, and the error
%   rate of the information bits, in the shape of ia. On a chart it is drawn mirrored: plot(ie, ia).
%     'Metric'  'exact' or 'max-log'; by default the link's
%     'Bits', 'Priors', 'Estimator', 'Seed', 'Threads'  as in bicmid.detectorCurve
%
%   Example:
%     ie = bicmid.decoderCurve('convolutional', 0:0.25:1, 'Bits', 1e5)
%
%   See also bicmid.detectorCurve, bicmid.repetitionCurve, bicmid.exitChart.
bicmid.internal.required(nargin, 'code', 'ia');
[ids, owner, metric] = bicmid.internal.codeOf(code); %#ok<ASGLU>
[meter, options] = bicmid.internal.meter(varargin, 'Metric', metric);
[ie, ber] = bicmid_mex('decoder_curve', meter{:}, ids{:}, ia, options.Metric);
end
