function values = randomGaussian(rows, columns, varargin)
%RANDOMGAUSSIAN Real Gaussian values of variance 1 that depend on the seed and the stream alone.
%   values = bicmid.randomGaussian(rows, columns)
%     'Seed', 'Stream'  whole numbers (default 1 and 0)
%     'Class'           'double' (default) or 'single'
%
%   Example:
%     noise = bicmid.randomGaussian(4, 2, 'Seed', 7, 'Stream', 1)
%
%   See also bicmid.randomBits, bicmid.Channel.
bicmid.internal.required(nargin, 'rows', 'columns');
options = bicmid.internal.options(varargin, 'Seed', 1, 'Stream', 0, 'Class', 'double');
values = bicmid_mex('random_gaussian', rows, columns, options.Seed, options.Stream, options.Class);
end
