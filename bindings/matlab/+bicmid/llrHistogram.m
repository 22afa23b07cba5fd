function [density, llr] = llrHistogram(mapping, esn0, range, varargin)
%LLRHISTOGRAM Measure the density of a mapping's max-log LLRs on AWGN without priors.
%   [density, llr] = bicmid.llrHistogram(mapping, esn0, [low high]) gives the density in each bin, and the bins' centres.
%     'Bins'     60 by default
%     'Symbols'  1e6
%     'Seed'     1
%
%   Example:
%     [density, llr] = bicmid.llrHistogram('qam16-gray', 12, [0 20], 'Bins', 4, 'Symbols', 1e4)
%
%   See also bicmid.llrDensity.
bicmid.internal.required(nargin, 'mapping', 'esn0', 'range');
options = bicmid.internal.options(varargin, 'Bins', 60, 'Symbols', 1e6, 'Seed', 1);
mapping = bicmid.internal.mapping(mapping, 'mapping');
[density, llr] = bicmid_mex('llr_histogram', bicmid.internal.id(mapping), esn0, range, options.Bins, ...
                            options.Symbols, options.Seed);
end
