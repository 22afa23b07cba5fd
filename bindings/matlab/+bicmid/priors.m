function llr = priors(bits, information, varargin)
%PRIORS Draw LLRs that carry a given information about the bits.
%   llr = bicmid.priors(bits, information) has the shape of bits. Known bits get infinite LLRs.
%     'Priors'          'gaussian' (default) or 'erasure'
%     'Seed', 'Stream'  fix the draw; 1 and 0 by default
%
%   Example:
%     bits = rand(10000, 1) < 0.5;
%     bicmid.mutualInformation(bicmid.priors(bits, 0.7), bits)
%
%   See also bicmid.mutualInformation, bicmid.jFunction.
bicmid.internal.required(nargin, 'bits', 'information');
options = bicmid.internal.options(varargin, 'Priors', 'gaussian', 'Seed', 1, 'Stream', 0);
llr = bicmid_mex('priors', bits, information, options.Priors, options.Seed, options.Stream);
end
