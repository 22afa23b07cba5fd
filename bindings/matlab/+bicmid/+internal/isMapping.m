function yes = isMapping(value)
%ISMAPPING Whether a value is a bicmid.Mapping, a vector of points, or the name of a built-in mapping.
value = bicmid.internal.text(value);
yes = isa(value, 'bicmid.Mapping') || isnumeric(value) || ...
      (ischar(value) && size(value, 1) == 1 && any(strcmpi(value, bicmid.Mapping.names())));
end
