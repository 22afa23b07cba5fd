function density = llrDensity(mapping, esn0, llr)
%LLRDENSITY The density of a mapping's max-log LLRs on AWGN without priors, in closed form.
%   density = bicmid.llrDensity(mapping, esn0, llr) has the shape of llr, which is signed so that positive is right.
%   Only the nearest competitors count, so it gets better as the SNR rises.
%
%   Example:
%     bicmid.llrDensity('qam16-gray', 12, 0:5:20)
%
%   See also bicmid.llrHistogram.
bicmid.internal.required(nargin, 'mapping', 'esn0', 'llr');
mapping = bicmid.internal.mapping(mapping, 'mapping');
density = bicmid_mex('llr_density', bicmid.internal.id(mapping), esn0, llr);
end
