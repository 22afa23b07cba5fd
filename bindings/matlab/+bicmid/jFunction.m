function information = jFunction(sigma)
%JFUNCTION The information, in bits, in a Gaussian LLR of standard deviation sigma and mean sigma^2 / 2.
%   information = bicmid.jFunction(sigma) has the shape of sigma.
%
%   Example:
%     bicmid.jFunction([0 1 2 Inf])
%
%   See also bicmid.jInverse, bicmid.priors.
bicmid.internal.required(nargin, 'sigma');
information = bicmid_mex('j', sigma);
end
