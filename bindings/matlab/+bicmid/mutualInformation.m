function information = mutualInformation(llr, bits, varargin)
%MUTUALINFORMATION Estimate the information, in bits, that LLRs carry about equally likely bits.
%   information = bicmid.mutualInformation(llr, bits) is one number for all columns.
%     'Estimator'  'histogram' (default) is right for any LLRs. 'average' and 'magnitudes' need true log ratios of
%                  probabilities, and 'magnitudes' takes [] for the bits.
%
%   Example:
%     bits = rand(10000, 1) < 0.5;
%     llr = 2 * (1 - 2 * bits) + 2 * randn(size(bits));
%     [bicmid.mutualInformation(llr, bits) bicmid.jFunction(2)]
%
%   See also bicmid.priors, bicmid.detectorCurve.
bicmid.internal.required(nargin, 'llr', 'bits');
options = bicmid.internal.options(varargin, 'Estimator', 'histogram');
information = bicmid_mex('mutual_information', llr, bits, options.Estimator);
end
