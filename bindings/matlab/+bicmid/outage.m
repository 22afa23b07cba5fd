function result = outage(link, rate, esn0, varargin)
%OUTAGE The probability that a frame's channel cannot carry a rate in bits a symbol.
%   result = bicmid.outage(link, rate, esn0) needs a mapping, and block fading or random multipath. It has a row for
%   each SNR in gaussian, cm and bicm, with 95% intervals such as cm_low and cm_high. singleton bounds the diversity.
%   What is not computed for the link is NaN, and note says why.
%     'Frames'  the channels to draw; 2 million by default, or fewer with many fades
%     'Seed', 'Threads'
%
%   Example:
%     link = {'mapping.name', 'qam4-gray', 'channel.type', 'rayleigh', 'channel.blocks', 4};
%     result = bicmid.outage(link, 1, [5 10], 'Frames', 1e4);
%     result.cm
%
%   See also bicmid.capacity, bicmid.drawCurves.
bicmid.internal.required(nargin, 'link', 'rate', 'esn0');
options = bicmid.internal.options(varargin, 'Frames', [], 'Seed', 1, 'Threads', 0);
parts = bicmid.internal.partsOf(link);
builder = parts.builder();
result = bicmid_mex('outage', builder.Id, rate, esn0, options.Frames, options.Seed, options.Threads);
end
