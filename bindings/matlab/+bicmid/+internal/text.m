function value = text(value)
%TEXT Turn one of MATLAB's strings into characters, and leave anything else as it is.
if isa(value, 'string') && isscalar(value)
    value = char(value);
end
end
