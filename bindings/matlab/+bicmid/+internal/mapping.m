function value = mapping(value, name)
%MAPPING Let a name or a vector of points stand for a bicmid.Mapping. Errors call it by the name.
if ischar(value) || isnumeric(value) || isa(value, 'string')
    try
        value = bicmid.Mapping(value);
    catch failure
        error(struct('identifier', failure.identifier, ...
                     'message', [name ': ' regexprep(failure.message, '^bicmid_mex: ', '')]));
    end
end
end
