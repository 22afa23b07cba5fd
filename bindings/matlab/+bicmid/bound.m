function result = bound(link, esn0, varargin)
%BOUND Union bounds on the bit error rate of a link with a convolutional or repetition code.
%   result = bicmid.bound(link, esn0) has a row for each SNR in esn0_db, ebn0_db, ber (the bound without feedback) and
%   floor (with perfect feedback, which the iterations approach).
%     'Method'  for ber: 'inversion' (default), 'saddlepoint', 'closed-form' or 'asymptotic'; 'truncated' in block fading
%     'Terms'   the consecutive distances to sum; 20 by default
%
%   Example:
%     result = bicmid.bound('convolutional', [8 10]);
%     [result.ber result.floor]
%
%   See also bicmid.distanceSpectrum, bicmid.pairwiseError, bicmid.sim.
bicmid.internal.required(nargin, 'link', 'esn0');
options = bicmid.internal.options(varargin, 'Method', [], 'Terms', 20);
link = bicmid.internal.linkOf(link);
result = bicmid_mex('bound', link.Id, esn0, options.Method, options.Terms);
end
