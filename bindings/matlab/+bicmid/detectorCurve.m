function ie = detectorCurve(link, esn0, ia, varargin)
%DETECTORCURVE Measure the EXIT curve of a link's detector.
%   ie = bicmid.detectorCurve(link, esn0, ia) has the shape of ia, the prior informations from 0 to 1. A mapping can
%   stand for the link, on AWGN, and the link needs no code.
%     'Bits'       the coded bits behind each point; 2e6, the default, is good to 0.002
%     'Priors'     'gaussian' (default) or 'erasure'
%     'Estimator'  'histogram' (default), 'average' or 'magnitudes'
%     'Gains'      one draw of the channel, which every frame meets
%     'Seed', 'Threads'
%
%   Example:
%     ie = bicmid.detectorCurve('qam16-sp', 7, 0:0.25:1, 'Bits', 1e5)
%
%   See also bicmid.decoderCurve, bicmid.exitChart, bicmid.drawCurves.
bicmid.internal.required(nargin, 'link', 'esn0', 'ia');
[meter, options] = bicmid.internal.meter(varargin, 'Gains', []);
link = bicmid.internal.detectorLink(link);
ie = bicmid_mex('detector_curve', meter{:}, link.Id, esn0, ia, options.Gains);
end
