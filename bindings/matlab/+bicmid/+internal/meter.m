function [list, options] = meter(given, varargin)
%METER Read the options of an EXIT measurement, and the caller's own. The list is what the gateway takes first.
options = bicmid.internal.options(given, varargin{:}, 'Bits', [], 'Priors', 'gaussian', 'Estimator', 'histogram', ...
                                  'Seed', 1, 'Threads', 0);
list = {options.Bits, options.Priors, options.Estimator, options.Seed, options.Threads};
end
