function bits = randomBits(rows, columns, varargin)
%RANDOMBITS Fair bits that depend on the seed and the stream alone: the same call gives the same bits.
%   bits = bicmid.randomBits(rows, columns)
%     'Seed', 'Stream'  whole numbers (default 1 and 0)
%     'Class'           'double' (default) or 'single'
%
%   Example:
%     bits = bicmid.randomBits(8, 2, 'Seed', 7)
%
%   See also bicmid.randomGaussian.
bicmid.internal.required(nargin, 'rows', 'columns');
options = bicmid.internal.options(varargin, 'Seed', 1, 'Stream', 0, 'Class', 'double');
bits = bicmid_mex('random_bits', rows, columns, options.Seed, options.Stream, options.Class);
end
