function value = mapping(value)
%MAPPING Let a name or a vector of points stand for a bicmid.Mapping.
if ischar(value) || isnumeric(value) || isa(value, 'string')
    value = bicmid.Mapping(value);
end
end
