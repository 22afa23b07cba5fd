function value = linkOf(value)
%LINKOF Let a file's name, or a cell of bicmid.Link's arguments, stand for a bicmid.Link.
if iscell(value)
    value = bicmid.Link(value{:});
elseif ~isa(value, 'bicmid.Link')
    value = bicmid.Link(value);
end
end
