function parts = partsOf(value)
%PARTSOF A copy of the parts of a link, a link file, a cell of bicmid.Link's arguments, or a mapping alone.
if iscell(value)
    parts = bicmid.internal.Parts(value{:});
elseif bicmid.internal.isMapping(value) || namesNoFile(value)
    parts = bicmid.internal.Parts('Mapping', value);
else
    parts = bicmid.internal.Parts(value);
end
end

function unknown = namesNoFile(value)
% Such a name is taken for a mapping's, so that the error suggests the nearest one.
unknown = false;
if ischar(value) && size(value, 1) == 1
    [~, unknown] = bicmid.internal.linkFile(value);
end
end
