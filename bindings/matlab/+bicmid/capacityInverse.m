function esn0 = capacityInverse(link, rate, varargin)
%CAPACITYINVERSE The Es/N0, in dB, at which a capacity reaches a rate in bits a symbol.
%   esn0 = bicmid.capacityInverse(linkOrMapping, rate) has the shape of rate.
%     'Limit'  'cm' (default), 'gaussian', 'bicm', 'cm_cutoff' or 'bicm_cutoff'
%
%   Example:
%     bicmid.capacityInverse('qam16-gray', 2, 'Limit', 'bicm')
%
%   See also bicmid.capacity, bicmid.shannonLimit.
bicmid.internal.required(nargin, 'link', 'rate');
options = bicmid.internal.options(varargin, 'Limit', 'cm');
parts = bicmid.internal.partsOf(link);
builder = parts.builder();
esn0 = bicmid_mex('capacity_inverse', builder.Id, rate, options.Limit);
end
