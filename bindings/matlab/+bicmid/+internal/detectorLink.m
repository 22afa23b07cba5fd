function link = detectorLink(link)
%DETECTORLINK A link for a measurement that does not decode, so a mapping or a link without a code will do.
if isa(link, 'bicmid.Link')
    return
end
parts = bicmid.internal.partsOf(link);
if ~parts.hasCode()
    parts.change({'code.type', 'none'});
    if isempty(parts.value('frame.bits'))
        parts.change({'frame.bits', 27720}); % Whole symbols for every label length.
    end
end
link = bicmid.Link(parts);
end
