function required(count, varargin)
%REQUIRED Name the first argument that is missing: required(nargin, 'first', 'second', ...).
if count < numel(varargin)
    error('bicmid:usage', 'the argument %s is missing', varargin{count + 1});
end
end
