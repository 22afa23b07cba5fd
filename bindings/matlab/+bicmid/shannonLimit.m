function esn0 = shannonLimit(rate)
%SHANNONLIMIT The Es/N0, in dB, at which the complex AWGN channel carries a rate in bits a symbol.
%   esn0 = bicmid.shannonLimit(rate) is 10 * log10(2 .^ rate - 1).
%
%   Example:
%     bicmid.shannonLimit([0.5 1 2])
%
%   See also bicmid.capacity, bicmid.capacityInverse.
bicmid.internal.required(nargin, 'rate');
esn0 = bicmid_mex('shannon_limit', rate);
end
