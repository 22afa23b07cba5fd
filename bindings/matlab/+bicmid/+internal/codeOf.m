function [ids, owner, metric] = codeOf(value)
%CODEOF The gateway's two arguments for a code or a link's code, the object that keeps them alive, and the metric.
metric = 'exact';
owner = value;
if isa(value, 'bicmid.Link')
    ids = {value.Id, []};
    metric = value.Metric;
    return
elseif iscell(value) || ischar(bicmid.internal.text(value))
    if ~iscell(value)
        value = {value};
    end
    parts = bicmid.internal.Parts(value{:});
    if isfield(parts.Blocks, 'Code')
        owner = parts.Blocks.Code;
    else
        owner = bicmid.internal.Owned(bicmid_mex('settings_code', parts.Id));
    end
    if ~isempty(parts.value('receiver.metric'))
        metric = parts.value('receiver.metric');
    end
end
ids = {[], bicmid.internal.id(owner)};
end
