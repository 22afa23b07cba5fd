function parts = partsOf(value)
%PARTSOF A copy of the parts of a link, a link file, a cell of bicmid.Link's arguments, or a mapping alone.
if iscell(value)
    parts = bicmid.internal.Parts(value{:});
elseif bicmid.internal.isMapping(value)
    parts = bicmid.internal.Parts('Mapping', value);
else
    parts = bicmid.internal.Parts(value);
end
end
