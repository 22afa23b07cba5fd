function probability = pairwiseError(link, esn0, distance, varargin)
%PAIRWISEERROR The probability of one error event at a Hamming distance.
%   probability = bicmid.pairwiseError(link, esn0, distance) has the shape of esn0.
%     'Prior'   what the demapper knows of a label's other bits: 'none' (default) or 'perfect'
%     'Method'  as in bicmid.bound
%
%   Example:
%     bicmid.pairwiseError('convolutional', 8, 5, 'Prior', 'perfect')
%
%   See also bicmid.bound.
bicmid.internal.required(nargin, 'link', 'esn0', 'distance');
options = bicmid.internal.options(varargin, 'Prior', 'none', 'Method', []);
link = bicmid.internal.linkOf(link);
probability = bicmid_mex('pairwise_error', link.Id, esn0, options.Method, distance, options.Prior);
end
